package org.sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Decision;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;

class FusionContractTest {
    @Describe(id = "fake", name = "Fake", help = "Scores as it is told.")
    public record Fake(Function<Ballot, double[]> scores) implements FusionStrategy {
        public Fake() {
            this(FusionContractTest::mean);
        }

        @Override
        public Decision fuse(Ballot ballot, Context context) {
            return Decision.best(ballot.span(), ballot.classes(), scores.apply(ballot));
        }
    }

    private static double[] mean(Ballot ballot) {
        return IntStream.range(0, ballot.classes().size())
                .mapToDouble(c -> ballot.votes().values().stream()
                        .mapToDouble(vote -> vote.scores()[c])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static Set<String> failures(Function<Ballot, double[]> scores) {
        return Verdict.of(new FusionContract() {
            @Override
            protected FusionStrategy component() {
                return new Fake(scores);
            }
        });
    }

    @Test
    void rightStrategyPasses() {
        assertThat(failures(FusionContractTest::mean)).isEmpty();
    }

    @Test
    void strategiesThatCountOnTheirLanesFail() {
        assertThat(failures(ballot -> ballot.votes().get("torso").scores())).contains("decidesWithAnySubsetOfLanes");
        assertThat(failures(ballot -> DoubleStream.of(mean(ballot))
                        .map(score -> score * ballot.votes().size() / 4)
                        .toArray()))
                .contains("decidesWithAnySubsetOfLanes");
    }

    @Test
    void strategiesThatMisreadTheVotesFail() {
        assertThat(failures(ballot -> new double[] {1, 0, 0})).containsOnly("followsLanesThatAllAgree");
        assertThat(failures(ballot -> {
                    double[] scores = new double[3];
                    ballot.votes()
                            .values()
                            .forEach(vote -> scores[ballot.classes().indexOf(vote.activity())] +=
                                    1.0 / ballot.votes().size());
                    return scores;
                }))
                .containsOnly("bearsLanesThatRejectAllClasses");
    }

    @Test
    void strategiesThatReuseArraysFail() {
        assertThat(failures(ballot -> copy(
                        mean(ballot), ballot.votes().values().iterator().next().scores())))
                .containsOnly("leavesTheVotesUntouched");
        double[] shared = new double[3];
        assertThat(failures(ballot -> copy(mean(ballot), shared))).contains("doesNotDependOnEarlierBallots");
    }

    private static double[] copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
        return to;
    }
}
