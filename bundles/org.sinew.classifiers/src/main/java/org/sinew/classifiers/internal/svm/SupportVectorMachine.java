package org.sinew.classifiers.internal.svm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Progress;
import org.sinew.classifiers.internal.Scaling;
import org.sinew.classifiers.internal.Vectors;

/** One machine for each pair of classes, as in libsvm, but with the pairs trained in parallel. */
@Component
@Describe(
        id = "svm",
        name = "Support vector machine",
        help = "Separates each pair of classes by the widest margin, with a radial basis function kernel.",
        parameters = SupportVectorMachine.Parameters.class)
public final class SupportVectorMachine implements Classifier {
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_CLASSES = 1000;

    public record Parameters(
            @Parameter(
                    help = "The cost C of a training window inside the margin. More fits the training windows closer.",
                    byDefault = "1",
                    min = 1e-6,
                    max = 1e6)
            double cost,

            @Parameter(
                    help = "The kernel's gamma. If not set, 1 divided by the sum of the features' variances.",
                    min = 1e-30)
            OptionalDouble gamma,

            @Parameter(help = Scaling.STANDARDISE, byDefault = "true")
            boolean standardise) {}

    @Override
    public State train(Examples examples, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        checkLimit(examples.size(), MAX_ROWS, "training windows");
        checkLimit(examples.classes().size(), MAX_CLASSES, "classes");
        Scaling scaling = Scaling.learn(examples, parameters.standardise());
        Vectors.checkTable(examples.size(), scaling.size());
        double[][] vectors = scaling.apply(
                examples.rows(), IntStream.range(0, examples.size()).toArray());
        // The kernel depends on differences alone, and libsvm works it out more exactly near the origin.
        Vectors.centre(vectors);
        double gamma = gamma(parameters, scaling, vectors);
        int[][] members = scaling.shape().members(examples.labels());
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < members.length; first++) {
            for (int second = first + 1; second < members.length; second++) {
                pairs.add(new int[] {first, second});
            }
        }
        Duel[] duels = new Duel[pairs.size()];
        Progress progress = new Progress(context, duels.length);
        context.forEach(duels.length, p -> {
            int[] pair = pairs.get(p);
            duels[p] = Duel.train(vectors, members[pair[0]], members[pair[1]], parameters.cost(), gamma);
            progress.advance(1);
        });
        return TrainedMachine.store(scaling, examples.rows(), gamma, duels);
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        return new TrainedMachine(state);
    }

    private static double gamma(Parameters parameters, Scaling scaling, double[][] centred) {
        double[] lengths =
                Arrays.stream(centred).mapToDouble(Vectors::sumOfSquares).toArray();
        double variance = Arrays.stream(lengths).sum() / lengths.length;
        if (variance == 0) {
            return 1;
        }
        if (parameters.gamma().isEmpty()) {
            return 1 / variance;
        }
        double unit = parameters.standardise() ? 1 : scaling.scale(0);
        double gamma = parameters.gamma().getAsDouble() * unit * unit;
        // Beyond this, the rounding in libsvm's x² + y² - 2xy decides the kernel's value.
        if (gamma * Arrays.stream(lengths).max().orElseThrow() > 1e12) {
            throw new BadInputException("gamma is " + parameters.gamma().getAsDouble()
                    + ", far too large for the spread of these features; lower it, or leave it unset");
        }
        return gamma;
    }

    private static void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            throw new BadInputException("a support vector machine takes at most " + limit + " " + what
                    + ", but there are " + count + "; use random-forest");
        }
    }
}
