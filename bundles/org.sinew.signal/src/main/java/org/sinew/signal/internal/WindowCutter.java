package org.sinew.signal.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Processor;

/** Cuts one lane into sliding windows. It holds only the samples of the earliest window that is still open. */
final class WindowCutter implements Processor<Block> {
    /** The share of a period by which a timestamp or rate may be off through rounding. */
    static final double TOLERANCE = 0.01;

    /**
     * How to cut. Times are nanoseconds.
     *
     * @param expected the samples in a window at the usual rate
     * @param required the samples with a value that a window needs to be passed on
     * @param most the samples that may be held, should they come far faster than the usual rate
     */
    record Rules(long length, long step, long period, int expected, int required, int most) {}

    private final Rules rules;
    private final Consumer<Window> output;
    private final SampleQueue held;

    /** From this far into a window, a sample's successor is due at or after the end. */
    private final long lastSlot;

    private long start;

    /** The block that the held samples came in, if they are exactly that block. */
    private @Nullable Block whole;

    WindowCutter(Rules rules, int channels, long origin, Consumer<Window> output) {
        this.rules = rules;
        this.output = output;
        held = new SampleQueue(channels);
        lastSlot = rules.length() - Math.round(rules.period() * (1 + TOLERANCE));
        start = origin;
    }

    @Override
    public void accept(Block block) {
        long[] times = block.times();
        int from = 0;
        while (true) {
            if (held.isEmpty()) {
                while (from < times.length && times[from] - start < 0) {
                    from++;
                }
                if (from == times.length) {
                    return;
                }
                skipEmptyWindows(times[from]);
            }
            int to = closingIndex(times, from);
            if (to < 0) {
                hold(block, from, times.length);
                return;
            }
            if (held.isEmpty()) {
                emit(block.slice(from, to));
            } else {
                hold(block, from, to);
                from = to;
                emitHeld();
            }
        }
    }

    @Override
    public void finish() {
        // Halfway between a full window, which ends one period after its last sample, and one that lacks a sample.
        while (!held.isEmpty() && start + rules.length() - held.lastTime() < 1.5 * rules.period()) {
            emitHeld();
        }
    }

    private void skipEmptyWindows(long time) {
        long beyond = time - start - rules.length();
        if (beyond >= 0) {
            start += (beyond / rules.step() + 1) * rules.step();
        }
    }

    /** The index after the open window's last sample, or -1 if more may come. */
    private int closingIndex(long[] times, int from) {
        int count = held.size();
        if (count > 0 && isFull(count, held.lastTime())) {
            return from;
        }
        for (int i = from; i < times.length; i++) {
            if (Long.compareUnsigned(times[i] - start, rules.length()) >= 0) {
                return i;
            }
            if (++count > rules.most()) {
                throw new BadInputException("more than " + rules.most() + " samples fall in one window, where "
                        + rules.expected() + " were expected; check the sensor's rate and its unit of time");
            }
            if (isFull(count, times[i])) {
                return i + 1;
            }
        }
        return -1;
    }

    private boolean isFull(int count, long lastTime) {
        return count >= rules.expected() && lastTime - start >= lastSlot;
    }

    private void hold(Block block, int from, int to) {
        if (to > from) {
            whole = held.isEmpty() && to - from == block.size() ? block : null;
            held.add(block, from, to);
        }
    }

    private void emitHeld() {
        emit(whole == null ? held.copy(held.size()) : whole);
        whole = null;
        int spent = 0;
        while (spent < held.size() && held.time(spent) - start < 0) {
            spent++;
        }
        held.drop(spent);
    }

    private void emit(Block samples) {
        if (isCovered(samples)) {
            output.accept(new Window(new Span(start, start + rules.length()), samples));
        }
        start += rules.step();
    }

    private boolean isCovered(Block samples) {
        int found = 0;
        for (int i = 0; i < samples.size() && found < rules.required(); i++) {
            for (double[] channel : samples.channels()) {
                if (Double.isFinite(channel[i])) {
                    found++;
                    break;
                }
            }
        }
        return found == rules.required();
    }
}
