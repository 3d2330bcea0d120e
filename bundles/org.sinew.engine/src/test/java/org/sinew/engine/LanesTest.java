package org.sinew.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.decision.Smoother;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Examples;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.api.feature.Samples;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

class LanesTest {
    private final Rig rig = new Rig(new FirstFeature(), new HoldBack(), new Faulty());

    @Describe(id = "first-feature", name = "First", help = "Keeps the second feature of the first channel.")
    static final class FirstFeature implements FeatureSelector {
        @Override
        public int[] select(Examples examples, Context context) {
            return new int[] {examples.features().indexOf("acc_x.std")};
        }
    }

    @Describe(id = "hold-back", name = "Hold back", help = "Passes decisions on at the end.")
    static final class HoldBack implements Smoother {
        @Override
        public Starter<Decision, Decision> plan(Schema.Decisions input, Context context) {
            return (origin, next) -> new Processor<>() {
                private final List<Decision> held = new ArrayList<>();

                @Override
                public void accept(Decision decision) {
                    held.add(decision);
                }

                @Override
                public void finish() {
                    held.forEach(next);
                }
            };
        }
    }

    @Describe(id = "faulty", name = "Faulty", help = "Throws.")
    static final class Faulty implements ChannelFeature {
        @Override
        public double of(Samples window) {
            throw new ArithmeticException("oops");
        }
    }

    private Model train(String nodes) {
        return rig.sinew.train(Rig.chain(nodes), rig.three(wearer -> wearer));
    }

    @Test
    void decisionsGoOnWhileASensorLeavesAndReturns() {
        List<Decision> decisions = rig.decisions(
                train(Rig.VOTING), new Wearer(4).away(Rig.HIP, 10, 30).away(Rig.WRIST, 26, 40));

        Map<Long, List<String>> sensors = new TreeMap<>();
        for (Decision decision : decisions) {
            long second = decision.span().start() / Rig.SECOND;
            assertThat(decision.activity()).isEqualTo(Rig.ACTIVITIES.get((int) second / 20));
            sensors.put(second, decision.span().sensors());
        }
        assertThat(sensors)
                .hasSize(28)
                .containsEntry(8L, List.of("hip", "wrist"))
                .containsEntry(10L, List.of("wrist"))
                .doesNotContainKeys(26L, 28L)
                .containsEntry(30L, List.of("hip"))
                .containsEntry(40L, List.of("hip", "wrist"));
    }

    @Test
    void joinedModelWarnsOfAnAbsentSensorAndIgnoresAnUnknownOne() {
        Sensor ankle = new Sensor("ankle", Channel.xyz("acc", "g"), 50);

        List<Decision> decisions =
                rig.decisions(train(Rig.joined("random-forest")), new Wearer(4).wearing(ankle, Rig.HIP));

        assertThat(decisions)
                .hasSize(30)
                .allSatisfy(decision -> assertThat(decision.span().sensors()).containsExactly("hip"));
        assertThat(rig.warnings).containsExactly("some recordings lack the sensor wrist");
    }

    @Test
    void otherUnitsAndChannelOrderGiveTheSameDecisions() {
        Model model = rig.sinew.train(Rig.chain(Rig.joined("naive-bayes")), rig.three(Wearer::noisy));
        List<Channel> reversed = new ArrayList<>(Channel.xyz("acc", "mg"));
        Collections.reverse(reversed);

        List<Decision> plain = rig.decisions(model, new Wearer(4).noisy());
        List<Decision> other =
                rig.decisions(model, new Wearer(4).noisy().wearing(Rig.WRIST, new Sensor("HIP", reversed, 20)));

        assertThat(other).hasSize(30);
        for (int d = 0; d < other.size(); d++) {
            assertThat(other.get(d).scores()).containsExactly(plain.get(d).scores(), within(1e-9));
        }
        assertThat(rig.warnings).singleElement().asString().contains("hip gives acc in mg", "converted");
    }

    @Test
    void anotherRateIsWarnedOfUnlessTheChainResamples() {
        Wearer faster = new Wearer(4).wearing(new Sensor("hip", Rig.HIP.channels(), 50), Rig.WRIST);
        String resampling = Rig.VOTING.replace("'from': 'sensors'", "'from': 'even'")
                + ", {'id': 'even', 'type': 'resample', 'from': 'sensors', 'parameters': {'rate': 10}}";

        assertThat(rig.decisions(train(resampling), faster)).hasSize(30);
        assertThat(rig.warnings).isEmpty();
        assertThat(rig.decisions(train(Rig.VOTING), faster)).hasSize(30);
        assertThat(rig.warnings).singleElement().asString().contains("hip runs at about 50", "resample");
    }

