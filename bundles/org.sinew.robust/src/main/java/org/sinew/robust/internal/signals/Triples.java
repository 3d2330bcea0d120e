package org.sinew.robust.internal.signals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sinew.api.data.Block;

/** A series of vectors, as one array for each axis. */
record Triples(double[][] axes) {
    private static final int POWER_STEPS = 6;

    /** Any number of axes, though the directions below are for three. */
    static Triples of(Block block, List<Integer> channels) {
        return new Triples(channels.stream().map(block::channel).toArray(double[][]::new));
    }

    int size() {
        return axes[0].length;
    }

    /** Over the samples that have every axis; NaN if there are none. */
    double[] mean() {
        double[] sums = new double[axes.length];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            if (isWhole(i)) {
                count++;
                for (int a = 0; a < axes.length; a++) {
                    sums[a] += axes[a][i];
                }
            }
        }
        for (int a = 0; a < axes.length; a++) {
            sums[a] /= count;
        }
        return sums;
    }

    boolean isWhole(int sample) {
        for (double[] axis : axes) {
            if (Double.isNaN(axis[sample])) {
                return false;
            }
        }
        return true;
    }

    Triples minus(double[] vector) {
        double[][] shifted = new double[axes.length][size()];
        for (int a = 0; a < axes.length; a++) {
            for (int i = 0; i < size(); i++) {
                shifted[a][i] = axes[a][i] - vector[a];
            }
        }
        return new Triples(shifted);
    }

    /** From each sample to the next, times a rate. The first is missing. */
    Triples change(double rateHz) {
        double[][] steps = new double[axes.length][size()];
        for (int a = 0; a < axes.length; a++) {
            for (int i = 0; i < size(); i++) {
                steps[a][i] = i == 0 ? Double.NaN : (axes[a][i] - axes[a][i - 1]) * rateHz;
            }
        }
        return new Triples(steps);
    }

    double[] dot(Triples other) {
        double[] products = new double[size()];
        for (int a = 0; a < axes.length; a++) {
            for (int i = 0; i < products.length; i++) {
                products[i] += axes[a][i] * other.axes[a][i];
            }
        }
        return products;
    }

    double[] norm() {
        double[] lengths = dot(this);
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Math.sqrt(lengths[i]);
        }
        return lengths;
    }

    double[] along(double[] direction) {
        double[] parts = new double[size()];
        for (int a = 0; a < axes.length; a++) {
            for (int i = 0; i < parts.length; i++) {
                parts[i] += axes[a][i] * direction[a];
            }
        }
        return parts;
    }

    /** The length of what is left at right angles to a direction. */
    double[] across(double[] direction) {
        double[] along = along(direction);
        double[] rest = dot(this);
        for (int i = 0; i < rest.length; i++) {
            rest[i] = Math.sqrt(Math.max(0, rest[i] - along[i] * along[i]));
        }
        return rest;
    }

    /** (this × other) · direction. */
    double[] twist(Triples other, double[] direction) {
        double[] twists = new double[size()];
        for (int a = 0; a < 3; a++) {
            int b = (a + 1) % 3;
            int c = (a + 2) % 3;
            for (int i = 0; i < twists.length; i++) {
                twists[i] += direction[a] * (axes[b][i] * other.axes[c][i] - axes[c][i] * other.axes[b][i]);
            }
        }
        return twists;
    }

    /** The mean outer product: the covariance, if the mean was taken off. */
    double[][] moments() {
        double[][] sums = new double[axes.length][axes.length];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            if (isWhole(i)) {
                count++;
                for (int a = 0; a < axes.length; a++) {
                    for (int b = 0; b < axes.length; b++) {
                        sums[a][b] += axes[a][i] * axes[b][i];
                    }
                }
            }
        }
        for (double[] row : sums) {
            for (int b = 0; b < row.length; b++) {
                row[b] /= count;
            }
        }
        return sums;
    }

    /**
     * The direction of the greatest movement about the mean, which must have been taken off. Of its two senses, the one
     * with the longer tail is chosen, since that does not depend on the sensor's axes.
     */
    double[] mainAxis() {
        double[][] matrix = moments();
        // Squaring leaves the first eigenvector in every column.
        for (int step = 0; step < POWER_STEPS; step++) {
            matrix = squared(matrix);
        }
        int best = 0;
        for (int a = 1; a < axes.length; a++) {
            best = matrix[a][a] > matrix[best][best] ? a : best;
        }
        double[] axis = unit(matrix[best]);
        double skew = 0;
        for (double part : along(axis)) {
            skew += Double.isNaN(part) ? 0 : part * part * part;
        }
        return skew >= 0 ? axis : DoubleStream.of(axis).map(part -> -part).toArray();
    }

    /** Zero for a vector of no length. */
    static double[] unit(double[] vector) {
        double squares = 0;
        for (double part : vector) {
            squares += part * part;
        }
        double[] unit = vector.clone();
        for (int a = 0; squares > 0 && a < unit.length; a++) {
            unit[a] /= Math.sqrt(squares);
        }
        return unit;
    }

    private static double[][] squared(double[][] matrix) {
        double trace = Double.MIN_NORMAL;
        for (int a = 0; a < matrix.length; a++) {
            trace += matrix[a][a];
        }
        double[][] square = new double[matrix.length][matrix.length];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                for (int c = 0; c < matrix.length; c++) {
                    square[a][b] += matrix[a][c] / trace * (matrix[c][b] / trace);
                }
            }
        }
        return square;
    }
}
