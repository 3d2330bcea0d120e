package org.sinew.fusion.internal;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;

/** Baños 2014, section 2.2.4, which leaves ties open. */
@Component
@Describe(
        id = "majority-vote",
        name = "Majority vote",
        help = "Each sensor that is present has one vote. A tie goes to the higher sum of scores.")
public final class MajorityVote implements FusionStrategy {
    @Override
    public Decision fuse(Ballot ballot, Context context) {
        List<String> classes = ballot.classes();
        double[] shares = new double[classes.size()];
        double[] support = new double[classes.size()];
        int voters = 0;
        for (Decision vote : ballot.votes().values()) {
            int choice = classes.indexOf(vote.activity());
            // A lane that has rejected all classes abstains.
            if (choice >= 0) {
                shares[choice]++;
                voters++;
            }
            Arrays.setAll(support, c -> support[c] + vote.scores()[c]);
        }
        if (voters == 0) {
            Arrays.fill(shares, 1.0 / shares.length);
            return new Decision(ballot.span(), Decision.NULL_CLASS, 0, shares);
        }
        int best = 0;
        for (int c = 0; c < shares.length; c++) {
            shares[c] /= voters;
            if (shares[c] > shares[best] || (shares[c] == shares[best] && support[c] > support[best])) {
                best = c;
            }
        }
        return new Decision(ballot.span(), classes.get(best), shares[best], shares);
    }
}