    @Test
    void dataThatFitsNoLaneIsRefused() {
        Model model = train(Rig.VOTING);

        assertThatThrownBy(() ->
                        rig.decisions(model, new Wearer(4).wearing(new Sensor("hip", Channel.xyz("gyro", ""), 20))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("It has hip_gyro_x", "the model needs hip_acc_x");
        assertThatThrownBy(() -> rig.decisions(
                        model, new Wearer(4).wearing(new Sensor("hip", Channel.xyz("acc", "counts"), 20))))
                .hasMessageContaining("cannot convert");
    }

    @Test
    void laneThatSawFewerClassesStillVotes() {
        Model model = rig.sinew.train(Rig.chain(Rig.VOTING), rig.three(wearer -> wearer.away(Rig.WRIST, 20, 40)));

        List<Decision> decisions = rig.decisions(model, new Wearer(4).wearing(Rig.WRIST));

        assertThat(decisions.get(29).scores()).containsExactly(0, 0, 1);
        assertThat(decisions).extracting(Decision::activity).doesNotContain("run");
    }

    @Test
    void selectorsAndSmoothersRunInEachLane() {
        Model model = train(Rig.FRONT + """
                {'id': 'select', 'type': 'first-feature', 'from': 'features'},
                {'id': 'classifier', 'type': 'extra-trees', 'from': 'select'},
                {'id': 'smooth', 'type': 'hold-back', 'from': 'classifier'},
                {'id': 'vote', 'type': 'majority-vote', 'from': 'smooth'}
                """);

        assertThat(rig.sinew.findings(model).get("classifier/hip").importances())
                .containsOnlyKeys("acc_x.std");
        assertThat(rig.decisions(model, new Wearer(4)))
                .hasSize(30)
                .allSatisfy(decision -> assertThat(decision.span().sensors()).hasSize(2));
    }

    @Test
    void branchesOfOneSensorCanBeJoined() {
        Model model = train(Rig.FRONT + """
                {'id': 'extra', 'type': 'features', 'from': 'window', 'parameters': {'features': 'max'}},
                {'id': 'join', 'type': 'join', 'from': ['features', 'extra'], 'parameters': {'scope': 'sensor'}},
                {'id': 'classifier', 'type': 'random-forest', 'from': 'join'},
                {'id': 'vote', 'type': 'majority-vote', 'from': 'classifier'}
                """);

        assertThat(rig.sinew.findings(model).get("classifier/wrist").importances())
                .hasSize(9)
                .containsKeys("wrist.features.acc_x.mean", "wrist.extra.acc_z.max");
    }

    @Test
    void oneOfSeveralOutputsMustBeChosen() {
        Model model = train(Rig.VOTING + """
                , {'id': 'join', 'type': 'join', 'from': 'features'},
                {'id': 'second', 'type': 'lda', 'from': 'join'}
                """);

        assertThatThrownBy(() -> rig.decisions(model, new Wearer(4)))
                .hasMessageContaining("several outputs (vote, second)");
        assertThat(rig.decisions(model.upTo("second"), new Wearer(4))).hasSize(30);
    }

    @Test
    void failingComponentIsNamedWithItsNodeAndLane() {
        assertThatThrownBy(() -> train(Rig.VOTING.replace("fs2", "faulty")))
                .isNotInstanceOf(BadInputException.class)
                .hasMessageMatching(
                        "my.chain line 4, node 'features', sensor \\w+ failed: java.lang.ArithmeticException: oops");
    }

    @Test
    void consumersOwnFailureComesBackAsItIs() {
        Model model = train(Rig.VOTING);
        RuntimeException full = new UncheckedIOException(new IOException("disk full"));

        assertThatThrownBy(() -> rig.sinew.predict(model, rig.three(wearer -> wearer), (recording, decision) -> {
                    throw full;
                }))
                .isSameAs(full);
    }

    @Test
    void inspectionCountsSamplesGapsAndLabels() {
        Inspection found =
                rig.sinew.inspect(rig.data(new Wearer(10).away(Rig.WRIST, 10, 15), new Wearer(2).labelled("rest", "")));

        assertThat(found.subjects()).containsExactly("s2", "s10");
        assertThat(found.duration()).hasMinutes(2);
        assertThat(found.labels())
                .isEqualTo(Map.of(
                        "rest", Duration.ofSeconds(40), "run", Duration.ofSeconds(20), "walk", Duration.ofSeconds(20)));
        assertThat(found.sensors())
                .extracting(Inspection.SensorSummary::samples)
                .containsExactly(2400L, 1150L);
        assertThat(found.sensors())
                .extracting(Inspection.SensorSummary::longestGap)
                .containsExactly(Duration.ZERO, Duration.ofMillis(5100));
    }
}
