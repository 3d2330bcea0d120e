package org.sinew.opportunistic.internal.bannach.method;

import java.util.OptionalInt;

/**
 * How clusters are labelled after pre-labelling, and how much risk is taken.
 *
 * @param infer whether single-cluster regions label clusters
 * @param search whether the similarity search labels those that are left
 * @param leafSize the fewest rows in a single-cluster region: the thesis's B
 * @param plausibility the most that an extended region may have: the thesis's plTH
 * @param clusters the most that are tried; if empty, a quarter more than the classes
 */
public record Policy(boolean infer, boolean search, int leafSize, double plausibility, OptionalInt clusters) {

    public static Policy inferring(double plausibility) {
        return new Policy(true, false, 2, plausibility, OptionalInt.empty());
    }

    public static Policy searching(double plausibility) {
        return new Policy(false, true, 2, plausibility, OptionalInt.empty());
    }
}
