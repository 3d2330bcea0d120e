package org.sinew.driver.network.internal.osc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Channel;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/**
 * Combines one sensor's messages into rows. The first few show which addresses there are and which of them leads. Each
 * message to the leader then begins a row, which the other addresses fill in.
 */
final class OscSensor {
    private static final int MOST_ADDRESSES = 64;
    private static final int MOST_NUMBERS = 64;

    /** The opening is over when some address has been heard so often. */
    private static final int OPENING = 4;

    /** An address that was heard only once may be garbage. */
    private static final int BELIEVED = 2;

    private final String name;
    private final Link link;
    private final Map<String, String> units;
    private final Map<OscAddress, Slot> slots = new LinkedHashMap<>();
    private final List<Heard> opening = new ArrayList<>();
    private final Set<Slot> awaited = new HashSet<>();
    private List<Slot> columns = List.of();
    private @Nullable Slot leader;
    private @Nullable Inlet inlet;
    private boolean stamped;
    private double[] row = {};
    private long stamp;

    private static final class Slot {
        final OscAddress address;
        final List<Channel> channels;
        int heard;
        int offset;

        Slot(OscAddress address, List<Channel> channels) {
            this.address = address;
            this.channels = channels;
        }
    }

    private record Heard(Slot slot, OscMessage message, boolean bundled) {}

    OscSensor(String name, Link link, Map<String, String> units) {
        this.name = name;
        this.link = link;
        this.units = units;
    }

    /** With {@code bundled} if the message shared its packet with others. */
    void add(OscAddress address, OscMessage message, boolean bundled) {
        Slot slot = slot(address, message);
        if (slot == null) {
            return;
        }
        slot.heard = Math.min(OPENING, slot.heard + 1);
        if (leader == null) {
            opening.add(new Heard(slot, message, bundled));
            if (slot.heard == OPENING) {
                begin();
            }
            return;
        }
        if (slot.heard >= BELIEVED && !columns.contains(slot)) {
            announce();
        }
        place(slot, message);
    }

    private @Nullable Slot slot(OscAddress address, OscMessage message) {
        int count = message.numbers().length;
        Slot known = slots.get(address);
        if (known != null && known.channels.size() == count) {
            return known;
        }
        if (known != null && known.heard >= BELIEVED) {
            return refuse(message, "has " + count + " numbers, but had " + known.channels.size());
        }
        if (count > MOST_NUMBERS) {
            return refuse(message, "has more than " + MOST_NUMBERS + " numbers");
        }
        Slot slot = new Slot(address, address.channels(count, units.getOrDefault(address.quantity(), "")));
        slots.values()
                .removeIf(other -> other.heard < BELIEVED
                        && (slots.size() == MOST_ADDRESSES || other.address.equals(address) || clash(slot, other)));
        opening.removeIf(heard -> !slots.containsValue(heard.slot()));
        if (slots.size() == MOST_ADDRESSES) {
            return refuse(message, "is beyond the " + MOST_ADDRESSES + " addresses that a sensor may have");
        }
        if (slots.values().stream().anyMatch(other -> clash(slot, other))) {
            return refuse(message, "names a channel that another address has");
        }
        slots.put(address, slot);
        return slot;
    }

    private static boolean clash(Slot one, Slot other) {
        Set<String> names = one.channels.stream().map(Channel::name).collect(Collectors.toSet());
        return other.channels.stream().map(Channel::name).anyMatch(names::contains);
    }

    private @Nullable Slot refuse(OscMessage message, String reason) {
        link.skipped("the OSC message " + message.address() + " " + reason);
        return null;
    }

    /** A bundle shows where a round of messages begins. Otherwise it is taken to begin with the first channel. */
    private void begin() {
        List<Heard> frequent = opening.stream()
                .filter(heard -> heard.slot().heard >= OPENING - 1)
                .toList();
        Slot first = frequent.get(0).bundled()
                ? frequent.get(0).slot()
                : Collections.min(frequent, Comparator.comparing(heard -> heard.slot().address, OscAddress.ORDER))
                        .slot();
        leader = first;
        List<OscMessage> led = frequent.stream()
                .filter(heard -> heard.slot().equals(first))
                .map(Heard::message)
                .toList();
        stamped = led.stream().allMatch(OscMessage::isStamped)
                && led.stream().mapToLong(OscMessage::nanos).distinct().count() == led.size();
        announce();
        opening.forEach(heard -> place(heard.slot(), heard.message()));
        opening.clear();
    }

    private void announce() {
        finishRow();
        if (inlet != null) {
            inlet.close();
        }
        columns = slots.values().stream()
                .filter(slot -> slot.heard >= BELIEVED)
                .sorted(Comparator.comparing(slot -> slot.address, OscAddress.ORDER))
                .toList();
        List<Channel> channels = new ArrayList<>();
        for (Slot slot : columns) {
            slot.offset = channels.size();
            channels.addAll(slot.channels);
        }
        row = new double[channels.size()];
        inlet = link.open(new Device(
                Map.of(name, channels), stamped ? DeviceClock.NANOSECONDS : DeviceClock.NONE, OptionalDouble.empty()));
    }

    private void place(Slot slot, OscMessage message) {
        if (slot.equals(leader)) {
            finishRow();
            if (stamped && !message.isStamped()) {
                link.skipped("the OSC message " + message.address() + " has no time tag, unlike those before");
                return;
            }
            stamp = message.nanos();
            Arrays.fill(row, Double.NaN);
            awaited.addAll(columns);
        }
        if (awaited.remove(slot)) {
            System.arraycopy(message.numbers(), 0, row, slot.offset, message.numbers().length);
            if (awaited.isEmpty()) {
                requireNonNull(inlet).add(stamp, row);
            }
        }
    }

    /** Delivers a row that some address has not filled. */
    private void finishRow() {
        if (!awaited.isEmpty()) {
            awaited.clear();
            requireNonNull(inlet).add(stamp, row);
        }
    }
}
