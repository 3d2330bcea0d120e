package org.sinew.robust.internal.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Step;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class InvarianceTest {
    private static final Schema.Signal SIGNAL = new Schema.Signal(
            Stream.of("acc", "gyro", "mag")
                    .flatMap(quantity -> Channel.xyz(quantity, "").stream())
                    .toList(),
            25);

    private static Block random(long seed) {
        Random random = new Random(seed);
        double[][] channels = new double[9][60];
        for (int c = 0; c < 9; c++) {
            double mean = 5 * random.nextGaussian();
            double spread = Math.pow(3, c % 3);
            Arrays.setAll(channels[c], i -> mean + spread * Math.exp(random.nextGaussian() / 2));
        }
        return Blocks.even(25, channels);
    }

    private static Block turned(Block block, double[][] matrix) {
        double[][] channels = new double[9][block.size()];
        for (int c = 0; c < 9; c++) {
            int first = c / 3 * 3;
            double[] row = matrix[c % 3];
            Arrays.setAll(
                    channels[c],
                    i -> IntStream.range(0, 3)
                            .mapToDouble(a -> row[a] * block.channel(first + a)[i])
                            .sum());
        }
        return new Block(block.times(), channels);
    }

    private static Map<String, double[]> invariants(Schema.Signal signal, Block block) {
        Step.Ready step = (Step.Ready) new InvariantSignals()
                .plan(List.of(new Input("s", List.of(), new Schema.Windows(signal))), TestContext.empty());
        Window window = (Window) Blocks.run(step.starter(), List.of(new Delivery(new Window(new Span(0, 1), block))))
                .get(0);
        List<Channel> channels = ((Schema.Windows) step.output()).signal().channels();
        return IntStream.range(0, channels.size())
                .boxed()
                .collect(Collectors.toMap(c -> channels.get(c).name(), window.samples()::channel));
    }

    @Property(seed = "1", tries = 50)
    void noRotationChangesAnySignal(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] matrix = new Rotation(
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        random.nextGaussian(),
                        true)
                .getMatrix();
        Map<String, double[]> after = invariants(SIGNAL, turned(random(seed), matrix));

        assertThat(invariants(SIGNAL, random(seed)))
                .hasSize(18)
                .allSatisfy(
                        (name, values) -> assertThat(after.get(name)).as(name).containsExactly(values, within(1e-5)));
    }

    @Test
    void signalsOfAWorkedExample() {
        // Gravity along z, a swing along x, and a steady turn about y and z.
        Map<String, double[]> signals = invariants(SIGNAL, Blocks.even(25, new double[][] {
            {3, -3}, {0, 0}, {4, 4}, {0, 0}, {2, 2}, {1, 1}, {0, 0}, {6, 6}, {8, 8}
        }));

        assertThat(signals.get("acc_norm")).containsExactly(5, 5);
        assertThat(signals.get("acc_along")).containsExactly(4, 4);
        assertThat(signals.get("acc_across")).containsExactly(3, 3);
        assertThat(signals.get("acc_change")).containsExactly(Double.NaN, 150);
        assertThat(signals.get("gyro+acc_across")).containsExactly(2, 2);
        assertThat(signals.get("gyro+acc_dot")).containsExactly(4, 4);
        assertThat(signals.get("gyro+acc_twist")).containsExactly(6, -6);
        assertThat(signals.get("mag+acc_along")).containsExactly(8, 8);
        assertThat(signals.get("gyro+mag_along")).containsExactly(new double[] {2, 2}, within(1e-12));
    }

    @Test
    void twoAxesAndScalarsWorkToo() {
        Schema.Signal signal = new Schema.Signal(
                List.of(new Channel("gyro", "x", ""), new Channel("gyro", "y", ""), new Channel("pulse", "", "")), 25);

        Map<String, double[]> signals =
                invariants(signal, Blocks.even(25, new double[][] {{403, 397}, {504, 496}, {60, 61}}));

        assertThat(signals).containsOnlyKeys("gyro_swing", "gyro_main", "gyro_side", "pulse");
        assertThat(signals.get("gyro_swing")).containsExactly(5, 5);
    }
}
