package org.sinew.engine.internal.live;

import java.util.function.BiConsumer;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * Carries a driver's calls over to the session's thread.
 *
 * @param post takes the number of values in a message, and the message
 */
record PostingFeed(ExactStream stream, BiConsumer<Integer, Runnable> post) implements Feed {
    @Override
    public void begin(Recording recording) {
        long host = System.nanoTime();
        post.accept(0, () -> stream.begin(recording, host));
    }

    @Override
    public void open(Sensor sensor) {
        post.accept(0, () -> stream.open(sensor));
    }

    @Override
    public void samples(String sensor, Block block) {
        post.accept(block.size() * (block.channels().length + 1), () -> stream.samples(sensor, block));
    }

    @Override
    public void close(String sensor) {
        post.accept(0, () -> stream.close(sensor));
    }

    @Override
    public void label(long time, String activity) {
        post.accept(0, () -> stream.label(time, activity));
    }

    @Override
    public void deadline(long time) {
        post.accept(0, () -> stream.deadline(time));
    }

    @Override
    public void end() {
        post.accept(0, stream::endRecording);
    }
}
