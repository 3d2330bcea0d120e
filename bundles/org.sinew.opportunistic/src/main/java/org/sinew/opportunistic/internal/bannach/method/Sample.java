package org.sinew.opportunistic.internal.bannach.method;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows to adapt on.
 *
 * @param old each row's features that the tree knows
 * @param added each row's value of the new feature
 * @param answers each row's class as the user gave it, or {@link #UNKNOWN}
 */
public record Sample(double[][] old, double[] added, int[] answers) {

    public static final int UNKNOWN = -1;

    public int size() {
        return added.length;
    }

    /** The rows with the new feature at their end. */
    public double[][] joined() {
        double[][] rows = new double[size()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Arrays.copyOf(old[row], old[row].length + 1);
            rows[row][old[row].length] = added[row];
        }
        return rows;
    }

    /** With only the first {@code count} of its answers. */
    public Sample withFirstAnswers(int count) {
        int[] kept = answers.clone();
        answered().skip(count).forEach(row -> kept[row] = UNKNOWN);
        return new Sample(old, added, kept);
    }

    /** With all its answers but the first {@code count}. */
    public Sample withoutFirstAnswers(int count) {
        int[] kept = answers.clone();
        answered().limit(count).forEach(row -> kept[row] = UNKNOWN);
        return new Sample(old, added, kept);
    }

    public IntStream answered() {
        return IntStream.range(0, size()).filter(row -> answers[row] != UNKNOWN);
    }

    /** These rows, which may repeat. */
    public Sample select(int[] rows) {
        return new Sample(
                IntStream.of(rows).mapToObj(row -> old[row]).toArray(double[][]::new),
                IntStream.of(rows).mapToDouble(row -> added[row]).toArray(),
                IntStream.of(rows).map(row -> answers[row]).toArray());
    }
}
