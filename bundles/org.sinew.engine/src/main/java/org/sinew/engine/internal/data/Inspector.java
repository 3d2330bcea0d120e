package org.sinew.engine.internal.data;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.engine.Inspection;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.run.Conformer;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Workers;

/** Tallies one file, and adds up the tallies of all. */
public final class Inspector implements Feed {
    private static final int MOST_ASSUMPTIONS = 40;

    private final Job job;
    private final List<Sensor> sensors;
    private final DoubleConsumer progress;
    private final Map<String, SensorTally> tallies = new HashMap<>();
    private final Set<String> subjects = new HashSet<>();
    private final Map<String, Duration> labels = new HashMap<>();
    private final Map<String, Conformer> open = new HashMap<>();
    private final Map<String, Long> lastTimes = new HashMap<>();
    private int recordings;
    private Duration duration = Duration.ZERO;
    private LabelTrack track = new LabelTrack();
    private List<String> assumptions = List.of();
    private long start;
    private long end;

    private Inspector(Job job, List<Sensor> sensors, DoubleConsumer progress) {
        this.job = job;
        this.sensors = sensors;
        this.progress = progress;
    }

    public static Inspection inspect(Job job, Source data) {
        List<Sensor> sensors = data.sensors(job);
        Inspector[] byFile = new Inspector[data.files().size()];
        data.forEachFile(job, "Reading", (index, file, progress) -> {
            byFile[index] = new Inspector(job, sensors, progress);
            file.read(byFile[index]);
            byFile[index].assumptions = file.assumptions();
        });
        Inspector all = new Inspector(job, sensors, done -> {});
        Stream.of(byFile).forEach(all::add);
        SortedMap<String, Duration> labels = new TreeMap<>(Names.NATURAL);
        labels.putAll(all.labels);
        labels.remove(UNLABELLED);
        return new Inspection(
                data.format(),
                all.recordings,
                all.duration,
                all.subjects.stream()
                        .filter(subject -> !subject.isEmpty())
                        .sorted(Names.NATURAL)
                        .toList(),
                labels,
                sensors.stream()
                        .map(sensor -> all.tally(sensor).summary(job::warn))
                        .toList(),
                assumptions(byFile, data.files()),
                HexFormat.of()
                        .toHexDigits(SensorTally.mix(
                                sensors.stream()
                                        .mapToLong(sensor -> all.tally(sensor).hash())
                                        .reduce(0, SensorTally::mix),
                                labels.entrySet().stream()
                                        .map(label -> label.getKey()
                                                + label.getValue().toMillis())
                                        .toList()
                                        .hashCode())));
    }

    /** Each once, with the files that it is about unless that is all of them. */
    private static List<String> assumptions(Inspector[] byFile, List<DataFile> files) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        for (int f = 0; f < byFile.length; f++) {
            for (String assumption : byFile[f].assumptions) {
                places.computeIfAbsent(assumption, none -> new ArrayList<>())
                        .add(files.get(f).name());
            }
        }
        List<String> all = new ArrayList<>();
        places.entrySet().stream().limit(MOST_ASSUMPTIONS).forEach(entry -> {
            List<String> names = entry.getValue();
            String more = names.size() == 1 ? "" : " and " + (names.size() - 1) + " more";
            all.add(entry.getKey() + (names.size() == files.size() ? "" : " (" + names.get(0) + more + ")"));
        });
        if (places.size() > MOST_ASSUMPTIONS) {
            all.add("and " + (places.size() - MOST_ASSUMPTIONS) + " more; inspect single files to see them");
        }
        return all;
    }

    private void add(Inspector file) {
        recordings += file.recordings;
        duration = duration.plus(file.duration);
        subjects.addAll(file.subjects);
        file.labels.forEach((label, time) -> labels.merge(label, time, Duration::plus));
        sensors.stream()
                .filter(sensor -> file.tallies.containsKey(sensor.name()))
                .forEach(sensor -> tally(sensor).add(file.tally(sensor)));
    }

    private SensorTally tally(Sensor sensor) {
        return tallies.computeIfAbsent(sensor.name(), name -> new SensorTally(sensor));
    }

    @Override
    public void begin(Recording recording) {
        recordings++;
        subjects.add(recording.subject());
        // A recording that was begun late in a session has its origin long before its samples.
        start = Long.MAX_VALUE;
        end = Long.MIN_VALUE;
    }

    @Override
    public void open(Sensor sensor) {
        Conformer.of(sensor, sensors, "the first file", job::warn)
                .ifPresent(conformer -> open.put(sensor.name(), conformer));
    }

    @Override
    public void samples(String name, Block block) {
        Workers.checkCancelled();
        Conformer conformer = open.get(name);
        if (conformer != null && block.size() > 0) {
            Sensor sensor = conformer.sensor();
            long last = block.times()[block.size() - 1];
            tally(sensor).add(conformer.apply(block), lastTimes.getOrDefault(name, block.times()[0]), sensor.rateHz());
            lastTimes.put(name, last);
            start = Math.min(start, block.times()[0]);
            end = Math.max(end, last + sensor.signal().periodNanos());
        }
    }

    @Override
    public void close(String sensor) {
        open.remove(sensor);
    }

    @Override
    public void label(long time, String activity) {
        track.add(time, activity);
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    @Override
    public void end() {
        if (start < end) {
            duration = duration.plusNanos(end - start);
            track.cover(start, end)
                    .forEach((label, nanos) -> labels.merge(label, Duration.ofNanos(nanos), Duration::plus));
        }
        track = new LabelTrack();
        open.clear();
        lastTimes.clear();
    }
}
