package org.sinew.fusion.internal.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/** A classifier that is unsure says the commonest class, which on a new wearer is often. This leans against that. */
@Component
@Describe(
        id = "balance",
        name = "Balance classes",
        help =
                "Divides each class's score by a power of its share of the training windows, so that rare classes are not drowned by a common one such as null.",
        parameters = Balance.Parameters.class)
public final class Balance implements Stage {
    public record Parameters(
            @Parameter(
                    help = "The power: 0 changes nothing, and 1 decides as if all classes were equally common.",
                    byDefault = "0.5",
                    min = 0,
                    max = 1)
            double strength) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.DECISIONS, PortKind.DECISIONS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Schema.Decisions schema = (Schema.Decisions) inputs.get(0).schema();
        double strength = context.parameters(Parameters.class).strength();
        return new Step.Learning(schema, new Learner() {
            @Override
            public State train(TrainingSet training) {
                int[] counts = new int[training.classes().size()];
                training.examples().forEach(example -> counts[example.label()]++);
                return State.builder().ints("counts", counts).build();
            }

            @Override
            public Step.Ready restore(State state) {
                double[] weights = IntStream.of(state.ints("counts"))
                        .mapToDouble(count -> StrictMath.pow(Math.max(1, count), -strength))
                        .toArray();
                if (weights.length != schema.classes().size()) {
                    throw new BadInputException("the trained state contradicts itself; train the model again");
                }
                return new Step.Ready(
                        schema,
                        (origin, next) -> delivery ->
                                next.accept(weighted(delivery.first(Decision.class), weights, schema.classes())));
            }
        });
    }

    private static Decision weighted(Decision decision, double[] weights, List<String> classes) {
        double[] scores = new double[weights.length];
        Arrays.setAll(scores, c -> decision.scores()[c] * weights[c]);
        double sum = DoubleStream.of(scores).sum();
        Arrays.setAll(scores, c -> scores[c] / sum);
        return Decision.best(decision.span(), classes, scores).withHealth(decision.health());
    }
}
