package org.sinew.engine.internal.sync;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * Files of devices that ran at the same time, as one recording. It is held in memory while it is read. Sensors whose
 * names clash are called after their files.
 */
record JoinedFile(List<DataFile> files) implements DataFile {
    static String stem(String path) {
        return path.replaceFirst("[/\\\\]+$", "")
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(\\.\\p{Alpha}{2,5}){1,2}$", "");
    }

    @Override
    public String name() {
        return "aligned";
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return namings().stream().flatMap(own -> own.values().stream()).toList();
    }

    /** For each file, its sensors by their names in it. */
    private List<Map<String, Sensor>> namings() throws IOException {
        List<String> all = new ArrayList<>();
        for (DataFile file : files) {
            file.sensors().forEach(sensor -> all.add(sensor.name()));
        }
        Set<String> taken = new HashSet<>();
        List<Map<String, Sensor>> namings = new ArrayList<>();
        for (DataFile file : files) {
            Map<String, Sensor> own = new LinkedHashMap<>();
            for (Sensor sensor : file.sensors()) {
                String plain = Collections.frequency(all, sensor.name()) == 1
                        ? sensor.name()
                        : stem(file.name()).toLowerCase(Locale.ROOT)
                                + (file.sensors().size() == 1 ? "" : "-" + sensor.name());
                String name = taken.add(plain) ? plain : plain + "-" + (namings.size() + 1);
                own.put(sensor.name(), name.equals(sensor.name()) ? sensor : new Sensor(name, name, sensor.signal()));
            }
            namings.add(own);
        }
        return namings;
    }

    @Override
    public void read(Feed feed) throws IOException {
        List<Map<String, Sensor>> namings = namings();
        List<Step> steps = new ArrayList<>();
        List<Recording> begun = new ArrayList<>();
        for (int f = 0; f < files.size(); f++) {
            boolean labelled = steps.stream().anyMatch(step -> step.label);
            files.get(f).read(new Taking(namings.get(f), feed, steps, begun, !labelled));
            if (begun.size() > f + 1) {
                throw new BadInputException(files.get(f).name()
                        + " holds several recordings; give each device's recording a file of its own");
            }
        }
        steps.sort(Comparator.comparingLong(Step::time).thenComparing(step -> !step.label));
        feed.begin(new Recording(
                name(),
                begun.stream()
                        .map(Recording::subject)
                        .filter(subject -> !subject.isEmpty())
                        .findFirst()
                        .orElse(""),
                steps.stream()
                        .filter(step -> !step.label)
                        .mapToLong(Step::time)
                        .min()
                        .orElse(0)));
        namings.forEach(own -> own.values().forEach(feed::open));
        steps.forEach(step -> step.call.run());
        feed.end();
    }

    private record Step(long time, boolean label, Runnable call) {}

    /** With {@code labelling} for the first file that has labels. */
    private record Taking(
            Map<String, Sensor> naming, Feed feed, List<Step> steps, List<Recording> begun, boolean labelling)
            implements Feed {
        @Override
        public void begin(Recording recording) {
            begun.add(recording);
        }

        @Override
        public void samples(String sensor, Block block) {
            if (block.size() > 0) {
                steps.add(new Step(
                        block.times()[0],
                        false,
                        () -> feed.samples(requireNonNull(naming.get(sensor)).name(), block)));
            }
        }

        @Override
        public void label(long time, String activity) {
            if (labelling) {
                steps.add(new Step(time, true, () -> feed.label(time, activity)));
            }
        }

        @Override
        public void open(Sensor sensor) {}

        @Override
        public void close(String sensor) {}

        @Override
        public void end() {}
    }
}
