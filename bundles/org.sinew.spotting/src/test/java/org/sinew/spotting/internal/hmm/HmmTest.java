package org.sinew.spotting.internal.hmm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Learner;
import org.sinew.api.stage.Step;
import org.sinew.api.stage.TrainingSet;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class HmmTest {
    private static final Schema.Signal SIGNAL = new Schema.Signal(List.of(new Channel("a", "", "")), 10);
    private static final double[][] ORDERS = {{0, 1, 2}, {2, 1, 0}};

    /** A simulated gesture that stays at each level for a random time. */
    private static Delivery gesture(int kind, Random random) {
        double[] values = DoubleStream.of(ORDERS[kind])
                .flatMap(level -> random.doubles(5 + random.nextInt(20), level - 0.3, level + 0.3))
                .toArray();
        return new Delivery(new Window(new Span(0, values.length * 100_000_000L), Blocks.even(10, values)));
    }

    @Test
    void twoOrdersOfTheSameValuesAreToldApartAtAnyPace() {
        Random random = new Random(1);
        Learner learner = ((Step.Learning) new HmmClassifier()
                        .plan(
                                List.of(new Input("in", List.of(), new Schema.Windows(SIGNAL))),
                                TestContext.of(new HmmClassifier.Parameters(3, 12, 5))))
                .learner();
        List<String> classes = List.of("up", "unseen", "down");
        Step.Ready ready = learner.restore(learner.train(new TrainingSet(
                classes,
                IntStream.range(0, 12)
                        .mapToObj(i -> new TrainingSet.Example(null, gesture(i % 2, random), 2 * (i % 2)))
                        .toList())));
        List<Packet> results = Blocks.run(
                ready.starter(),
                IntStream.range(0, 20).mapToObj(i -> gesture(i % 2, random)).toList());
        for (int i = 0; i < 20; i++) {
            Decision decision = (Decision) results.get(i);
            assertEquals(classes.get(2 * (i % 2)), decision.activity());
            assertEquals(1, DoubleStream.of(decision.scores()).sum(), 1e-12);
            assertEquals(0, decision.scores()[1]);
        }
    }

    /** The paths are 1 1 2 and 1 2 2, and each has one observation that is half a deviation off. */
    @Test
    void theLikelihoodSumsOverAllPaths() {
        MarkovModel model =
                new MarkovModel(new double[][] {{0}, {1}}, new double[][] {{1}, {1}}, new double[] {0.5, 0.25});
        double paths = 0.5 * 0.5 * 0.75 + 0.5 * 0.25 * 0.75;
        assertEquals(
                Math.log(paths) - 1.5 * Math.log(2 * Math.PI) - 0.125,
                model.logLikelihood(new double[][] {{0}, {0.5}, {1}}),
                1e-12);
    }

    @Test
    void trainingMovesTheStatesToTheLevels() {
        double[][] sequence = {{0}, {0}, {5}, {5}, {5}, {5}, {5}, {5}, {5}, {5}};
        MarkovModel model = MarkovModel.trained(List.<double[][]>of(sequence), 2, 20);
        assertEquals(0, model.means()[0][0], 1e-6);
        assertEquals(5, model.means()[1][0], 1e-6);
        assertArrayEquals(new double[] {0.5, 0.875}, model.stays(), 1e-6);
        assertThatThrownBy(() -> MarkovModel.of(model.state(), 3, 1)).isInstanceOf(BadInputException.class);
    }
}
