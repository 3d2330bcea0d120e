package org.sinew.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.testkit.Blocks;

/** One recording as a format fed it, checked against the contract of a feed. */
public record Captured(
        Recording recording, List<Sensor> sensors, Map<String, List<Block>> blocks, List<String> labels) {
    public static List<Captured> read(List<DataFile> files) throws IOException {
        List<Captured> all = new ArrayList<>();
        for (DataFile file : files) {
            file.read(new Feed() {
                private Captured current;

                @Override
                public void begin(Recording recording) {
                    assertThat(current).isNull();
                    current = new Captured(recording, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
                }

                @Override
                public void open(Sensor sensor) {
                    current.sensors.add(sensor);
                    current.blocks.put(sensor.name(), new ArrayList<>());
                }

                @Override
                public void samples(String sensor, Block block) {
                    current.blocks.get(sensor).add(block);
                }

                @Override
                public void close(String sensor) {
                    assertThat(current.blocks).containsKey(sensor);
                }

                @Override
                public void label(long time, String activity) {
                    current.labels.add(time + " " + activity);
                }

                @Override
                public void end() {
                    List<long[]> clocks = current.sensors.stream()
                            .map(sensor -> current.times(sensor.name()))
                            .toList();
                    clocks.forEach(times -> assertThat(times).isSorted().doesNotHaveDuplicates());
                    assertThat(clocks.stream().mapToLong(times -> times[0]).min())
                            .hasValue(current.recording.origin());
                    all.add(current);
                    current = null;
                }
            });
            assertThat(all.get(all.size() - 1).sensors).isEqualTo(file.sensors());
        }
        return all;
    }

    public long[] times() {
        return times(sensors.get(0).name());
    }

    public long[] times(String sensor) {
        return Blocks.join(blocks.get(sensor)).times();
    }

    /** Each channel's values by its full name and unit, such as {@code wrist_acc_x (g)}. */
    public Map<String, List<Double>> values() {
        Map<String, List<Double>> values = new LinkedHashMap<>();
        for (Sensor sensor : sensors) {
            Block all = Blocks.join(blocks.get(sensor.name()));
            for (int c = 0; c < sensor.channels().size(); c++) {
                Channel channel = sensor.channels().get(c);
                values.put(
                        sensor.name() + "_" + channel.name()
                                + (channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")"),
                        Arrays.stream(all.channel(c)).boxed().toList());
            }
        }
        return values;
    }

    public double mean(String channel) {
        return values().get(channel).stream().mapToDouble(v -> v).average().orElseThrow();
    }
}
