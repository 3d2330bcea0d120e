package org.sinew.classifiers.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.classifiers.internal.tree.Columns;

/** Keeps features in the order of their merit, so that of two alike the more telling one stays. */
@Component
@Describe(
        id = "correlation-filter",
        name = "Drop correlated features",
        help =
                "Goes through the features from the best by ROC ranking down, and drops each that is too like one that it kept.",
        parameters = Correlation.Parameters.class)
public final class Correlation implements FeatureSelector {
    public record Parameters(
            @Parameter(
                    help = "The greatest size of Pearson's correlation between two kept features.",
                    byDefault = "0.95",
                    min = 0,
                    max = 1)
            double limit) {}

    @Override
    public int[] select(Examples examples, Context context) {
        double limit = context.parameters(Parameters.class).limit();
        float[][] units = new float[examples.features().size()][];
        Columns.forEach(examples.rows(), context, (feature, column) -> units[feature] = unit(column));
        List<Integer> kept = new ArrayList<>();
        int[] ranked = RocRanking.ranked(examples, context);
        for (int r = 0; r < ranked.length; r++) {
            float[] own = units[ranked[r]];
            if (own.length > 0
                    && kept.stream().allMatch(other -> Math.min(1, Math.abs(dot(own, units[other]))) <= limit)) {
                kept.add(ranked[r]);
            }
            context.progress((r + 1.0) / ranked.length);
        }
        return kept.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** Centred and of length 1, so that a product of two is their correlation; empty for a constant. */
    private static float[] unit(double[] column) {
        if (DoubleStream.of(column).allMatch(value -> value == column[0])) {
            return new float[0];
        }
        double mean = DoubleStream.of(column).average().orElseThrow();
        double length = Math.sqrt(DoubleStream.of(column)
                .map(value -> (value - mean) * (value - mean))
                .sum());
        float[] unit = new float[column.length];
        for (int row = 0; row < unit.length; row++) {
            unit[row] = (float) ((column[row] - mean) / length);
        }
        return unit;
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int row = 0; row < a.length; row++) {
            sum += a[row] * b[row];
        }
        return sum;
    }
}
