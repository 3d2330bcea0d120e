package org.sinew.classifiers.internal.gaussian;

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

/** Gaussian naive Bayes, on standardised features so that one amount of smoothing suits them all. */
@Component
@Describe(
        id = "naive-bayes",
        name = "Naive Bayes",
        help = "Models each feature of each class as a normal distribution of its own.",
        parameters = NaiveBayes.Parameters.class)
public final class NaiveBayes implements Classifier {
    public record Parameters(
            @Parameter(
                    help = "The share of a feature's overall variance that is added to its variance in each class.",
                    byDefault = "1e-9",
                    min = 1e-15,
                    max = 1)
            double smoothing) {}

    @Override
    public State train(Examples examples, Context context) {
        Scaling scaling = Scaling.learn(examples, true);
        int[][] members = scaling.shape().members(examples.labels());
        int size = scaling.size();
        double[] means = new double[members.length * size];
        double[] variances = new double[means.length];
        Arrays.fill(variances, context.parameters(Parameters.class).smoothing());
        for (int c = 0; c < members.length; c++) {
            double[][] vectors = scaling.apply(examples.rows(), members[c]);
            System.arraycopy(Vectors.centre(vectors), 0, means, c * size, size);
            for (double[] vector : vectors) {
                for (int f = 0; f < size; f++) {
                    variances[c * size + f] += vector[f] * vector[f] / vectors.length;
                }
            }
        }
        return scaling.newState()
                .doubles("means", means)
                .doubles("variances", variances)
                .build();
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        Scaling scaling = Scaling.read(state);
        int size = scaling.size();
        double[] means = Stored.finite(state, "means", (long) scaling.shape().classes() * size);
        double[] variances = Stored.positive(state, "variances", means.length);
        double[] constants = scaling.shape().logPriors();
        for (int i = 0; i < variances.length; i++) {
            constants[i / size] -= Math.log(variances[i]) / 2;
        }
        return features -> {
            double[] vector = scaling.apply(features);
            double[] logarithms = constants.clone();
            for (int c = 0; c < logarithms.length; c++) {
                for (int f = 0; f < size; f++) {
                    double offset = vector[f] - means[c * size + f];
                    logarithms[c] -= offset * offset / variances[c * size + f] / 2;
                }
            }
            return Scores.fromLogarithms(logarithms);
        };
    }
}
