package org.sinew.opportunistic.internal.bannach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.classifiers.internal.c45.DecisionTree;
import org.sinew.features.internal.statistical.Mean;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

/** The teacher always gives "sit" 0.6 and "stand" 0.4. A switch is off in 60 windows and on in 40. */
class TreeExtensionTest {

    private static final Sensor SWITCH = new Sensor("chair", List.of(new Channel("contact", "", "")), 1);
    private static final SimilaritySearch STRATEGY = new SimilaritySearch();

    private static final Teacher TEACHER = new Teacher() {
        @Override
        public List<String> classes() {
            return List.of("sit", "stand");
        }

        @Override
        public List<Sensor> sensors() {
            return List.of();
        }

        @Override
        public Optional<Decision> decide(Map<String, Window> windows) {
            return Optional.empty();
        }
    };

    private static Context context() {
        return TestContext.of(new SimilaritySearch.Parameters(
                List.of(new Part<>(new Mean(), TestContext.empty())),
                new Part<>(new DecisionTree(), TestContext.of(new DecisionTree.Parameters(2, true, 0.25))),
                0.2,
                false,
                2,
                OptionalInt.empty(),
                0.7,
                0,
                4));
    }

    private static Observation seen(double contact) {
        Span span = new Span(0, 1_000_000_000);
        return new Observation(
                span,
                Map.of("chair", new Window(span, Blocks.even(1, new double[] {contact}))),
                Optional.of(new Decision(span, "sit", 0.6, new double[] {0.6, 0.4})),
                OptionalInt.empty());
    }

    /** Four of the windows in which the switch is on have this answer. */
    private static Lesson lesson(int answer) {
        return new Lesson(
                SWITCH,
                TEACHER,
                IntStream.range(0, 100)
                        .mapToObj(i -> i < 4 ? seen(5).withLabel(answer) : seen(i < 40 ? 5 : 0))
                        .toList(),
                List.of());
    }

    /** As model files hold it: these names are part of their format. */
    private static State stored(int classAbove) {
        return State.builder()
                .state(
                        "features",
                        State.builder()
                                .texts("names", List.of("chair.contact.mean"))
                                .doubles("lows", 0)
                                .doubles("ranges", 5)
                                .doubles("means", 2)
                                .build())
                .ints("feature", 0)
                .state(
                        "tree",
                        State.builder()
                                .ints("split-features", -1)
                                .doubles("thresholds", 0)
                                .ints("left", -1)
                                .ints("right", -1)
                                .build())
                .ints("classes", 0)
                .state(
                        "subtrees",
                        State.builder()
                                .doubles("cuts", 0.5)
                                .ints("classes", 0, classAbove)
                                .build())
                .build();
    }

    @Test
    void theClustersGetTheClassesOfTheirSize() {
        assertThat(STRATEGY.learn(lesson(1), context()))
                .isEqualTo(new Outcome.Learned(stored(1), "chair.contact.mean refines 1 of the model's 1 regions"));
    }

    @Test
    void answersAgainstTheSolutionDeclineIt() {
        assertThat(STRATEGY.learn(lesson(0), context()))
                .isEqualTo(new Outcome.Declined("the user's answers speak against each of the best solutions"));
    }

    @Test
    void theGraftOverrulesTheTeacherOnlyWhereItsSubtreeDiffers() {
        Graft graft = STRATEGY.restore(stored(1), SWITCH, TEACHER, context());

        assertThat(graft.scores(seen(2)).orElseThrow()).containsExactly(0.6, 0.4);
        assertThat(graft.scores(seen(3)).orElseThrow()).containsExactly(new double[] {0.2, 0.8}, within(1e-12));
    }

    @Test
    void aStateWithAnUnknownClassIsRefused() {
        assertThatThrownBy(() -> STRATEGY.restore(stored(2), SWITCH, TEACHER, context()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged 'classes'");
    }
}
