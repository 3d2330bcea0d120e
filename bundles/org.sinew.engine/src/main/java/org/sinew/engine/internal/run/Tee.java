package org.sinew.engine.internal.run;

import java.util.List;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** Feeds one reading of a file to several takers. */
public record Tee(List<? extends Feed> feeds) implements Feed {
    @Override
    public void begin(Recording recording) {
        feeds.forEach(feed -> feed.begin(recording));
    }

    @Override
    public void open(Sensor sensor) {
        feeds.forEach(feed -> feed.open(sensor));
    }

    @Override
    public void samples(String sensor, Block block) {
        feeds.forEach(feed -> feed.samples(sensor, block));
    }

    @Override
    public void close(String sensor) {
        feeds.forEach(feed -> feed.close(sensor));
    }

    @Override
    public void label(long time, String activity) {
        feeds.forEach(feed -> feed.label(time, activity));
    }

    @Override
    public void deadline(long time) {
        feeds.forEach(feed -> feed.deadline(time));
    }

    @Override
    public void progress(double fraction) {
        feeds.forEach(feed -> feed.progress(fraction));
    }

    @Override
    public void end() {
        feeds.forEach(Feed::end);
    }
}
