package org.sinew.opportunistic.internal.bannach.method;

import java.util.Comparator;

/** An extension, the number of clusters that it came from, and the gain of accuracy that it promises. */
public record Solution(Extension extension, int clusters, double gain) {

    /** The greatest gain first. */
    public static final Comparator<Solution> BEST_FIRST =
            Comparator.comparingDouble(Solution::gain).reversed();
}
