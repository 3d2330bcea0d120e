package org.sinew.protocols.internal.witmotion;

import static java.util.Objects.requireNonNull;
import static org.sinew.protocols.internal.Protocol.unsigned;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/**
 * Groups frames into samples. A sensor sends a round of frames for each, in rising order of type and with no counter.
 * After a hole nothing tells whose frames follow, so only a round that is whole and unbroken becomes a row.
 */
final class Rounds implements Protocol {
    private static final int START = 0x55;
    private static final int LENGTH = 11;
    private static final int FIRST_TYPE = 0x50;
    private static final int REGISTER_REPLY = 0x5F;

    /** How many rounds must agree to settle the content, and to change it. The first may have been cut. */
    private static final int TO_SETTLE = 2;

    private static final int TO_CHANGE = 5;

    private final Link link;
    private final OptionalDouble rate;
    private Round round = new Round(0);
    private Round before = new Round(0);
    private int agreeing;
    private boolean hole;
    private Set<Integer> types = Set.of();
    private List<Content> contents = List.of();
    private @Nullable Inlet inlet;

    private static final class Round {
        private final long number;
        private final NavigableMap<Integer, Long> frames = new TreeMap<>();
        private boolean broken;
        private boolean delivered;

        Round(long number) {
            this.number = number;
        }
    }

    Rounds(Link link, OptionalDouble rate) {
        this.link = link;
        this.rate = rate;
    }

    @Override
    public int measure(ByteBuffer bytes) {
        if (unsigned(bytes, 0) != START || (bytes.limit() > 1 && !seemsToBegin(bytes, 0))) {
            return NO_FRAME;
        }
        if (bytes.limit() < LENGTH) {
            return INCOMPLETE;
        }
        return Protocol.sum(bytes, 0, LENGTH - 1) == unsigned(bytes, LENGTH - 1) ? LENGTH : NO_FRAME;
    }

    @Override
    public boolean seemsToBegin(ByteBuffer bytes, int index) {
        return unsigned(bytes, index) == START && (unsigned(bytes, index + 1) & 0xF0) == FIRST_TYPE;
    }

    @Override
    public void damaged() {
        hole = true;
        link.skipped("bytes that are no WitMotion frame, or have a bad checksum; if this lasts, check the baud rate");
    }

    @Override
    public void take(ByteBuffer frame) {
        int type = unsigned(frame, 1);
        if (type == REGISTER_REPLY) {
            return;
        }
        if (round.frames.ceilingKey(type) != null) {
            endRound();
        }
        round.broken |= hole && !round.frames.isEmpty();
        hole = false;
        round.frames.put(type, Long.reverseBytes(frame.getLong(2)));
        deliverIfWhole(round);
    }

    private void endRound() {
        if (!round.broken) {
            agreeing = round.frames.keySet().equals(before.frames.keySet()) ? Math.min(agreeing + 1, TO_CHANGE) : 1;
            if (!round.frames.keySet().equals(types) && agreeing >= (types.isEmpty() ? TO_SETTLE : TO_CHANGE)) {
                settle();
            }
            before = round;
        }
        if (!round.delivered && !types.isEmpty() && !round.broken && !hole) {
            link.skipped(
                    contents.isEmpty()
                            ? "the sensor sends no content that Sinew reads; set it to send acceleration"
                            : "a sample lacks one of its frames");
        }
        round = new Round(round.number + 1);
    }

    private void settle() {
        if (inlet != null) {
            inlet.close();
        }
        types = Set.copyOf(round.frames.keySet());
        contents = Stream.of(Content.values())
                .filter(content -> types.contains(content.type()))
                .toList();
        List<Channel> channels = contents.stream()
                .flatMap(content -> content.channels().stream())
                .toList();
        inlet = channels.isEmpty() ? null : link.open(new Device(Map.of("", channels), DeviceClock.counting(0), rate));
        deliverIfWhole(before);
        deliverIfWhole(round);
    }

    private void deliverIfWhole(Round candidate) {
        if (inlet != null
                && !candidate.broken
                && !candidate.delivered
                && candidate.frames.keySet().equals(types)) {
            candidate.delivered = true;
            inlet.add(
                    candidate.number,
                    contents.stream()
                            .flatMapToDouble(
                                    content -> content.values(requireNonNull(candidate.frames.get(content.type()))))
                            .toArray());
        }
    }
}
