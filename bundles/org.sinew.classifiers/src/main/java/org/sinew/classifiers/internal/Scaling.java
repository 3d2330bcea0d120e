package org.sinew.classifiers.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sinew.api.State;
import org.sinew.api.feature.Examples;

/**
 * Brings feature vectors into the space in which a classifier works. Features that were constant in training are left
 * out, and no value there is so large that a sum of squares could overflow.
 */
public final class Scaling {
    /** The help text of the parameter that chooses between the two kinds of scaling. */
    public static final String STANDARDISE =
            "Gives every feature mean 0 and standard deviation 1, as measured on the training windows.";

    private static final double LARGEST = 1e100;

    /** A feature whose standard deviation is below this share of its size varies by rounding alone. */
    private static final double ROUNDING = 1e-15;

    private final Shape shape;
    private final int[] kept;
    private final double[] centres;
    private final double[] scales;

    private Scaling(Shape shape, int[] kept, double[] centres, double[] scales) {
        this.shape = shape;
        this.kept = kept;
        this.centres = centres;
        this.scales = scales;
    }

    /** Without {@code standardise}, values stay as they are or, if extreme, are all divided by one number. */
    public static Scaling learn(Examples examples, boolean standardise) {
        Shape shape = Shape.of(examples);
        double[][] rows = examples.rows();
        double[] units = units(rows);
        double[] means = means(rows, units);
        double[] deviations = deviations(rows, units, means);
        int[] kept = IntStream.range(0, units.length)
                .filter(f -> deviations[f] > ROUNDING)
                .toArray();
        double[] centres = new double[kept.length];
        double[] scales = new double[kept.length];
        if (standardise) {
            Arrays.setAll(centres, i -> clamp(means[kept[i]] * units[kept[i]], Double.MAX_VALUE));
            Arrays.setAll(
                    scales,
                    i -> Math.max(Double.MIN_VALUE, clamp(deviations[kept[i]] * units[kept[i]], Double.MAX_VALUE)));
        } else {
            double unit = Arrays.stream(kept).mapToDouble(f -> units[f]).max().orElse(1);
            Arrays.fill(scales, unit > LARGEST / 2 || unit < 1 / LARGEST ? unit : 1);
        }
        return new Scaling(shape, kept, centres, scales);
    }

    public static Scaling read(State state) {
        Shape shape = Shape.read(state);
        int size = state.ints("kept-features").length;
        return new Scaling(
                shape,
                Stored.indices(state, "kept-features", size, shape.features()),
                Stored.finite(state, "centres", size),
                Stored.positive(state, "scales", size));
    }

    /** Begins a state with the shape and this scaling in it. */
    public State.Builder newState() {
        return shape.newState()
                .ints("kept-features", kept)
                .doubles("centres", centres)
                .doubles("scales", scales);
    }

    public boolean isSameAs(Scaling other) {
        return shape.features() == other.shape.features()
                && shape.classes() == other.shape.classes()
                && Arrays.equals(kept, other.kept)
                && Arrays.equals(centres, other.centres)
                && Arrays.equals(scales, other.scales);
    }

    public Shape shape() {
        return shape;
    }

    /** The length of a scaled vector, which can be 0. */
    public int size() {
        return kept.length;
    }

    /** What the value at an index of a scaled vector was divided by. */
    public double scale(int index) {
        return scales[index];
    }

    public double[] apply(double[] vector) {
        shape.check(vector);
        double[] scaled = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            double value = vector[kept[i]];
            double offset = value - centres[i];
            double quotient =
                    Double.isInfinite(offset) ? value / scales[i] - centres[i] / scales[i] : offset / scales[i];
            scaled[i] = clamp(quotient, LARGEST);
        }
        return scaled;
    }

    /** The scaled vectors of the chosen rows. */
    public double[][] apply(double[][] rows, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(row -> apply(rows[row])).toArray(double[][]::new);
    }

    private static double clamp(double value, double limit) {
        return value > limit ? limit : Math.max(value, -limit);
    }

    /** For each feature, a power of two near its largest value: dividing by it is exact, and makes sums safe. */
    private static double[] units(double[][] rows) {
        double[] units = new double[rows[0].length];
        for (double[] row : rows) {
            for (int f = 0; f < units.length; f++) {
                units[f] = Math.max(units[f], Math.abs(row[f]));
            }
        }
        Arrays.setAll(units, f -> Math.scalb(1.0, Math.getExponent(units[f])));
        return units;
    }

    /** Sums the differences from the first row, so that the mean of a constant is that constant. */
    private static double[] means(double[][] rows, double[] units) {
        double[] first = new double[units.length];
        Arrays.setAll(first, f -> rows[0][f] / units[f]);
        double[] sums = new double[units.length];
        for (double[] row : rows) {
            for (int f = 0; f < units.length; f++) {
                sums[f] += row[f] / units[f] - first[f];
            }
        }
        Arrays.setAll(sums, f -> first[f] + sums[f] / rows.length);
        return sums;
    }

    private static double[] deviations(double[][] rows, double[] units, double[] means) {
        double[] sums = new double[units.length];
        for (double[] row : rows) {
            for (int f = 0; f < units.length; f++) {
                double offset = row[f] / units[f] - means[f];
                sums[f] += offset * offset;
            }
        }
        Arrays.setAll(sums, f -> Math.sqrt(sums[f] / rows.length));
        return sums;
    }
}
