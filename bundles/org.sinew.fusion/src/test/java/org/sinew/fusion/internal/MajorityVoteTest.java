package org.sinew.fusion.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Ballot;
import org.sinew.testkit.TestContext;

class MajorityVoteTest {
    private static final Span SPAN = new Span(0, 5);
    private static final List<String> CLASSES = List.of("run", "sit", "walk");

    private static Decision vote(double... scores) {
        return Decision.best(SPAN, CLASSES, scores);
    }

    private static Decision fuse(Decision... votes) {
        Map<String, Decision> byLane = new LinkedHashMap<>();
        for (Decision vote : votes) {
            byLane.put("lane" + byLane.size(), vote);
        }
        return new MajorityVote().fuse(new Ballot(SPAN, CLASSES, byLane), TestContext.empty());
    }

    @Test
    void twoDoubtfulVotesBeatOneSureVote() {
        Decision decision = fuse(vote(1, 0, 0), vote(0.3, 0.3, 0.4), vote(0.3, 0.3, 0.4));

        assertThat(decision.activity()).isEqualTo("walk");
        assertThat(decision.scores()).containsExactly(1 / 3.0, 0, 2 / 3.0);
    }

    @Test
    void tieGoesToTheHigherSumOfScores() {
        Decision decision = fuse(vote(0.6, 0, 0.4), vote(0.1, 0, 0.9));

        assertThat(decision.activity()).isEqualTo("walk");
        assertThat(decision.confidence()).isEqualTo(0.5);
    }

    @Test
    void rejectionAbstains() {
        Decision rejected = new Decision(SPAN, Decision.NULL_CLASS, 0.4, new double[] {0.4, 0.3, 0.3});

        assertThat(fuse(rejected, rejected, vote(0, 1, 0)).activity()).isEqualTo("sit");
        assertThat(fuse(rejected).activity()).isEqualTo("null");
    }
}
