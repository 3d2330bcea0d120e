package org.sinew.classifiers.internal.select;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.classifiers.internal.tree.Columns;

@Component
@Describe(
        id = "zero-variance",
        name = "Drop constant features",
        help = "Drops the features that have one value in all, or nearly all, training windows.",
        parameters = ZeroVariance.Parameters.class)
public final class ZeroVariance implements FeatureSelector {
    public record Parameters(
            @Parameter(
                    help = "A feature is dropped if one value has at least this share of the windows.",
                    byDefault = "1",
                    min = 0.51,
                    max = 1)
            double share) {}

    @Override
    public int[] select(Examples examples, Context context) {
        double share = context.parameters(Parameters.class).share();
        boolean[] varies = new boolean[examples.features().size()];
        Columns.forEach(examples.rows(), context, (feature, column) -> {
            // A value that has the majority is the median.
            double median = DoubleStream.of(column).sorted().toArray()[column.length / 2];
            varies[feature] = (double) DoubleStream.of(column)
                            .filter(value -> value == median)
                            .count()
                    < share * column.length;
        });
        return IntStream.range(0, varies.length)
                .filter(feature -> varies[feature])
                .toArray();
    }
}
