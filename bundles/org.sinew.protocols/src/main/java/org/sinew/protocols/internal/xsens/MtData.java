package org.sinew.protocols.internal.xsens;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/** Turns MTData2 messages into rows. A row has every item seen so far, with NaN for those that a message lacks. */
final class MtData {
    private static final int PACKET_COUNTER = 0x1020;
    private static final int SAMPLE_TIME_FINE = 0x1060;
    private static final int ITEM_HEADER = 3;

    /** From the worst to the best. */
    private static final List<DeviceClock> CLOCKS =
            List.of(DeviceClock.NONE, DeviceClock.counting(1 << 16), DeviceClock.ticking(10_000, 1L << 32));

    private final Link link;
    private final OptionalDouble rate;
    private final Set<Item> layout = EnumSet.noneOf(Item.class);
    private int clock;
    private double[] row = new double[0];
    private @Nullable Inlet inlet;

    /** What one message holds. */
    private static final class Message {
        private final Map<Item, double[]> items = new EnumMap<>(Item.class);
        private int clock;
        private long stamp;

        /** Says whether the item is well formed. */
        boolean add(int id, ByteBuffer value) {
            if (id == PACKET_COUNTER || id == SAMPLE_TIME_FINE) {
                int rank = id == PACKET_COUNTER ? 1 : 2;
                boolean sound = value.remaining() == 2 * rank;
                if (sound && rank > clock) {
                    clock = rank;
                    stamp = rank == 1 ? value.getChar() : Integer.toUnsignedLong(value.getInt());
                }
                return sound;
            }
            Item item = Item.of(id).orElse(null);
            if (item == null) {
                return true;
            }
            Optional<double[]> numbers = item.read(id, value);
            numbers.ifPresent(read -> items.put(item, read));
            return numbers.isPresent();
        }
    }

    MtData(Link link, OptionalDouble rate) {
        this.link = link;
        this.rate = rate;
    }

    void take(ByteBuffer body) {
        Message message = new Message();
        while (body.remaining() >= ITEM_HEADER) {
            int at = body.position();
            int size = Protocol.unsigned(body, at + 2);
            if (ITEM_HEADER + size > body.remaining()
                    || !message.add(body.getChar(at), body.slice(at + ITEM_HEADER, size))) {
                break;
            }
            body.position(at + ITEM_HEADER + size);
        }
        if (body.hasRemaining()) {
            link.skipped("an MTData2 message has an item of the wrong size");
            return;
        }
        prefer(Item.ACCELERATION, Item.HIGH_RATE_ACCELERATION, message);
        prefer(Item.RATE_OF_TURN, Item.HIGH_RATE_OF_TURN, message);
        if (message.items.isEmpty()) {
            if (inlet == null) {
                link.skipped("the tracker sends no output that Sinew reads; set it to send acceleration");
            }
        } else if (message.clock < clock) {
            link.skipped("an MTData2 message lacks the time or counter that earlier ones had");
        } else {
            deliver(message);
        }
    }

    /** A high-rate item fills the channels of the ordinary one only where that is not sent. */
    private void prefer(Item ordinary, Item highRate, Message message) {
        if (layout.contains(ordinary) || message.items.containsKey(ordinary)) {
            message.items.remove(highRate);
            layout.remove(highRate);
        }
    }

    private void deliver(Message message) {
        if (layout.addAll(message.items.keySet()) || message.clock > clock || inlet == null) {
            if (inlet != null) {
                inlet.close();
            }
            clock = message.clock;
            List<Channel> channels =
                    layout.stream().flatMap(item -> item.channels().stream()).toList();
            row = new double[channels.size()];
            inlet = link.open(new Device(Map.of("", channels), CLOCKS.get(clock), rate));
        }
        Arrays.fill(row, Double.NaN);
        int at = 0;
        for (Item item : layout) {
            double[] numbers = message.items.get(item);
            if (numbers != null) {
                System.arraycopy(numbers, 0, row, at, numbers.length);
            }
            at += item.channels().size();
        }
        inlet.add(message.stamp, row);
    }
}
