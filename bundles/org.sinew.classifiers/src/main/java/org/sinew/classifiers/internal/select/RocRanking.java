package org.sinew.classifiers.internal.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.classifiers.internal.tree.Columns;

/** The ranking of Baños 2012, section 3.1, for any number of classes. */
@Component
@Describe(
        id = "roc-ranking",
        name = "Best features by ROC",
        help =
                "Ranks features by the area under the ROC curve with which each alone tells a class from the rest. The classes take turns to pick their best.",
        parameters = RocRanking.Parameters.class)
public final class RocRanking implements FeatureSelector {
    public record Parameters(
            @Parameter(help = Quota.HELP, byDefault = "0.2", min = 1e-6)
            double keep) {}

    @Override
    public int[] select(Examples examples, Context context) {
        int count = Quota.of(
                context.parameters(Parameters.class).keep(), examples.features().size());
        return IntStream.of(ranked(examples, context)).limit(count).sorted().toArray();
    }

    /** All features, the best first. A mean over classes would fill the top with what tells the one easy class. */
    static int[] ranked(Examples examples, Context context) {
        int width = examples.features().size();
        double[][] areas = new double[width][];
        Columns.forEach(
                examples.rows(),
                context,
                (feature, column) -> areas[feature] =
                        areas(column, examples.labels(), examples.classes().size()));
        List<Iterator<Integer>> wishes = IntStream.range(0, examples.classes().size())
                .mapToObj(c -> IntStream.range(0, width)
                        .boxed()
                        .sorted(Comparator.comparingDouble(feature -> -Math.abs(areas[feature][c] - 0.5)))
                        .iterator())
                .toList();
        Set<Integer> ranked = new LinkedHashSet<>();
        for (int turn = 0; ranked.size() < width; turn++) {
            Iterator<Integer> wish = wishes.get(turn % wishes.size());
            boolean picked = false;
            while (!picked) {
                picked = ranked.add(wish.next());
            }
        }
        return ranked.stream().mapToInt(Integer::intValue).toArray();
    }

    /** For each class, from the sum of its rows' ranks (Mann and Whitney). Equal values share their ranks. */
    static double[] areas(double[] column, int[] labels, int classes) {
        double[] sorted =
                DoubleStream.of(column).map(value -> value + 0.0).sorted().toArray();
        double[] sums = new double[classes];
        double[] sizes = new double[classes];
        for (int row = 0; row < column.length; row++) {
            sums[labels[row]] += (below(sorted, column[row]) + below(sorted, Math.nextUp(column[row])) + 1) / 2.0;
            sizes[labels[row]]++;
        }
        Arrays.setAll(
                sums,
                c -> (sums[c] - sizes[c] * (sizes[c] + 1) / 2) / Math.max(1, sizes[c] * (column.length - sizes[c])));
        return sums;
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
