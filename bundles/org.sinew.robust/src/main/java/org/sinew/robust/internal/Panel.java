package org.sinew.robust.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.stage.Findings;

/** The trained members of a robust classifier. It holds nothing that changes, so all recordings share it. */
final class Panel {
    static final String INVARIANT = "invariant/";
    static final String UPRIGHT = "upright/";
    static final String SENTINEL = "sentinel/";
    static final String PLACER = "placer/";
    static final String JOINT = "*";

    private final List<String> classes;
    private final List<Place> places = new ArrayList<>();
    private final List<Family> families = new ArrayList<>();
    private final Place joint;

    /**
     * The experts for one place on the body, or for all together. Any of them may be absent.
     *
     * @param without for each quantity, the expert that does without it
     */
    record Place(Optional<Expert> invariant, Optional<Expert> upright, List<Optional<Expert>> without) {
        /** Adds evidence, with a share of the weight going to the expert that relies on the sensor's axes. */
        void addTo(double[] evidence, double weight, double uprightShare, double[] row) {
            double share = upright.isPresent() ? uprightShare : 0;
            invariant.ifPresent(expert -> expert.addTo(evidence, weight * (1 - share), row));
            upright.ifPresent(expert -> expert.addTo(evidence, weight * share, row));
        }
    }

    /** Sensors that could be taken for each other, and their judges. */
    record Family(List<Integer> sensors, Optional<Sentinel> sentinel, Optional<Placer> placer) {}

    Panel(State state, Wiring wiring, RobustClassifier.Parameters parameters) {
        classes = state.texts("classes");
        if (!state.texts("features").equals(wiring.joinedNames())) {
            throw new BadInputException("other features reach it than in training; train the model again");
        }
        Function<String, Optional<State>> member =
                name -> state.has(name) ? Optional.of(state.state(name)) : Optional.empty();
        BiFunction<String, Integer, Optional<Expert>> expert = (name, width) ->
                member.apply(name).map(own -> new Expert(own, parameters.base(), width, classes.size()));
        for (int s = 0; s < wiring.sensors().size(); s++) {
            String name = wiring.sensors().get(s);
            int width = wiring.layout(s).names().size();
            places.add(new Place(
                    expert.apply(INVARIANT + name, width),
                    expert.apply(UPRIGHT + name, width),
                    wiring.layout(s).quantities().stream()
                            .map(quantity -> expert.apply(without(quantity) + name, width))
                            .toList()));
        }
        int width = state.texts("features").size();
        joint = new Place(expert.apply(INVARIANT + JOINT, width), expert.apply(UPRIGHT + JOINT, width), List.of());
        for (List<Integer> family : wiring.families()) {
            String name = wiring.sensors().get(family.get(0));
            Layout layout = wiring.layout(family.get(0));
            families.add(new Family(
                    family,
                    member.apply(SENTINEL + name).map(own -> new Sentinel(own, layout)),
                    member.apply(PLACER + name).map(own -> new Placer(own, parameters.base(), layout, family.size()))));
        }
    }

    static String without(String quantity) {
        return "without-" + quantity + "/";
    }

    List<String> classes() {
        return classes;
    }

    Place place(int sensor) {
        return places.get(sensor);
    }

    /** Those of the experts that see all sensors. A sensor's own expert cannot say how much the sensor matters. */
    Findings findings(List<String> features) {
        Place whole = places.size() == 1 ? places.get(0) : joint;
        Map<String, Double> importances = new LinkedHashMap<>();
        Stream.of(whole.invariant, whole.upright)
                .flatMap(Optional::stream)
                .forEach(expert -> expert.addImportances(importances, features));
        double sum =
                importances.values().stream().mapToDouble(Double::doubleValue).sum();
        importances.replaceAll((feature, share) -> share / sum);
        return sum > 0 ? new Findings(OptionalDouble.empty(), importances) : Findings.NONE;
    }

    Place joint() {
        return joint;
    }

    List<Family> families() {
        return families;
    }
}
