package org.sinew.protocols.internal.shimmer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sinew.api.data.Channel;

/** Turns the channels of a packet into a row, with the inertial sensors calibrated. */
final class PacketLayout {
    static final int CALIBRATION_BYTES = 4 * Calibration.BYTES;

    private static final String COUNTS = "counts";
    private static final int LOW_NOISE = 0x00;
    private static final int COMPASS = 0x07;

    /** In the order of their calibrations. */
    private static final List<Triad> TRIADS = List.of(
            new Triad(LOW_NOISE, Channel.ACCELERATION, "m/s^2", 1, "low-noise accelerometer"),
            new Triad(0x0A, Channel.RATE_OF_TURN, "deg/s", 0.01, "gyroscope"),
            new Triad(COMPASS, Channel.MAGNETIC_FIELD, "", 1, "magnetometer"),
            new Triad(0x04, Channel.ACCELERATION, "m/s^2", 1, "wide-range accelerometer"));

    private final List<Integer> ids;
    private final List<Field> fields;
    private final List<Channel> channels = new ArrayList<>();

    /** For each channel, its value from the counts by id. */
    private final List<ToDoubleFunction<int[]>> formulas = new ArrayList<>();

    private final int[] counts = new int[256];
    private final int size;

    /** Three axes with consecutive ids. */
    private record Triad(int id, String quantity, String unit, double gainScale, String name) {
        boolean isIn(List<Integer> ids) {
            return ids.containsAll(List.of(id, id + 1, id + 2));
        }
    }

    /** For ids that have no {@link #problem}. */
    PacketLayout(List<Integer> ids, ByteBuffer calibrations, Consumer<String> warnings) {
        this.ids = ids;
        // The firmware lists the LSM303DLHC's axes as x, z, y. That chip is big-endian, unlike its successors.
        boolean olderCompass = ids.indexOf(COMPASS + 2) < ids.indexOf(COMPASS + 1);
        fields =
                ids.stream().map(id -> Field.of(id, olderCompass).orElseThrow()).toList();
        size = fields.stream().mapToInt(Field::size).sum();
        for (int i = 0; i < TRIADS.size(); i++) {
            if (TRIADS.get(i).isIn(ids)) {
                add(TRIADS.get(i), calibrations.slice(i * Calibration.BYTES, Calibration.BYTES), warnings);
            }
        }
        for (int i = 0; i < ids.size(); i++) {
            int id = ids.get(i);
            if (!fields.get(i).name().isEmpty()) {
                channels.add(new Channel(fields.get(i).name(), "", COUNTS));
                formulas.add(byId -> byId[id]);
            }
        }
    }

    /** Why packets with these channels cannot be read; empty if they can. */
    static String problem(List<Integer> ids) {
        Set<String> names = new HashSet<>();
        for (int id : ids) {
            Field field = Field.of(id, false).orElse(null);
            if (field == null || (!field.name().isEmpty() && !names.add(field.name()))) {
                return "the Shimmer sends channel " + id + ", which Sinew cannot read; switch that sensor off";
            }
        }
        boolean empty = names.isEmpty() && TRIADS.stream().noneMatch(triad -> triad.isIn(ids));
        return empty ? "the Shimmer has no sensor switched on that Sinew reads" : "";
    }

    private void add(Triad triad, ByteBuffer stored, Consumer<String> warnings) {
        Optional<Calibration> found = Calibration.of(stored, triad.gainScale());
        if (found.isEmpty()) {
            warnings.accept(
                    "the Shimmer holds no calibration for its " + triad.name() + ", so that is given in counts");
        }
        Calibration calibration = found.orElseGet(Calibration::none);
        boolean second =
                channels.stream().anyMatch(channel -> channel.quantity().equals(triad.quantity()));
        channels.addAll(Channel.xyz(second ? "wideacc" : triad.quantity(), found.isPresent() ? triad.unit() : COUNTS));
        IntStream.range(0, 3).forEach(axis -> formulas.add(byId -> calibration.apply(axis, byId, triad.id())));
    }

    List<Channel> channels() {
        return channels;
    }

    /** The bytes after the timestamp. */
    int size() {
        return size;
    }

    double[] read(ByteBuffer bytes) {
        for (int i = 0; i < fields.size(); i++) {
            counts[ids.get(i)] = fields.get(i).read(bytes);
        }
        return formulas.stream()
                .mapToDouble(formula -> formula.applyAsDouble(counts))
                .toArray();
    }
}
