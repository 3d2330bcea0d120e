package org.sinew.opportunistic.internal.bannach.method;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree extended by one feature (section 5.5.3).
 *
 * @param subtrees one for each region; a region that is left alone has a leaf of its own class
 */
public record Extension(List<Subtree> subtrees) {

    public Extension {
        subtrees = List.copyOf(subtrees);
    }

    /** The tree as it was. */
    public static Extension none(Regions regions) {
        return new Extension(IntStream.range(0, regions.count())
                .mapToObj(region -> Subtree.leaf(regions.label(region)))
                .toList());
    }

    public int decide(Tree tree, double[] old, double added) {
        return subtrees.get(tree.leafOf(old)).decide(added);
    }

    /** How many of the regions it changes. */
    public long changes(Regions regions) {
        return IntStream.range(0, regions.count())
                .filter(region -> !subtrees.get(region).equals(Subtree.leaf(regions.label(region))))
                .count();
    }
}
