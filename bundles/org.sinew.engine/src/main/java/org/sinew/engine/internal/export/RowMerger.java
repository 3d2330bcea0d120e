package org.sinew.engine.internal.export;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.internal.data.LabelTrack;
import org.sinew.engine.internal.run.Conformer;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Workers;

/** Puts the samples of all sensors into rows by their times. */
final class RowMerger implements Feed {
    /** Rows wait this long for a label that comes after its samples. */
    private static final long LABEL_DELAY = Duration.ofSeconds(30).toNanos();

    private final Job job;
    private final List<Sensor> sensors;
    private final RowWriter writer;
    private final Map<String, Lane> lanes = new LinkedHashMap<>();
    private final double[] row;
    private LabelTrack labels = new LabelTrack();
    private Recording recording = new Recording("", "", 0);

    private static final class Lane {
        private final Deque<Block> blocks = new ArrayDeque<>();
        private Conformer conformer;
        private final int offset;
        private int next;
        private long reached = Long.MIN_VALUE + LABEL_DELAY;

        Lane(Conformer conformer, int offset) {
            this.conformer = conformer;
            this.offset = offset;
        }

        long time() {
            return blocks.isEmpty() ? Long.MAX_VALUE : blocks.element().times()[next];
        }

        void take(double[] row) {
            Block block = blocks.element();
            for (int c = 0; c < block.channels().length; c++) {
                row[offset + c] = block.channel(c)[next];
            }
            if (++next == block.size()) {
                blocks.remove();
                next = 0;
            }
        }
    }

    RowMerger(Job job, List<Sensor> sensors, RowWriter writer) {
        this.job = job;
        this.sensors = sensors;
        this.writer = writer;
        row = new double[width(sensors)];
    }

    private static int width(List<Sensor> some) {
        return some.stream().mapToInt(sensor -> sensor.channels().size()).sum();
    }

    @Override
    public void begin(Recording next) {
        recording = next;
    }

    @Override
    public void open(Sensor sensor) {
        Conformer.of(sensor, sensors, "the first file", job::warn).ifPresent(conformer -> {
            int place = sensors.stream()
                    .map(Sensor::name)
                    .toList()
                    .indexOf(conformer.sensor().name());
            Lane lane =
                    lanes.computeIfAbsent(sensor.name(), name -> new Lane(conformer, width(sensors.subList(0, place))));
            lane.conformer = conformer;
            lane.reached = Long.MIN_VALUE + LABEL_DELAY;
        });
    }

    @Override
    public void samples(String sensor, Block block) {
        Workers.checkCancelled();
        Lane lane = lanes.get(sensor);
        if (lane != null && block.size() > 0) {
            lane.blocks.add(lane.conformer.apply(block));
            lane.reached = block.times()[block.size() - 1];
            writeUntil(
                    lanes.values().stream().mapToLong(any -> any.reached).min().orElseThrow() - LABEL_DELAY);
        }
    }

    @Override
    public void close(String sensor) {
        Optional.ofNullable(lanes.get(sensor)).ifPresent(lane -> lane.reached = Long.MAX_VALUE);
    }

    @Override
    public void label(long time, String activity) {
        labels.add(time, activity);
    }

    @Override
    public void end() {
        writeUntil(Long.MAX_VALUE);
        lanes.clear();
        labels = new LabelTrack();
    }

    private void writeUntil(long horizon) {
        for (long time = earliest(); time < horizon; time = earliest()) {
            Arrays.fill(row, Double.NaN);
            int present = 0;
            for (Lane lane : lanes.values()) {
                if (lane.time() == time) {
                    lane.take(row);
                    present++;
                }
            }
            if (present < lanes.size()) {
                job.warn(
                        "the sensors do not share their times, so a row is empty where one has no sample, and reads back as"
                                + " missing values; --to sinew keeps each sensor's clock");
            }
            writer.row(recording, time, labels.at(time), row);
        }
    }

    private long earliest() {
        long earliest = Long.MAX_VALUE;
        for (Lane lane : lanes.values()) {
            earliest = Math.min(earliest, lane.time());
        }
        return earliest;
    }
}
