package org.sinew.engine.internal.stage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Teacher;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/** An adopted newcomer at work. Its first input is the teacher's decisions; the others are raw windows. */
public record GraftStage(NewcomerStrategy strategy) implements Stage {

    /** The entry of a node's state that names the newcomer, and so marks the node as a graft. */
    public static final String SENSOR = "adopted-sensor";

    private static final String LEARNED = "strategy";

    public static State state(String sensor, State learned) {
        return State.builder()
                .texts(SENSOR, List.of(sensor))
                .state(LEARNED, learned)
                .build();
    }

    /** The graft's scores, checked. */
    public static Optional<double[]> scores(Graft graft, Observation observation, int classes) {
        Optional<double[]> scores = graft.scores(observation);
        if (scores.isPresent()
                && (scores.get().length != classes
                        || !DoubleStream.of(scores.get()).allMatch(score -> score >= 0))) {
            throw new IllegalStateException(
                    "it gave the scores " + Arrays.toString(scores.get()) + " for " + classes + " classes");
        }
        return scores;
    }

    @Override
    public Ports ports() {
        return new Ports(Set.of(PortKind.DECISIONS, PortKind.WINDOWS), PortKind.DECISIONS, true);
    }

    @Override
    public boolean joinsLanes(Context context) {
        return true;
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        if (!(inputs.get(0).schema() instanceof Schema.Decisions decisions)
                || !inputs.stream().skip(1).allMatch(input -> input.schema() instanceof Schema.Windows)) {
            throw notByHand();
        }
        return new Step.Learning(decisions, new Pupil(strategy, inputs, context));
    }

    private static BadInputException notByHand() {
        return new BadInputException(
                "a newcomer strategy is not trained in a chain; 'sinew integrate' adds it to a model");
    }

    /** Unlike other learners it needs the rest of the model to be restored, which the planner supplies. */
    public record Pupil(NewcomerStrategy strategy, List<Input> inputs, Context context) implements Learner {

        @Override
        public State train(TrainingSet training) {
            throw notByHand();
        }

        @Override
        public Step.Ready restore(State state) {
            throw notByHand();
        }

        public Step.Ready restore(State state, Teacher teacher) {
            List<String> named = state.texts(SENSOR);
            Sensor newcomer = inputs.stream()
                    .flatMap(input -> input.sensors().stream())
                    .filter(sensor -> named.equals(List.of(sensor.name())))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "the adopted sensor " + named + " does not reach it; integrate it again"));
            Graft graft = strategy.restore(state.state(LEARNED), newcomer, teacher, context);
            return new Step.Ready(
                    inputs.get(0).schema(),
                    (origin, next) -> delivery -> decide(graft, newcomer.name(), teacher.classes(), delivery)
                            .ifPresent(next));
        }

        private Optional<Decision> decide(Graft graft, String newcomer, List<String> classes, Delivery delivery) {
            Optional<Decision> taught = delivery.from(0, Decision.class);
            Map<String, Window> windows = new HashMap<>();
            for (int i = 1; i < inputs.size(); i++) {
                String sensor = inputs.get(i).sensors().get(0).name();
                delivery.from(i, Window.class).ifPresent(window -> windows.put(sensor, window));
            }
            if (!windows.containsKey(newcomer)) {
                return taught;
            }
            Span span = delivery.span();
            try {
                return scores(graft, new Observation(span, windows, taught, OptionalInt.empty()), classes.size())
                        .map(scores -> Decision.best(span, classes, scores)
                                .withHealth(taught.map(Decision::health).orElse(List.of())))
                        .or(() -> taught);
            } catch (RuntimeException | LinkageError e) {
                // The model decided without the newcomer before, and still can.
                context.warn("some windows are decided without " + newcomer + ", since the plug-in has a fault: " + e);
                return taught;
            }
        }
    }
}
