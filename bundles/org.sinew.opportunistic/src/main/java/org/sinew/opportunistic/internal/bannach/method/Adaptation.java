package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.opportunistic.internal.Ward;

/**
 * Figure 7.1b: for each level of Ward's clustering, label the clusters, extend the leaves and rate the result.
 *
 * @param stretch multiplies the new feature for clustering
 */
public record Adaptation(Regions regions, Policy policy, double stretch) {

    /** For each group of clusters. */
    private static final int SEARCH_STEPS = 2000;

    private static final double ROUNDING = 1e-9;

    public Adaptation(Regions regions, Policy policy) {
        this(regions, policy, 1);
    }

    /** The different solutions that promise a gain, the best first. Of two as good, the one with fewer clusters. */
    public List<Solution> solutions(Sample sample) {
        double[][] points = sample.joined();
        Stream.of(points).forEach(point -> point[point.length - 1] *= stretch);
        Ward ward = new Ward(points);
        int[] regionOf =
                Stream.of(sample.old()).mapToInt(regions.tree()::leafOf).toArray();
        List<Leaf> leaves = IntStream.range(0, regions.count())
                .mapToObj(region -> new Leaf(regions, region, regionOf, sample.added(), policy.plausibility()))
                .toList();
        Optional<SingleClusterRegions> single = policy.infer()
                ? Optional.of(new SingleClusterRegions(regions, sample.old(), policy.leafSize()))
                : Optional.empty();
        int most = Math.min(sample.size(), policy.clusters().orElse((5 * regions.classes() + 3) / 4));
        Map<Extension, Solution> found = new LinkedHashMap<>();
        for (int clusters = 2; clusters <= most; clusters++) {
            int[] clusterOf = ward.cut(clusters);
            int[] labels = preLabels(sample, clusterOf, clusters);
            if (single.isPresent()) {
                label(labels, single.get().evidence(clusterOf, clusters));
            }
            if (policy.search()) {
                labels = new DependencyGraph(projection(clusterOf, clusters, regionOf), regions.shares())
                        .complete(labels, SEARCH_STEPS);
            }
            List<Subtree> subtrees = new ArrayList<>();
            double gain = 0;
            for (int region = 0; region < leaves.size(); region++) {
                Leaf.Rated rated = leaves.get(region).extend(clusterOf, labels);
                subtrees.add(rated.subtree());
                gain += regions.weight(region) * rated.gain();
            }
            if (gain > ROUNDING) {
                Extension extension = new Extension(subtrees);
                found.putIfAbsent(extension, new Solution(extension, clusters, gain));
            }
        }
        return found.values().stream().sorted(Solution.BEST_FIRST).toList();
    }

    /** The best solution's extension, or the tree as it was. */
    public Extension best(Sample sample) {
        return solutions(sample).stream().findFirst().map(Solution::extension).orElseGet(() -> Extension.none(regions));
    }

    /** Section 7.3. */
    private int[] preLabels(Sample sample, int[] clusterOf, int clusters) {
        double[][] answers = new double[clusters][regions.classes()];
        sample.answered().forEach(row -> answers[clusterOf[row]][sample.answers()[row]]++);
        int[] labels = new int[clusters];
        Arrays.fill(labels, Sample.UNKNOWN);
        label(labels, answers);
        return labels;
    }

    /** Gives each cluster that has no label yet the class with the most evidence, if there is any. */
    private static void label(int[] labels, double[][] evidence) {
        for (int cluster = 0; cluster < labels.length; cluster++) {
            int best = Shares.best(evidence[cluster]);
            if (labels[cluster] == Sample.UNKNOWN && evidence[cluster][best] > 0) {
                labels[cluster] = best;
            }
        }
    }

    private int[][] projection(int[] clusterOf, int clusters, int[] regionOf) {
        int[][] counts = new int[clusters][regions.count()];
        for (int row = 0; row < clusterOf.length; row++) {
            counts[clusterOf[row]][regionOf[row]]++;
        }
        return counts;
    }
}
