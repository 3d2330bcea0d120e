package org.sinew.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.Context;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;
import org.sinew.api.decision.Ballot;
import org.sinew.api.decision.FusionStrategy;

/** The promises of a {@link FusionStrategy}, whichever of its lanes are present. */
public abstract class FusionContract extends ComponentContract<FusionStrategy> {
    private static final List<String> CLASSES = List.of("run", "sit", "walk");
    private static final List<String> LANES = List.of("torso", "left-arm", "right-arm", "right-leg");
    private static final int SUBSETS = (1 << LANES.size()) - 1;

    protected FusionContract() {}

    @Test
    public void decidesWithAnySubsetOfLanes() {
        for (int subset = 1; subset <= SUBSETS; subset++) {
            for (int turn = 0; turn < CLASSES.size(); turn++) {
                int shift = turn;
                fuse(ballot(subset, lane -> (lane + shift) % CLASSES.size()));
            }
        }
    }

    @Test
    public void followsLanesThatAllAgree() {
        for (int subset = 1; subset <= SUBSETS; subset++) {
            for (String activity : CLASSES) {
                Ballot ballot = ballot(subset, lane -> CLASSES.indexOf(activity));
                assertEquals(
                        activity,
                        fuse(ballot).activity(),
                        "the decision when " + ballot.votes().keySet() + " all agree");
            }
        }
    }

    @Test
    public void bearsLanesThatRejectAllClasses() {
        for (int subset = 1; subset <= SUBSETS; subset++) {
            fuse(ballot(subset, lane -> lane < 2 ? -1 : 0));
        }
    }

    @Test
    public void leavesTheVotesUntouched() {
        Ballot ballot = ballot(SUBSETS, lane -> lane % 2);
        fuse(ballot);
        ballot(SUBSETS, lane -> lane % 2)
                .votes()
                .forEach((lane, vote) -> assertArrayEquals(
                        vote.scores(),
                        requireNonNull(ballot.votes().get(lane)).scores(),
                        "the scores of " + lane + " afterwards"));
    }

    @Test
    public void doesNotDependOnEarlierBallots() {
        FusionStrategy strategy = component();
        Decision first = strategy.fuse(ballot(SUBSETS, lane -> lane % 2), context());
        double[] scores = first.scores().clone();
        strategy.fuse(ballot(SUBSETS - 1, lane -> 2), context());
        assertArrayEquals(scores, first.scores(), "the scores of a decision after the next was made");
        Decision again = strategy.fuse(ballot(SUBSETS, lane -> lane % 2), context());
        assertEquals(first.activity(), again.activity(), "the decision on the same tied ballot");
        assertArrayEquals(scores, again.scores(), "the scores for the same ballot");
    }

    @Test
    public void canBeUsedByManyThreads() throws InterruptedException {
        FusionStrategy strategy = component();
        Context context = context();
        assertSameOnManyThreads(
                SUBSETS,
                index -> strategy.fuse(ballot(index + 1, lane -> lane % 2), context)
                        .scores()
                        .clone());
    }

    /** Also checks what must hold for any decision. */
    private Decision fuse(Ballot ballot) {
        String lanes = " with the lanes " + ballot.votes().keySet();
        Decision decision = assertDoesNotThrow(() -> component().fuse(ballot, context()), "fusing" + lanes);
        assertEquals(ballot.span(), decision.span(), "the span" + lanes);
        assertTrue(
                CLASSES.contains(decision.activity()) || decision.activity().equals(Decision.NULL_CLASS),
                "'" + decision.activity() + "' is no class");
        assertTrue(
                decision.confidence() >= 0 && decision.confidence() <= 1,
                "the confidence is " + decision.confidence() + lanes);
        assertShares(decision.scores(), CLASSES.size(), "scores" + lanes);
        return decision;
    }

    /** The lanes whose bits are set choose a class each, or none with -1. The first gives the others a score of 0. */
    private static Ballot ballot(int subset, IntFunction<Integer> choice) {
        Map<String, Decision> votes = new LinkedHashMap<>();
        for (int lane = 0; lane < LANES.size(); lane++) {
            if ((subset & (1 << lane)) != 0) {
                int chosen = choice.apply(lane);
                double others = chosen < 0 ? 1.0 / CLASSES.size() : 0.05 * lane;
                double[] scores = IntStream.range(0, CLASSES.size())
                        .mapToDouble(c -> c == chosen ? 1 - 2 * others : others)
                        .toArray();
                Span span = new Span(1_000_000_000, 3_000_000_000L, List.of(LANES.get(lane)));
                votes.put(
                        LANES.get(lane),
                        chosen < 0
                                ? new Decision(span, Decision.NULL_CLASS, 0, scores)
                                : Decision.best(span, CLASSES, scores));
            }
        }
        return new Ballot(
                new Span(1_000_000_000, 3_000_000_000L, List.copyOf(votes.keySet())),
                CLASSES,
                Collections.unmodifiableMap(votes));
    }
}
