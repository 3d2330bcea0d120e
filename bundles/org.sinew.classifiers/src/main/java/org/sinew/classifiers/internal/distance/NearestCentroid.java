package org.sinew.classifiers.internal.distance;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.api.feature.Examples;
import org.sinew.classifiers.internal.Scaling;
import org.sinew.classifiers.internal.Scores;
import org.sinew.classifiers.internal.Stored;
import org.sinew.classifiers.internal.Vectors;

/** Scores are the posteriors of equally likely classes that are round normal distributions of one size. */
@Component
@Describe(
        id = "nearest-centroid",
        name = "Nearest centroid",
        help = "Chooses the class whose mean is nearest.",
        parameters = NearestCentroid.Parameters.class)
public final class NearestCentroid implements Classifier {
    public record Parameters(
            @Parameter(help = Scaling.STANDARDISE, byDefault = "true")
            boolean standardise) {}

    @Override
    public State train(Examples examples, Context context) {
        Scaling scaling =
                Scaling.learn(examples, context.parameters(Parameters.class).standardise());
        int[][] members = scaling.shape().members(examples.labels());
        int size = scaling.size();
        double[] means = new double[members.length * size];
        double squares = 0;
        for (int c = 0; c < members.length; c++) {
            double[][] vectors = scaling.apply(examples.rows(), members[c]);
            System.arraycopy(Vectors.centre(vectors), 0, means, c * size, size);
            squares += Arrays.stream(vectors).mapToDouble(Vectors::sumOfSquares).sum();
        }
        double variance = squares / examples.size() / Math.max(1, size);
        return scaling.newState()
                .doubles("means", means)
                .doubles("variance", Math.max(variance, Double.MIN_NORMAL))
                .build();
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        Scaling scaling = Scaling.read(state);
        int classes = scaling.shape().classes();
        double[] means = Stored.finite(state, "means", (long) classes * scaling.size());
        double variance = Stored.positive(state, "variance", 1)[0];
        return features -> {
            double[] vector = scaling.apply(features);
            double[] distances = new double[classes];
            Arrays.setAll(distances, c -> Vectors.squaredDistance(vector, means, c));
            // Measured from the least, so that a variance of next to nothing cannot make them all infinite.
            double least = Arrays.stream(distances).min().orElseThrow();
            Arrays.setAll(distances, c -> (least - distances[c]) / (2 * variance));
            return Scores.fromLogarithms(distances);
        };
    }
}
