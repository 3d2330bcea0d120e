package org.sinew.sync.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Processor;

/**
 * One run of a {@link Merge}. A row is made once every input has passed its time, so it does not depend on which input
 * came first. An input is given up for a row only when another has begun a block that is past the patience.
 */
final class Merging implements Processor<Delivery> {
    private final Merge.Parameters given;
    private final long origin;
    private final Consumer<Packet> next;
    private final List<Strand> strands = new ArrayList<>();
    private final @Nullable Tracker tracker;
    private final long patience;
    private final int width;
    private long overdue = Long.MIN_VALUE;
    private long made = Long.MIN_VALUE;

    /** One input's samples that may still be needed. */
    private static final class Strand {
        private final NavigableMap<Long, Block> blocks = new TreeMap<>();
        private final int width;
        private long reached = Long.MIN_VALUE;

        Strand(int width) {
            this.width = width;
        }

        /** The last sample at or before a time. */
        Sample until(long time) {
            Map.Entry<Long, Block> entry = blocks.floorEntry(time);
            if (entry == null) {
                return Sample.NONE;
            }
            int found = Arrays.binarySearch(entry.getValue().times(), time);
            return new Sample(entry.getValue(), found < 0 ? -found - 2 : found);
        }

        Sample after(long time) {
            Sample before = until(time);
            if (before.index >= 0 && before.index + 1 < before.block.size()) {
                return new Sample(before.block, before.index + 1);
            }
            Map.Entry<Long, Block> later = blocks.higherEntry(time);
            return later == null ? Sample.NONE : new Sample(later.getValue(), 0);
        }
    }

    private record Sample(Block block, int index) {
        static final Sample NONE = new Sample(new Block(new long[0], new double[0][]), -1);

        long time() {
            return index < 0 ? Long.MAX_VALUE : block.times()[index];
        }

        long distance(long time) {
            return index < 0 ? Long.MAX_VALUE : Math.abs(time - time());
        }
    }

    Merging(List<Input> inputs, Merge.Parameters given, long origin, Consumer<Packet> next, Tracker.Listener listener) {
        this.given = given;
        this.origin = origin;
        this.next = next;
        inputs.forEach(input -> strands.add(
                new Strand(((Schema.Signal) input.schema()).channels().size())));
        width = strands.stream().mapToInt(strand -> strand.width).sum();
        tracker = given.align().isEmpty()
                ? null
                : new Tracker(inputs, given.align().get(0), given.range(), listener);
        patience = given.patience().toNanos()
                + (tracker == null ? 0 : given.range().toNanos());
    }

    @Override
    public void accept(Delivery delivery) {
        for (int input = 0; input < strands.size(); input++) {
            Block block = delivery.from(input, Block.class).orElse(null);
            if (block != null && block.size() > 0) {
                Strand strand = strands.get(input);
                strand.blocks.put(block.times()[0], block);
                strand.reached = block.times()[block.size() - 1];
                overdue = Math.max(overdue, block.times()[0] - patience);
                if (tracker != null) {
                    tracker.add(input, block);
                }
            }
        }
        emit(false);
    }

    @Override
    public void finish() {
        emit(true);
    }

    private void emit(boolean last) {
        LongStream.Builder times = LongStream.builder();
        List<DoubleStream.Builder> channels =
                Stream.generate(DoubleStream::builder).limit(width).toList();
        long end = strands.stream().mapToLong(strand -> strand.reached).max().orElseThrow();
        for (long time = nextTime(); time <= end && isReady(time, last || time < overdue); time = nextTime()) {
            int at = 0;
            for (int input = 0; input < strands.size(); input++) {
                put(strands.get(input), own(input, time), channels.subList(at, at + strands.get(input).width));
                at += strands.get(input).width;
            }
            times.add(time);
            made = time;
        }
        long needless = Math.max(made, overdue) - patience - given.longestGap().toNanos();
        for (Strand strand : strands) {
            Long kept = overdue == Long.MIN_VALUE ? null : strand.blocks.floorKey(needless);
            strand.blocks.headMap(kept == null ? Long.MIN_VALUE : kept).clear();
        }
        Block block = new Block(
                times.build().toArray(),
                channels.stream().map(channel -> channel.build().toArray()).toArray(double[][]::new));
        if (block.size() > 0) {
            next.accept(block);
        }
    }

    /** At a fixed rate, time in which no input has samples is passed over. */
    private long nextTime() {
        if (given.rate().isEmpty()) {
            return strands.get(0).after(made).time();
        }
        double period = 1e9 / given.rate().getAsDouble();
        long sample = strands.stream()
                .mapToLong(strand -> strand.after(made).time())
                .min()
                .orElseThrow();
        if (sample == Long.MAX_VALUE) {
            return sample;
        }
        boolean hole =
                made == Long.MIN_VALUE || sample - made > given.longestGap().toNanos() + 2 * period;
        double index = hole
                ? Math.ceil((double) (sample - origin) / period)
                : Math.rint((double) (made - origin) / period) + 1;
        return origin + Math.round(index * period);
    }

    private boolean isReady(long time, boolean anyway) {
        if (tracker != null && !tracker.advance(time, anyway)) {
            return false;
        }
        for (int input = 0; !anyway && input < strands.size(); input++) {
            if (strands.get(input).reached < own(input, time)) {
                return false;
            }
        }
        return true;
    }

    /** A time on an input's own clock. */
    private long own(int input, long time) {
        return tracker == null ? time : tracker.toOwn(input).apply(time);
    }

    private void put(Strand strand, long time, List<DoubleStream.Builder> channels) {
        Sample before = strand.until(time);
        Sample after = given.method() == Merge.Method.HOLD ? Sample.NONE : strand.after(time);
        Sample nearest = before.distance(time) <= after.distance(time) ? before : after;
        long gap = given.longestGap().toNanos();
        boolean between = given.method() == Merge.Method.LINEAR
                && before.distance(time) > 0
                && Math.max(before.distance(time), after.distance(time)) <= gap;
        double share = between ? (double) before.distance(time) / (double) (after.time() - before.time()) : 0;
        for (int c = 0; c < channels.size(); c++) {
            double value =
                    nearest.distance(time) > gap ? Double.NaN : nearest.block.channel(c)[nearest.index];
            channels.get(c)
                    .add(
                            between
                                    ? (1 - share) * before.block.channel(c)[before.index]
                                            + share * after.block.channel(c)[after.index]
                                    : value);
        }
    }
}
