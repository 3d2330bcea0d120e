package org.sinew.classifiers.internal.svm;

import java.util.Arrays;
import java.util.BitSet;
import org.sinew.api.State;
import org.sinew.api.decision.TrainedClassifier;
import org.sinew.classifiers.internal.Scaling;
import org.sinew.classifiers.internal.Scores;
import org.sinew.classifiers.internal.Stored;
import org.sinew.classifiers.internal.Vectors;

/** Scores each class by its worst margin against any other, so a class that wins all its duels scores highest. */
final class TrainedMachine implements TrainedClassifier {
    /** With two classes, a vector on the edge of the margin scores 0.98. */
    private static final double STEEPNESS = 2;

    private final Scaling scaling;
    private final double gamma;
    private final int vectorCount;
    private final double[] vectors;
    private final int[] termStarts;
    private final int[] termVectors;
    private final double[] coefficients;
    private final double[] biases;

    TrainedMachine(State state) {
        scaling = Scaling.read(state);
        int classes = scaling.shape().classes();
        long pairs = classes * (classes - 1L) / 2;
        gamma = Stored.between(state, "gamma", 1, 0, Double.MAX_VALUE)[0];
        biases = Stored.finite(state, "biases", pairs);
        termStarts = Stored.starts(state, "term-starts", pairs);
        int terms = termStarts[biases.length];
        vectorCount = state.integer("vector-count");
        Stored.require(vectorCount >= 0 && vectorCount <= terms, "vector-count");
        vectors = Stored.finite(state, "vectors", (long) vectorCount * scaling.size());
        termVectors = Stored.indices(state, "term-vectors", terms, vectorCount);
        coefficients = Stored.finite(state, "coefficients", terms);
    }

    /** Keeps each support vector once. The duels are in the order (0, 1), (0, 2) and so on to (1, 2) and beyond. */
    static State store(Scaling scaling, double[][] rows, double gamma, Duel[] duels) {
        int[] termRows = Arrays.stream(duels)
                .flatMapToInt(duel -> Arrays.stream(duel.rows()))
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(termRows).forEach(used::set);
        int[] support = used.stream().toArray();
        int[] starts = new int[duels.length + 1];
        for (int p = 0; p < duels.length; p++) {
            starts[p + 1] = starts[p] + duels[p].rows().length;
        }
        return scaling.newState()
                .doubles("gamma", gamma)
                .ints("vector-count", support.length)
                .doubles("vectors", Vectors.table(scaling, rows, support))
                .ints("term-starts", starts)
                .ints(
                        "term-vectors",
                        Arrays.stream(termRows)
                                .map(row -> Arrays.binarySearch(support, row))
                                .toArray())
                .doubles(
                        "coefficients",
                        Arrays.stream(duels)
                                .flatMapToDouble(duel -> Arrays.stream(duel.coefficients()))
                                .toArray())
                .doubles("biases", Arrays.stream(duels).mapToDouble(Duel::bias).toArray())
                .build();
    }

    @Override
    public double[] scores(double[] features) {
        double[] vector = scaling.apply(features);
        double[] kernel = new double[vectorCount];
        Arrays.setAll(kernel, v -> Math.exp(-gamma * Vectors.squaredDistance(vector, vectors, v)));
        double[] worst = new double[scaling.shape().classes()];
        Arrays.fill(worst, Double.POSITIVE_INFINITY);
        int pair = 0;
        for (int first = 0; first < worst.length; first++) {
            for (int second = first + 1; second < worst.length; second++) {
                double evidence = STEEPNESS * margin(pair++, kernel);
                worst[first] = Math.min(worst[first], evidence);
                worst[second] = Math.min(worst[second], -evidence);
            }
        }
        return Scores.fromLogarithms(worst);
    }

    private double margin(int pair, double[] kernel) {
        double sum = biases[pair];
        for (int term = termStarts[pair]; term < termStarts[pair + 1]; term++) {
            sum += coefficients[term] * kernel[termVectors[term]];
        }
        return sum;
    }
}
