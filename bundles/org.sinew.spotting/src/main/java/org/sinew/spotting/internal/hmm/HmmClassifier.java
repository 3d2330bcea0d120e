package org.sinew.spotting.internal.hmm;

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
import org.sinew.api.data.Window;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;
import org.sinew.spotting.internal.search.Scales;
import org.sinew.spotting.internal.search.Tape;

@Component
@Describe(
        id = "hmm",
        name = "Hidden Markov classifier",
        help =
                "Learns a left-to-right model of each class from the samples of its windows, and says the likeliest. It suits segments that hold one whole gesture, at any pace.",
        parameters = HmmClassifier.Parameters.class)
public final class HmmClassifier implements Stage {
    public record Parameters(
            @Parameter(help = "The states of each model.", byDefault = "6", min = 1, max = 64)
            int states,

            @Parameter(
                    help =
                            "The observations that a window is resampled to: each channel's mean and deviation in so many parts.",
                    byDefault = "24",
                    min = 1,
                    max = 1000)
            int points,

            @Parameter(help = "The rounds of Baum-Welch training.", byDefault = "10", min = 0, max = 1000)
            int rounds) {
        public Parameters {
            if (points < states) {
                throw new BadInputException("'points' must be at least 'states'");
            }
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.WINDOWS, PortKind.DECISIONS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        int width =
                ((Schema.Windows) inputs.get(0).schema()).signal().channels().size();
        return new Step.Learning(
                new Schema.Decisions(List.of()), new Pupil(context.parameters(Parameters.class), width, context));
    }

    private record Pupil(Parameters given, int width, Context context) implements Learner {
        @Override
        public State train(TrainingSet training) {
            Scales scales = Scales.of(training, width);
            int[] seen = training.examples().stream()
                    .mapToInt(TrainingSet.Example::label)
                    .distinct()
                    .sorted()
                    .toArray();
            State[] models = new State[seen.length];
            context.forEach(
                    seen.length,
                    m -> models[m] = MarkovModel.trained(
                                    training.examples().stream()
                                            .filter(example -> example.label() == seen[m])
                                            .map(example -> observations(scales, example.delivery()))
                                            .toList(),
                                    given.states(),
                                    given.rounds())
                            .state());
            return scales.state()
                    .texts("classes", training.classes())
                    .ints("seen", seen)
                    .states("models", List.of(models))
                    .build();
        }

        @Override
        public Step.Ready restore(State state) {
            Scales scales = Scales.of(state, width);
            List<String> classes = state.texts("classes");
            int[] seen = state.ints("seen");
            List<MarkovModel> models = state.states("models").stream()
                    .map(own -> MarkovModel.of(own, given.states(), 2 * width))
                    .toList();
            if (seen.length != models.size()
                    || seen.length == 0
                    || IntStream.of(seen).anyMatch(label -> label < 0 || label >= classes.size())) {
                throw new BadInputException("the trained state contradicts itself; train the model again");
            }
            return new Step.Ready(new Schema.Decisions(classes), (origin, next) -> delivery -> {
                double[][] observations = observations(scales, delivery);
                // Per observation, since neighbours are far from independent and the whole would always be certain.
                double[] fits = models.stream()
                        .mapToDouble(model -> model.logLikelihood(observations) / observations.length)
                        .toArray();
                double whole = DoubleStream.of(fits).reduce(MarkovModel::logSum).orElseThrow();
                double[] scores = new double[classes.size()];
                IntStream.range(0, seen.length).forEach(m -> scores[seen[m]] = StrictMath.exp(fits[m] - whole));
                next.accept(Decision.best(delivery.span(), classes, scores));
            });
        }

        private double[][] observations(Scales scales, Delivery delivery) {
            Tape tape = new Tape(width);
            tape.add(scales.apply(delivery.first(Window.class).samples()));
            double[] shape = Arrays.copyOf(
                    tape.shape(Long.MIN_VALUE, Long.MAX_VALUE, given.points()), given.points() * 2 * width);
            return IntStream.range(0, given.points())
                    .mapToObj(p -> Arrays.copyOfRange(shape, p * 2 * width, (p + 1) * 2 * width))
                    .toArray(double[][]::new);
        }
    }
}
