package org.sinew.opportunistic.internal.bannach.method;

import java.util.BitSet;

/** Section 7.4: the user's answers, where an extension and the old tree disagree, weed out bad extensions. */
public final class FaultReduction {

    /** How many of the best solutions are put to the test. */
    public static final int CANDIDATES = 3;

    private static final double LEAST_RIGHT = 0.75;

    private final Regions regions;
    private final int disagreements;
    private final BitSet asked = new BitSet();

    /** Each extension is tested on at most so many disagreements. */
    public FaultReduction(Regions regions, int disagreements) {
        this.regions = regions;
        this.disagreements = disagreements;
    }

    /** Tests on the first answered rows on which the two disagree. If there is none, nothing speaks against it. */
    public boolean passes(Extension extension, Sample sample) {
        int tested = 0;
        int right = 0;
        for (int row = 0; row < sample.size() && tested < disagreements; row++) {
            int proposed = extension.decide(regions.tree(), sample.old()[row], sample.added()[row]);
            if (sample.answers()[row] != Sample.UNKNOWN && proposed != regions.decide(sample.old()[row])) {
                asked.set(row);
                tested++;
                right += proposed == sample.answers()[row] ? 1 : 0;
            }
        }
        return right >= LEAST_RIGHT * tested;
    }

    /** The answers that the tests have used so far. One that serves several counts once. */
    public int answersUsed() {
        return asked.cardinality();
    }
}
