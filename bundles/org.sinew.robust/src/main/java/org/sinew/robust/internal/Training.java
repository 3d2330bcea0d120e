package org.sinew.robust.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.format.Recording;
import org.sinew.api.stage.TrainingSet;

/** Trains every member of a panel. The names of the entries are those that {@link Panel} reads. */
final class Training {
    /** With one person and one recording, stretches of it stand in for other people. */
    private static final int STRETCHES = 4;

    private final Wiring wiring;
    private final RobustClassifier.Parameters parameters;
    private final Context context;
    private final TrainingSet training;
    private final Part<Classifier> base;
    private final List<double[] @Nullable []> rows;
    private final Map<String, Supplier<State>> members = new LinkedHashMap<>();

    /** One member's progress is not the whole's. */
    private record Quiet(Context context) implements Context {
        @Override
        public <P extends Record> P parameters(Class<P> type) {
            return context.parameters(type);
        }

        @Override
        public long seed() {
            return context.seed();
        }

        @Override
        public void forEach(int count, IntConsumer task) {
            context.forEach(count, task);
        }

        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
            context.warn(message);
        }
    }

    Training(Wiring wiring, RobustClassifier.Parameters parameters, Context context, TrainingSet training) {
        this.wiring = wiring;
        this.parameters = parameters;
        this.context = context;
        this.training = training;
        base = new Part<>(
                parameters.base().component(), new Quiet(parameters.base().context()));
        rows = training.examples().stream()
                .map(example -> wiring.rows(example.delivery()))
                .toList();
    }

    State run() {
        if (parameters.joint() && wiring.sensors().size() > 1) {
            addJoint();
        }
        IntStream.range(0, wiring.sensors().size()).forEach(this::addExperts);
        wiring.families().forEach(this::addJudges);
        List<Map.Entry<String, Supplier<State>>> jobs = List.copyOf(members.entrySet());
        State[] states = new State[jobs.size()];
        AtomicInteger done = new AtomicInteger();
        context.forEach(states.length, j -> {
            states[j] = jobs.get(j).getValue().get();
            context.progress((double) done.incrementAndGet() / states.length);
        });
        State.Builder panel =
                State.builder().texts("classes", training.classes()).texts("features", wiring.joinedNames());
        for (int j = 0; j < states.length; j++) {
            panel.state(jobs.get(j).getKey(), states[j]);
        }
        return panel.build();
    }

    private int[] having(int sensor) {
        return IntStream.range(0, rows.size())
                .filter(r -> rows.get(r)[sensor] != null)
                .toArray();
    }

    private int[] labels(int[] examples) {
        return IntStream.of(examples)
                .map(r -> training.examples().get(r).label())
                .toArray();
    }

    private void addExperts(int sensor) {
        int[] examples = having(sensor);
        List<double[]> own = IntStream.of(examples)
                .mapToObj(r -> requireNonNull(rows.get(r)[sensor]))
                .toList();
        Layout layout = wiring.layout(sensor);
        String name = wiring.sensors().get(sensor);
        BiConsumer<String, int[]> add = (entry, columns) -> {
            if (columns.length > 0 && examples.length > 0) {
                members.put(entry, () -> Expert.train(base, own, labels(examples), columns));
            }
        };
        int[] invariant = layout.columns(Layout.Role.INVARIANT);
        add.accept(Panel.INVARIANT + name, invariant.length > 0 ? invariant : layout.upright());
        if (parameters.orientation() && invariant.length > 0 && layout.upright().length > invariant.length) {
            add.accept(Panel.UPRIGHT + name, layout.upright());
        }
        if (parameters.health() && layout.quantities().size() > 1) {
            layout.quantities()
                    .forEach(quantity -> add.accept(Panel.without(quantity) + name, layout.without(quantity)));
        }
    }

    /** Only if most windows have every sensor: a joint expert on a remnant would know less than the others. */
    private void addJoint() {
        int[] whole = IntStream.range(0, rows.size())
                .filter(r -> Stream.of(rows.get(r)).allMatch(Objects::nonNull))
                .toArray();
        int[] invariant = wiring.joinedColumns(layout -> layout.columns(Layout.Role.INVARIANT));
        if (whole.length * 2 <= rows.size() || invariant.length == 0) {
            return;
        }
        Function<int[], Supplier<State>> member = columns -> () -> Expert.train(
                base,
                IntStream.of(whole)
                        .mapToObj(r -> Wiring.joined(List.of(rows.get(r))))
                        .toList(),
                labels(whole),
                columns);
        members.put(Panel.INVARIANT + Panel.JOINT, member.apply(invariant));
        if (parameters.orientation()) {
            members.put(Panel.UPRIGHT + Panel.JOINT, member.apply(wiring.joinedColumns(Layout::upright)));
        }
    }

    /** A family shares its sentinel, so that a sound sensor in the wrong place is not taken for a faulty one. */
    private void addJudges(List<Integer> family) {
        Layout layout = wiring.layout(family.get(0));
        String name = wiring.sensors().get(family.get(0));
        int[] people = people();
        List<double[]> all = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        IntStream.Builder groups = IntStream.builder();
        for (int place = 0; place < family.size(); place++) {
            for (int r : having(family.get(place))) {
                all.add(requireNonNull(rows.get(r)[family.get(place)]));
                places.add(place);
                groups.add(people[r]);
            }
        }
        if (all.isEmpty()) {
            return;
        }
        if (parameters.health() && !layout.quantities().isEmpty()) {
            members.put(
                    Panel.SENTINEL + name,
                    () -> Sentinel.train(layout, all, groups.build().toArray(), context.seed()));
        }
        if ((parameters.orientation() || parameters.placement()) && layout.placing().length > 0) {
            members.put(
                    Panel.PLACER + name,
                    () -> Placer.train(base, layout, all, places.build().toArray(), context.seed()));
        }
    }

    private int[] people() {
        for (Function<Recording, String> who :
                List.<Function<Recording, String>>of(Recording::subject, Recording::name)) {
            Map<String, Integer> numbers = new HashMap<>();
            int[] people = training.examples().stream()
                    .mapToInt(
                            example -> numbers.computeIfAbsent(who.apply(example.recording()), fresh -> numbers.size()))
                    .toArray();
            if (numbers.size() > 1) {
                return people;
            }
        }
        return IntStream.range(0, rows.size())
                .map(r -> (int) ((long) r * STRETCHES / rows.size()))
                .toArray();
    }
}
