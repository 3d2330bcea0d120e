package org.sinew.engine.internal.disturb;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.format.Relay;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;
import org.sinew.engine.internal.component.Components;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.work.Job;

/** A file whose sensors meet their fates as it is read. Lanes that have no fate are left out. */
public record DisturbedFile(DataFile file, Map<String, Fate> fates, Job job) implements DataFile {
    public static Source of(Job job, Source data, Map<String, Fate> fates) {
        List<DataFile> files = data.files().stream()
                .<DataFile>map(file -> new DisturbedFile(file, fates, job))
                .toList();
        return new Source(data.name(), data.format(), files, () -> {});
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return file.sensors().stream()
                .flatMap(sensor -> lanesOf(sensor.name()).map(lane -> as(lane, sensor)))
                .toList();
    }

    @Override
    public void read(Feed feed) throws IOException {
        file.read(new Spoiling(feed));
    }

    private Stream<String> lanesOf(String sensor) {
        return fates.entrySet().stream()
                .filter(fate -> fate.getValue().sensor().equalsIgnoreCase(sensor))
                .map(Map.Entry::getKey);
    }

    private static Sensor as(String lane, Sensor sensor) {
        return lane.equalsIgnoreCase(sensor.name()) ? sensor : new Sensor(lane, lane, sensor.signal());
    }

    /** One lane's effects, from the first to the last. */
    private record Route(String lane, Consumer<Block> entry, List<Processor<Block>> processors) {}

    private final class Spoiling extends Relay {
        private final Feed next;
        private final Map<String, List<Route>> routes = new LinkedHashMap<>();
        private Recording recording = new Recording("", "", 0);

        Spoiling(Feed next) {
            super(next);
            this.next = next;
        }

        @Override
        public void begin(Recording begun) {
            recording = begun;
            next.begin(begun);
        }

        @Override
        public void open(Sensor sensor) {
            close(sensor.name());
            routes.put(
                    sensor.name(),
                    lanesOf(sensor.name())
                            .map(lane -> route(as(lane, sensor), requireNonNull(fates.get(lane))))
                            .toList());
        }

        private Route route(Sensor sensor, Fate fate) {
            next.open(sensor);
            Consumer<Block> entry = block -> next.samples(sensor.name(), block);
            List<Processor<Block>> processors = new ArrayList<>();
            String wearer = recording.subject().isEmpty() ? recording.name() : recording.subject();
            for (int e = fate.effects().size() - 1; e >= 0; e--) {
                Effect effect = fate.effects().get(e);
                String what =
                        Components.describe(effect.disturbance().component()).id() + e;
                Disturbance.Exposure exposure = new Disturbance.Exposure(
                        recording.origin(),
                        job.seedFor("wearer", wearer, fate.sensor(), what),
                        job.seedFor("recording", recording.name(), fate.sensor(), what));
                try {
                    processors.add(0, effect.start(sensor.signal(), exposure, entry));
                } catch (BadInputException refusal) {
                    throw new BadInputException(
                            "cannot disturb sensor " + fate.sensor() + ": " + refusal.getMessage(), refusal);
                }
                entry = processors.get(0)::accept;
            }
            return new Route(sensor.name(), entry, processors);
        }

        @Override
        public void samples(String sensor, Block block) {
            routes.getOrDefault(sensor, List.of())
                    .forEach(route -> route.entry().accept(block));
        }

        @Override
        public void close(String sensor) {
            for (Route route : Objects.requireNonNullElse(routes.remove(sensor), List.<Route>of())) {
                route.processors().forEach(Processor::finish);
                next.close(route.lane());
            }
        }

        @Override
        public void end() {
            List.copyOf(routes.keySet()).forEach(this::close);
            next.end();
        }
    }
}
