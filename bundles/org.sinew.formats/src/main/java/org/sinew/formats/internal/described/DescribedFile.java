package org.sinew.formats.internal.described;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.Durations;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;
import org.sinew.formats.internal.table.Hints;

/**
 * A recording with the subject and the labels that its path and its intervals give it.
 *
 * @param values what the names of the pattern stand for
 * @param names knows what the codes of activities mean
 */
record DescribedFile(
        DataFile file,
        String description,
        Map<String, String> values,
        Hints names,
        List<Intervals> intervals,
        Context context)
        implements DataFile {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return file.sensors();
    }

    @Override
    public List<String> assumptions() throws IOException {
        return Stream.concat(Stream.of("it is laid out as " + description + " says"), file.assumptions().stream())
                .toList();
    }

    @Override
    public void read(Feed feed) throws IOException {
        List<Intervals.Interval> all = new ArrayList<>();
        for (Intervals source : intervals) {
            all.addAll(source.of(file.name(), values));
        }
        file.read(new Labelling(feed, all, sensors().get(0).rateHz()));
    }

    private final class Labelling extends Relay {
        private final List<Intervals.Interval> all;
        private final double rateHz;
        private NavigableMap<Long, String> coming = new TreeMap<>();
        private long origin;
        private long reached;
        private long labelled;

        Labelling(Feed feed, List<Intervals.Interval> all, double rateHz) {
            super(feed);
            this.all = all;
            this.rateHz = rateHz;
        }

        @Override
        public void begin(Recording recording) {
            String subject = recording.subject().isEmpty() ? values.getOrDefault("subject", "") : recording.subject();
            super.begin(new Recording(recording.name(), subject, recording.origin()));
            origin = recording.origin();
            String whole = names.activity(values.getOrDefault("label", ""));
            coming = intervals.isEmpty()
                    ? new TreeMap<>()
                    : intervals.get(0).changes(all, recording.name(), subject, origin, rateHz);
            labelled = intervals.isEmpty() ? Long.MIN_VALUE : intervals.get(0).firstFrom(coming, origin);
            coming.replaceAll((time, label) -> names.activity(label));
            if (!whole.isEmpty()) {
                coming.putIfAbsent(Long.MIN_VALUE, whole);
                coming.replaceAll((time, label) -> label.isEmpty() ? whole : label);
            }
        }

        @Override
        public void samples(String sensor, Block block) {
            reached = block.size() == 0 ? reached : block.times()[block.size() - 1];
            NavigableMap<Long, String> due = coming.headMap(reached, true);

            Map.Entry<Long, String> first = due.floorEntry(origin);
            if (first != null) {
                super.label(origin, first.getValue());
            }
            due.tailMap(origin, false).forEach(super::label);
            due.clear();
            super.samples(sensor, block);
        }

        @Override
        public void label(long time, String activity) {
            if (intervals.isEmpty()) {
                super.label(time, activity);
            }
        }

        @Override
        public void end() {
            if (labelled > reached) {
                context.warn("no interval lies within " + name() + ", which runs from " + Durations.seconds(origin)
                        + " to " + Durations.seconds(reached)
                        + " s; see to the intervals' unit, or give them \"relative\": true");
            }
            super.end();
        }
    }
}
