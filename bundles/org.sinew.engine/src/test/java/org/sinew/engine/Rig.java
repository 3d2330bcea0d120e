package org.sinew.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;

/** A Sinew that keeps its warnings, with short ways to make chains and data. */
final class Rig {
    static final long SECOND = 1_000_000_000;
    static final List<String> ACTIVITIES = List.of("rest", "run", "walk");
    static final Sensor HIP = new Sensor("hip", Channel.xyz("acc", "m/s^2"), 20);
    static final Sensor WRIST = new Sensor("wrist", Channel.xyz("acc", "m/s^2"), 10);

    /** Sensors, windows of 2 s and features: what most test chains begin with. */
    static final String FRONT = """
            {'id': 'sensors', 'type': 'source'},
            {'id': 'window', 'type': 'sliding-window', 'from': 'sensors', 'parameters': {'length': '2s'}},
            {'id': 'features', 'type': 'features', 'from': 'window', 'parameters': {'features': 'fs2'}},
            """;

    static final String VOTING = FRONT + """
            {'id': 'classifier', 'type': 'knn', 'from': 'features'},
            {'id': 'vote', 'type': 'majority-vote', 'from': 'classifier'}
            """;

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Sinew sinew;
    private final Scripts scripts = new Scripts();

    Rig(Object... own) {
        sinew = Sinew.onClassPath(
                        Stream.concat(Stream.of(scripts), Stream.of(own)).toArray())
                .withMonitor(warnings::add);
    }

    static String joined(String classifier) {
        return FRONT + "{'id': 'join', 'type': 'join', 'from': 'features'},\n{'id': 'classifier', 'type': '"
                + classifier + "', 'from': 'join'}";
    }

    /** The first node is on line 2. */
    static Chain chain(String nodes) {
        String json = ("{'version': 1, 'nodes': [\n" + nodes + "]}").replace('\'', '"');
        try {
            return ChainResource.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "my.chain");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DataSet data(Wearer... wearers) {
        return data(List.of(wearers));
    }

    DataSet data(List<? extends DataFile> files) {
        scripts.files = List.copyOf(files);
        return sinew.read("script:", Map.of());
    }

    /** Subjects s1, s2 and s3, each changed in the same way. */
    DataSet three(UnaryOperator<Wearer> change) {
        return data(
                IntStream.rangeClosed(1, 3).mapToObj(Wearer::new).map(change).toList());
    }

    /** Everything about each decision, as text that can be compared. */
    List<String> predict(Model model, DataSet data) {
        List<String> lines = new ArrayList<>();
        sinew.predict(
                model,
                data,
                (recording, decision) -> lines.add(recording.name() + " " + decision.span() + " " + decision.activity()
                        + " " + Arrays.toString(decision.scores())));
        return lines;
    }

    List<Decision> decisions(Model model, Wearer wearer) {
        List<Decision> decisions = new ArrayList<>();
        sinew.predict(model, data(wearer), (recording, decision) -> decisions.add(decision));
        return decisions;
    }

    @Describe(id = "script", name = "Scripts", help = "Made-up recordings.")
    private static final class Scripts implements RecordingFormat {
        private List<DataFile> files = List.of();

        @Override
        public List<DataFile> open(Location location, Context context) {
            return location.path().isEmpty() ? files : List.of();
        }
    }
}
