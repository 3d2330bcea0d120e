package org.sinew.fusion.internal.smooth;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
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
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;

/**
 * The scores serve as likelihoods as they are. Dividing them by the classes' shares, as Bayes's rule would have it,
 * turns a small score for a rare class into overwhelming evidence.
 */
@Component
@Describe(
        id = "hmm-smoother",
        name = "Hidden Markov smoother",
        help =
                "Learns how activities follow each other, and weighs each window's scores with those before it and a fixed lag after.",
        parameters = MarkovSmoother.Parameters.class)
public final class MarkovSmoother implements Stage {
    private static final double DOUBT = 0.02;

    public record Parameters(
            @Parameter(
                    help = "How far it looks ahead, which delays each decision as much.",
                    byDefault = "5s",
                    min = 0,
                    max = 600)
            Duration lag) {}

    @Override
    public Ports ports() {
        return Ports.of(PortKind.DECISIONS, PortKind.DECISIONS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        List<String> classes = ((Schema.Decisions) inputs.get(0).schema()).classes();
        Duration lag = context.parameters(Parameters.class).lag();
        return new Step.Learning(new Schema.Decisions(classes), new Learner() {
            @Override
            public State train(TrainingSet training) {
                return State.builder()
                        .doubles("transitions", transitions(training))
                        .build();
            }

            @Override
            public Step.Ready restore(State state) {
                double[] transitions = state.doubles("transitions");
                if (transitions.length != classes.size() * classes.size()
                        || !DoubleStream.of(transitions).allMatch(chance -> chance > 0)) {
                    throw new BadInputException("the trained state contradicts itself; train the model again");
                }
                return new Step.Ready(new Schema.Decisions(classes), lag, Findings.NONE, (origin, next) -> {
                    Filter filter = new Filter(transitions, classes, lag, next::accept);
                    return new Processor<>() {
                        @Override
                        public void accept(Delivery delivery) {
                            filter.accept(delivery.first(Decision.class));
                        }

                        @Override
                        public void finish() {
                            filter.finish();
                        }
                    };
                });
            }
        });
    }

    /** Counted over adjoining windows, with one more of each, since a wearer need not keep the training's order. */
    static double[] transitions(TrainingSet training) {
        int classes = training.classes().size();
        double[] counts = new double[classes * classes];
        Arrays.fill(counts, 1);
        for (int e = 1; e < training.examples().size(); e++) {
            TrainingSet.Example before = training.examples().get(e - 1);
            TrainingSet.Example after = training.examples().get(e);
            if (before.recording().equals(after.recording())
                    && after.delivery().span().start()
                            <= before.delivery().span().end()) {
                counts[before.label() * classes + after.label()]++;
            }
        }
        double[] sums = IntStream.range(0, classes)
                .mapToDouble(from -> Arrays.stream(counts, from * classes, (from + 1) * classes)
                        .sum())
                .toArray();
        return IntStream.range(0, counts.length)
                .mapToDouble(cell -> counts[cell] / sums[cell / classes])
                .toArray();
    }

    /** Forward filtering, and a backward pass over the lag. After a hole in time it starts afresh. */
    static final class Filter extends Lagging {
        private final double[] transitions;
        private final List<String> classes;
        private double[] forward = {};
        private long reached = Long.MIN_VALUE;

        Filter(double[] transitions, List<String> classes, Duration lag, Consumer<Decision> next) {
            super(lag, next);
            this.transitions = transitions;
            this.classes = classes;
        }

        @Override
        Decision corrected(List<Decision> ahead) {
            Decision own = ahead.get(0);
            double[] before = forward;
            boolean fresh = own.span().start() > reached;
            forward = normalised(to ->
                    (own.scores()[to] + DOUBT) * (fresh ? 1 : sum(from -> before[from] * chance(from, to))));
            reached = own.span().end();
            double[] backward = normalised(any -> 1);
            for (int t = ahead.size() - 1; t > 0; t--) {
                double[] later = backward;
                double[] scores = ahead.get(t).scores();
                boolean adjoins =
                        ahead.get(t).span().start() <= ahead.get(t - 1).span().end();
                backward = normalised(
                        from -> adjoins ? sum(to -> chance(from, to) * (scores[to] + DOUBT) * later[to]) : 1);
            }
            double[] future = backward;
            return Decision.best(own.span(), classes, normalised(c -> forward[c] * future[c]));
        }

        private double chance(int from, int to) {
            return transitions[from * classes.size() + to];
        }

        private double sum(IntToDoubleFunction term) {
            double sum = 0;
            for (int c = 0; c < classes.size(); c++) {
                sum += term.applyAsDouble(c);
            }
            return sum;
        }

        private double[] normalised(IntToDoubleFunction term) {
            double[] values = new double[classes.size()];
            Arrays.setAll(values, term);
            double sum = sum(c -> values[c]);
            Arrays.setAll(values, c -> values[c] / sum);
            return values;
        }
    }
}
