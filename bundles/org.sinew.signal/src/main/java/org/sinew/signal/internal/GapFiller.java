package org.sinew.signal.internal;

import java.util.function.Consumer;
import org.sinew.api.data.Block;
import org.sinew.api.stage.Processor;

/** Holds samples back from the start of a gap until it closes or proves too long. */
final class GapFiller implements Processor<Block> {
    private final Impute.Method method;
    private final Reach reach;
    private final Consumer<Block> output;
    private final SampleQueue held;
    private final Track[] tracks;

    GapFiller(Impute.Method method, Reach reach, int channels, Consumer<Block> output) {
        this.method = method;
        this.reach = reach;
        this.output = output;
        held = new SampleQueue(channels);
        tracks = new Track[channels];
        for (int c = 0; c < channels; c++) {
            tracks[c] = new Track(c);
        }
    }

    @Override
    public void accept(Block block) {
        if (block.size() == 0) {
            return;
        }
        if (isComplete(block)) {
            for (Track track : tracks) {
                track.passComplete(block);
            }
            held.release(held.size(), output);
            output.accept(block);
            return;
        }
        int first = held.size();
        held.add(block, 0, block.size());
        int waiting = 0;
        for (Track track : tracks) {
            track.scanFrom(first);
            waiting = Math.max(waiting, track.open);
        }
        held.release(held.size() - waiting, output);
    }

    @Override
    public void finish() {
        // A line needs a value at both ends; the other methods do not.
        if (method != Impute.Method.LINEAR && !held.isEmpty()) {
            for (Track track : tracks) {
                track.close(held.size(), held.lastTime(), Double.NaN);
            }
        }
        held.release(held.size(), output);
    }

    private static boolean isComplete(Block block) {
        for (double[] values : block.channels()) {
            if (!isComplete(values)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isComplete(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** What is known of one channel. */
    private final class Track {
        private final int channel;
        private long lastTime;
        private double lastValue = Double.NaN;
        private double sum;
        private long count;

        /** The length in rows of the gap that may yet be filled. */
        private int open;

        Track(int channel) {
            this.channel = channel;
        }

        void passComplete(Block block) {
            double[] values = block.channel(channel);
            close(held.size(), block.times()[0], values[0]);
            lastTime = block.times()[values.length - 1];
            lastValue = values[values.length - 1];
            if (method == Impute.Method.MEAN) {
                for (double value : values) {
                    sum += value;
                }
                count += values.length;
            }
        }

        void scanFrom(int first) {
            for (int row = first; row < held.size(); row++) {
                long time = held.time(row);
                double value = held.value(channel, row);
                if (Double.isFinite(value)) {
                    close(row, time, value);
                    lastTime = time;
                    lastValue = value;
                    sum += value;
                    count++;
                } else {
                    open = !Double.isNaN(lastValue) && reach.covers(lastTime, time) ? open + 1 : 0;
                }
            }
        }

        /** Ends the open gap, which lies just before row {@code end}. */
        void close(int end, long time, double value) {
            if (open > 0 && reach.covers(lastTime, time)) {
                for (int row = end - open; row < end; row++) {
                    double share = (double) (held.time(row) - lastTime) / (time - lastTime);
                    double filling = switch (method) {
                        case LINEAR -> lastValue + (value - lastValue) * share;
                        case LAST -> lastValue;
                        case MEAN -> sum / count;
                    };
                    held.set(channel, row, filling);
                }
            }
            open = 0;
        }
    }
}
