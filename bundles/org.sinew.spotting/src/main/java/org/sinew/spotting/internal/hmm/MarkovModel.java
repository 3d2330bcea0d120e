package org.sinew.spotting.internal.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;

/**
 * A model that begins in its first state, stays or moves one on at each step, and ends in its last (Rabiner 1989). Each
 * state gives independent normal values.
 *
 * @param stays the chance of staying in each state
 */
record MarkovModel(double[][] means, double[][] variances, double[] stays) {
    /** The observations are in units of their channel's deviation. */
    private static final double LEAST_VARIANCE = 0.05;

    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** It begins with each sequence cut into equal parts, one for each state. */
    static MarkovModel trained(List<double[][]> sequences, int states, int rounds) {
        MarkovModel model = estimated(sequences, states, sequence -> {
            double[][] shares = new double[sequence.length][states];
            IntStream.range(0, sequence.length).forEach(t -> shares[t][t * states / sequence.length] = 1);
            return shares;
        });
        for (int round = 0; round < rounds; round++) {
            model = estimated(sequences, states, model::shares);
        }
        return model;
    }

    /** From the chance of each state at each time. Every path leaves each state once, which gives the transitions. */
    private static MarkovModel estimated(List<double[][]> sequences, int states, UnaryOperator<double[][]> sharing) {
        int width = sequences.get(0)[0].length;
        double[] time = new double[states];
        double[][] sums = new double[states][width];
        double[][] squares = new double[states][width];
        for (double[][] sequence : sequences) {
            double[][] shares = sharing.apply(sequence);
            for (int t = 0; t < sequence.length; t++) {
                for (int s = 0; s < states; s++) {
                    time[s] += shares[t][s];
                    for (int c = 0; c < width; c++) {
                        sums[s][c] += shares[t][s] * sequence[t][c];
                        squares[s][c] += shares[t][s] * sequence[t][c] * sequence[t][c];
                    }
                }
            }
        }
        for (int s = 0; s < states; s++) {
            for (int c = 0; c < width; c++) {
                sums[s][c] /= time[s];
                squares[s][c] = Math.max(LEAST_VARIANCE, squares[s][c] / time[s] - sums[s][c] * sums[s][c]);
            }
        }
        return new MarkovModel(
                sums,
                squares,
                DoubleStream.of(time)
                        .map(own -> Math.max(0.01, 1 - sequences.size() / own))
                        .toArray());
    }

    static MarkovModel of(State state, int states, int width) {
        double[] means = state.doubles("means");
        double[] variances = state.doubles("variances");
        double[] stays = state.doubles("stays");
        if (means.length != states * width
                || variances.length != means.length
                || stays.length != states
                || !DoubleStream.of(variances).allMatch(variance -> variance > 0)
                || !DoubleStream.of(stays).allMatch(stay -> stay > 0 && stay < 1)) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
        Function<double[], double[][]> rows = flat -> IntStream.range(0, states)
                .mapToObj(s -> Arrays.copyOfRange(flat, s * width, (s + 1) * width))
                .toArray(double[][]::new);
        return new MarkovModel(rows.apply(means), rows.apply(variances), stays);
    }

    State state() {
        return State.builder()
                .doubles(
                        "means",
                        Stream.of(means).flatMapToDouble(DoubleStream::of).toArray())
                .doubles(
                        "variances",
                        Stream.of(variances).flatMapToDouble(DoubleStream::of).toArray())
                .doubles("stays", stays)
                .build();
    }

    double logLikelihood(double[][] sequence) {
        return forward(emissions(sequence))[sequence.length - 1][stays.length - 1] + leaving(stays.length - 1);
    }

    private double[][] shares(double[][] sequence) {
        double[][] emissions = emissions(sequence);
        double[][] shares = forward(emissions);
        int last = stays.length - 1;
        double whole = shares[sequence.length - 1][last];
        double[] later = IntStream.rangeClosed(0, last)
                .mapToDouble(s -> s == last ? 0 : NEVER)
                .toArray();
        for (int t = sequence.length - 1; t >= 0; t--) {
            for (int s = 0; s <= last; s++) {
                shares[t][s] = StrictMath.exp(shares[t][s] + later[s] - whole);
                later[s] = logSum(
                        staying(s) + emissions[t][s] + later[s],
                        s == last ? NEVER : leaving(s) + emissions[t][s + 1] + later[s + 1]);
            }
        }
        return shares;
    }

    private double[][] forward(double[][] emissions) {
        double[][] forward = new double[emissions.length][stays.length];
        for (int t = 0; t < emissions.length; t++) {
            for (int s = 0; s < stays.length; s++) {
                double begun = s == 0 ? 0 : NEVER;
                forward[t][s] = emissions[t][s]
                        + (t == 0
                                ? begun
                                : logSum(
                                        forward[t - 1][s] + staying(s),
                                        s == 0 ? NEVER : forward[t - 1][s - 1] + leaving(s - 1)));
            }
        }
        return forward;
    }

    private double[][] emissions(double[][] sequence) {
        double[][] emissions = new double[sequence.length][stays.length];
        for (int s = 0; s < stays.length; s++) {
            double constant = DoubleStream.of(variances[s])
                    .map(variance -> StrictMath.log(2 * Math.PI * variance))
                    .sum();
            for (int t = 0; t < sequence.length; t++) {
                double sum = constant;
                for (int c = 0; c < means[s].length; c++) {
                    sum += (sequence[t][c] - means[s][c]) * (sequence[t][c] - means[s][c]) / variances[s][c];
                }
                emissions[t][s] = -sum / 2;
            }
        }
        return emissions;
    }

    private double staying(int state) {
        return StrictMath.log(stays[state]);
    }

    private double leaving(int state) {
        return StrictMath.log1p(-stays[state]);
    }

    static double logSum(double a, double b) {
        double greater = Math.max(a, b);
        return greater == NEVER ? NEVER : greater + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }
}
