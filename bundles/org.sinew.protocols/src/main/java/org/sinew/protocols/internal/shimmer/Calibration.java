package org.sinew.protocols.internal.shimmer;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a sensor's three counts into its unit: the inverse of gain times alignment, applied to counts less offsets. */
record Calibration(double[] offsets, double[][] inverse) {
    static final int BYTES = 21;

    /** Leaves counts as they are. */
    static Calibration none() {
        return new Calibration(new double[3], new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    }

    /** From three offsets, three gains and nine alignments in hundredths. Empty if the memory is blank. */
    static Optional<Calibration> of(ByteBuffer stored, double gainScale) {
        double[] offsets = new double[3];
        double[][] matrix = new double[3][3];
        for (int row = 0; row < 3; row++) {
            offsets[row] = stored.getShort(2 * row);
            for (int column = 0; column < 3; column++) {
                // Whole numbers for now, so that a singular matrix has a determinant of exactly zero.
                matrix[row][column] = (double) stored.getShort(6 + 2 * row) * stored.get(12 + 3 * row + column);
            }
        }
        double determinant = IntStream.range(0, 3)
                .mapToDouble(column -> matrix[0][column] * cofactor(matrix, 0, column))
                .sum();
        double[][] inverse = new double[3][3];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                inverse[column][row] = 100 / gainScale * cofactor(matrix, row, column) / determinant;
            }
        }
        return determinant == 0 ? Optional.empty() : Optional.of(new Calibration(offsets, inverse));
    }

    private static double cofactor(double[][] matrix, int row, int column) {
        double[] first = matrix[(row + 1) % 3];
        double[] second = matrix[(row + 2) % 3];
        return first[(column + 1) % 3] * second[(column + 2) % 3] - first[(column + 2) % 3] * second[(column + 1) % 3];
    }

    /** One axis, from the three counts that begin at an index. */
    double apply(int axis, int[] counts, int from) {
        double value = 0;
        for (int i = 0; i < 3; i++) {
            value += inverse[axis][i] * (counts[from + i] - offsets[i]);
        }
        return value;
    }
}
