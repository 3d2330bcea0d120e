package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sinew.api.State;

/** The mean and standard deviation of each of several series. */
final class Scale {
    /** A spread this small beside the mean is the rounding error of a constant. */
    private static final double ROUNDING = 1e-12;

    private final double[] means;
    private final double[] spreads;

    private Scale(double[] means, double[] spreads) {
        this.means = means;
        this.spreads = spreads;
    }

    /** Over all the pieces, each of which has an array for each series. */
    static Scale of(List<double[][]> pieces) {
        int count = pieces.get(0).length;
        double[] means = new double[count];
        double[] spreads = new double[count];
        for (int c = 0; c < count; c++) {
            SummaryStatistics values = new SummaryStatistics();
            for (double[][] piece : pieces) {
                Arrays.stream(piece[c]).forEach(values::addValue);
            }
            double spread = Math.sqrt(values.getPopulationVariance());
            means[c] = values.getMean();
            spreads[c] = spread > ROUNDING * Math.abs(means[c]) ? spread : 0;
        }
        return new Scale(means, spreads);
    }

    static Scale read(State state, int count) {
        return new Scale(Stored.finite(state, "means", count), Stored.finite(state, "spreads", count));
    }

    State state() {
        return State.builder()
                .doubles("means", means)
                .doubles("spreads", spreads)
                .build();
    }

    int size() {
        return means.length;
    }

    boolean varies(int series) {
        return spreads[series] > 0;
    }

    /** In standard deviations from the mean; 0 for a constant. */
    double standard(int series, double value) {
        return varies(series) ? (value - means[series]) / spreads[series] : 0;
    }

    double[][] standard(double[][] piece) {
        return each(piece, true);
    }

    double[][] original(double[][] piece) {
        return each(piece, false);
    }

    private double[][] each(double[][] piece, boolean forwards) {
        double[][] result = new double[piece.length][piece[0].length];
        for (int c = 0; c < piece.length; c++) {
            for (int t = 0; t < piece[c].length; t++) {
                result[c][t] = forwards ? standard(c, piece[c][t]) : means[c] + spreads[c] * piece[c][t];
            }
        }
        return result;
    }
}
