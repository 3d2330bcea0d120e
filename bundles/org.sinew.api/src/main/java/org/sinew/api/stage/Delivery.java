package org.sinew.api.stage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Segment;
import org.sinew.api.data.Span;

/**
 * What a stage is handed at once. The segments that its inputs give for one span come together, with none from an input
 * that has nothing for that span. A block or an event comes alone.
 */
public final class Delivery {
    private final @Nullable Packet[] packets;

    /** Takes one packet or null for each input, and at least one packet. */
    public Delivery(@Nullable Packet... packets) {
        this.packets = packets;
    }

    /** The packet of one input, if it has one. */
    public <T extends Packet> Optional<T> from(int input, Class<T> type) {
        return Optional.ofNullable(type.cast(packets[input]));
    }

    /** The first packet: for a stage with one input, the only one. */
    public <T extends Packet> T first(Class<T> type) {
        for (Packet packet : packets) {
            if (packet != null) {
                return type.cast(packet);
            }
        }
        throw new IllegalStateException("the delivery is empty");
    }

    /** The span of the segments delivered, with the sensors of them all. */
    public Span span() {
        Span first = first(Segment.class).span();
        if (packets.length == 1) {
            return first;
        }
        Set<String> sensors = new LinkedHashSet<>();
        for (Packet packet : packets) {
            if (packet instanceof Segment segment) {
                sensors.addAll(segment.span().sensors());
            }
        }
        return new Span(first.start(), first.end(), List.copyOf(sensors));
    }
}
