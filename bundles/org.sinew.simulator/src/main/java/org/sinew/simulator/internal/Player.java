package org.sinew.simulator.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Link;

/** Makes samples as they are asked for. All its sensors have one rate. */
interface Player {
    double BLOCK_SECONDS = 0.02;

    List<Sensor> sensors();

    /** Feeds the next samples of every sensor, and their labels. */
    void play(int count, Feed feed);

    /** Plays to a live session, so many times faster than life; at 0, as fast as it takes them. */
    default void perform(Link link, Recording recording, Duration duration, double speed) throws InterruptedException {
        double rate = sensors().get(0).rateHz();
        long samples = Math.round((double) duration.toNanos() / 1e9 * rate);
        double perBlock = speed == 0 ? 256 : rate * speed * BLOCK_SECONDS;
        Feed feed = link.feed();
        feed.begin(recording);
        sensors().forEach(feed::open);
        long began = System.nanoTime();
        for (long done = 0; done < samples && link.isOpen(); ) {
            int count = (int) Math.min(samples - done, Math.max(1, Math.min(256, Math.round(perBlock))));
            done += count;
            if (speed > 0) {
                TimeUnit.NANOSECONDS.sleep(
                        began + Math.round((double) (done - 1) * 1e9 / rate / speed) - System.nanoTime());
            }
            play(count, feed);
        }
        feed.end();
    }
}
