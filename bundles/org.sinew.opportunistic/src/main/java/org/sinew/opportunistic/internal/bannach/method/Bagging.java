package org.sinew.opportunistic.internal.bannach.method;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Section 6.4.
 *
 * @param members the best extension for each replica of a sample
 */
public record Bagging(Regions regions, List<Extension> members) {

    private static final int REPLICAS = 10;

    /** Adapts on replicas that are drawn with replacement. */
    public static Bagging of(Adaptation adaptation, Sample sample, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Extension> members = new ArrayList<>();
        for (int replica = 0; replica < REPLICAS; replica++) {
            members.add(adaptation.best(
                    sample.select(random.ints(sample.size(), 0, sample.size()).toArray())));
        }
        return new Bagging(adaptation.regions(), members);
    }

    /** One tree (section 6.4.1): the members' class wherever this share of them agrees, and elsewhere the old one. */
    public Extension merged(double threshold) {
        return new Extension(IntStream.range(0, regions.count())
                .mapToObj(region -> overlay(region, threshold))
                .toList());
    }

    private Subtree overlay(int region, double threshold) {
        List<Subtree> subtrees =
                members.stream().map(member -> member.subtrees().get(region)).toList();
        List<Double> cuts = subtrees.stream()
                .flatMap(subtree -> subtree.cuts().stream())
                .distinct()
                .sorted()
                .toList();
        return Subtree.joining(cuts, value -> {
            double[] votes = new double[regions.classes()];
            subtrees.forEach(subtree -> votes[subtree.decide(value)]++);
            int best = Shares.best(votes);
            return votes[best] / members.size() >= threshold ? best : regions.label(region);
        });
    }
}
