package org.sinew.classifiers.internal.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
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
import org.sinew.classifiers.internal.Scores;
import org.sinew.classifiers.internal.Stored;
import org.sinew.classifiers.internal.Vectors;

/** Quadratic discriminant analysis, with shrunk covariances of the standardised features. */
@Component
@Describe(
        id = "qda",
        name = "Quadratic discriminant analysis",
        help = "Models each class as a normal distribution with a covariance of its own.",
        parameters = QuadraticDiscriminant.Parameters.class)
public final class QuadraticDiscriminant implements Classifier {
    /** The most values in all covariances together: 200 MB of them. */
    private static final long MAX_VALUES = 25_000_000;

    /** A class whose mean variance is below this consists of one point. */
    private static final double NO_SPREAD = 1e-24;

    public record Parameters(
            @Parameter(help = Covariance.SHRINKAGE, min = 0, max = 1)
            OptionalDouble shrinkage) {}

    private record Normal(double[] mean, Factor factor, double constant) {
        double logDensity(double[] vector) {
            double[] offset = new double[vector.length];
            Arrays.setAll(offset, i -> vector[i] - mean[i]);
            return constant - Vectors.sumOfSquares(factor.whiten(offset)) / 2;
        }
    }

    @Override
    public State train(Examples examples, Context context) {
        OptionalDouble shrinkage = context.parameters(Parameters.class).shrinkage();
        Scaling scaling = Scaling.learn(examples, true);
        int[][] members = scaling.shape().members(examples.labels());
        checkSize(scaling.size(), members.length);
        double pooledVariance = pooledVariance(examples, scaling, members);
        State[] normals = new State[members.length];
        Progress progress = new Progress(context, members.length);
        context.forEach(members.length, c -> {
            double[][] vectors = scaling.apply(examples.rows(), members[c]);
            double[] mean = Vectors.centre(vectors);
            Covariance covariance = new Covariance(scaling.size());
            covariance.add(vectors);
            Factor factor = covariance.meanVariance() < NO_SPREAD
                    ? covariance.factor(1, pooledVariance)
                    : covariance.factor(shrinkage.orElseGet(covariance::estimateShrinkage), covariance.meanVariance());
            normals[c] = State.builder()
                    .doubles("mean", mean)
                    .doubles("cholesky", factor.packed())
                    .build();
            progress.advance(1);
        });
        return scaling.newState().states("normals", List.of(normals)).build();
    }

    @Override
    public TrainedClassifier restore(State state, Context context) {
        Scaling scaling = Scaling.read(state);
        List<State> stored = state.states("normals");
        double[] logPriors = scaling.shape().logPriors();
        Stored.require(stored.size() == logPriors.length, "normals");
        Normal[] normals = new Normal[stored.size()];
        for (int c = 0; c < normals.length; c++) {
            Factor factor = Factor.read(stored.get(c), scaling.size());
            double[] mean = Stored.finite(stored.get(c), "mean", scaling.size());
            normals[c] = new Normal(mean, factor, logPriors[c] - factor.logDeterminant());
        }
        return features -> {
            double[] vector = scaling.apply(features);
            double[] logarithms = new double[normals.length];
            Arrays.setAll(logarithms, c -> normals[c].logDensity(vector));
            return Scores.fromLogarithms(logarithms);
        };
    }

    private static void checkSize(int features, int classes) {
        Covariance.checkSize(features);
        long values = classes * Factor.length(features);
        if (values > MAX_VALUES) {
            throw new BadInputException("the covariances of " + features + " features in " + classes + " classes have "
                    + values + " values, and the limit is " + MAX_VALUES + "; use fewer features, or lda");
        }
    }

    private static double pooledVariance(Examples examples, Scaling scaling, int[][] members) {
        double squares = 0;
        for (int[] rows : members) {
            double[][] vectors = scaling.apply(examples.rows(), rows);
            Vectors.centre(vectors);
            squares += Arrays.stream(vectors).mapToDouble(Vectors::sumOfSquares).sum();
        }
        return squares / examples.size() / Math.max(1, scaling.size());
    }
}
