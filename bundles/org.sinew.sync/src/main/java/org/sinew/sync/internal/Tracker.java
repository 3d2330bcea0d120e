package org.sinew.sync.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.api.signal.Cues;
import org.sinew.api.stage.Input;

/**
 * Follows how the clocks of live inputs stand to the first's. Every 30 s of their time it looks at the last ten
 * minutes, and only at what was before that moment, so that a replay finds the same.
 */
final class Tracker {
    static final String RANGE_HELP = "The greatest offset that is looked for.";

    private static final long EVERY = Duration.ofSeconds(30).toNanos();
    private static final long MEMORY = Duration.ofMinutes(10).toNanos();

    /** Cues this young may be yet to come from their spotter. */
    private static final long SETTLING = Duration.ofSeconds(3).toNanos();

    private final Part<Aligner> aligner;
    private final Duration range;
    private final Listener listener;
    private final List<Cues> cues;
    private final long[] reached;
    private final Alignment[] toOwn;
    private long due = Long.MIN_VALUE;

    /** Hears of each alignment that could be decided. */
    @FunctionalInterface
    interface Listener {
        void aligned(int input, long time, Alignment found);
    }

    Tracker(List<Input> inputs, Part<Aligner> aligner, Duration range, Listener listener) {
        this.aligner = aligner;
        this.range = range;
        this.listener = listener;
        cues = inputs.stream()
                .map(input -> new Cues(aligner, (Schema.Signal) input.schema()))
                .toList();
        reached = new long[inputs.size()];
        toOwn = new Alignment[inputs.size()];
        Arrays.fill(reached, Long.MIN_VALUE);
        Arrays.fill(toOwn, Alignment.SAME);
    }

    void add(int input, Block block) {
        cues.get(input).add(block);
        reached[input] = block.times()[block.size() - 1];
    }

    /** From the first input's clock to this one's. Until something else is decided, the last result holds. */
    Alignment toOwn(int input) {
        return toOwn[input];
    }

    /** Takes the looks that are due by a time; false if one must wait for an input. */
    boolean advance(long time, boolean anyway) {
        due = due == Long.MIN_VALUE || time - due > MEMORY ? (Math.floorDiv(time, EVERY) + 1) * EVERY : due;
        for (; due <= time; due += EVERY) {
            if (!anyway && LongStream.of(reached).min().orElseThrow() < due) {
                return false;
            }
            look();
        }
        return true;
    }

    /** An input that cannot be matched with the first is tried with those that could. */
    private void look() {
        Alignment[] found = new Alignment[cues.size()];
        found[0] = Alignment.SAME;
        Deque<Integer> anchors = new ArrayDeque<>(List.of(0));
        while (!anchors.isEmpty()) {
            int anchor = anchors.remove();
            for (int input = 1; input < found.length; input++) {
                Alignment tried = found[input] != null
                        ? null
                        : aligner.component().align(recent(anchor), recent(input), 0, range, aligner.context());
                if (tried != null && tried.isDecided()) {
                    found[input] = tried.then(found[anchor]);
                    toOwn[input] = found[input].inverse();
                    anchors.add(input);
                    listener.aligned(input, due, found[input]);
                }
            }
        }
        cues.forEach(own -> own.forgetBefore(due - MEMORY));
    }

    private Block recent(int input) {
        return cues.get(input).between(due - MEMORY, due - SETTLING);
    }
}
