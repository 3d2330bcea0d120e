package org.sinew.signal.internal.disturb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.api.Describe;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

class DisturbancesTest {
    private static final Schema.Signal SIGNAL = new Schema.Signal(
            Stream.concat(Channel.xyz("acc", "mg").stream(), Channel.xyz("gyro", "deg/s").stream())
                    .toList(),
            100);
    private static final int SIZE = 20_000;
    private static final Block STILL = Blocks.even(
            100,
            DoubleStream.of(0, 600, -800, 10, 20, 20)
                    .mapToObj(value ->
                            DoubleStream.generate(() -> value).limit(SIZE).toArray())
                    .toArray(double[][]::new));

    private static Block disturbed(
            Disturbance disturbance, Record parameters, Block block, int blockSize, long wearer, long recording) {
        return Blocks.join(Blocks.<Block, Block>run(
                (origin, next) -> disturbance.start(
                        SIGNAL, new Disturbance.Exposure(origin, wearer, recording), TestContext.of(parameters), next),
                Blocks.cut(block, blockSize)));
    }

    private static Block disturbed(Disturbance disturbance, Record parameters) {
        return disturbed(disturbance, parameters, STILL, SIZE, 1, 2);
    }

    private static double[] row(Block block, int index) {
        return Stream.of(block.channels())
                .mapToDouble(channel -> channel[index])
                .toArray();
    }

    @Test
    void amountInGActsOnAccelerationInItsOwnUnit() {
        assertThat(row(disturbed(new Clip(), new Clip.Parameters("0.5g")), 0))
                .containsExactly(new double[] {0, 500, -500, 10, 20, 20}, within(1e-9));
        assertThat(row(disturbed(new Bias(), new Bias.Parameters("-0.1 g")), 0))
                .containsExactly(new double[] {-100, 500, -900, 10, 20, 20}, within(1e-9));
        assertThat(row(disturbed(new Clip(), new Clip.Parameters("15")), 0)).containsExactly(0, 15, -15, 10, 15, 15);
        assertThat(row(disturbed(new Scale(), new Scale.Parameters(2, List.of("gyro"))), 0))
                .containsExactly(0, 600, -800, 20, 40, 40);
    }

    @Test
    void accelerationWithoutAUnitIsNotGuessed() {
        assertThatThrownBy(() ->
                        Amount.parse("0.5g").in(new Schema.Signal(Channel.xyz("acc", ""), 50), TestContext.empty()))
                .hasMessageContaining("acc_x is in no stated unit");
    }

    @Test
    void noiseAndSpikesHaveTheirStatedSize() {
        Block noisy = disturbed(new Noise(), new Noise.Parameters("0.5g"));
        Block spiky = disturbed(new Spikes(), new Spikes.Parameters("4g", 0.02));

        assertThat(Math.sqrt(DoubleStream.of(noisy.channel(0))
                                .map(value -> value * value)
                                .sum()
                        / SIZE))
                .isCloseTo(500, within(10.0));
        assertThat(noisy.channel(3)).containsOnly(10);
        assertThat(spiky.channel(0)).containsOnly(new double[] {0, 4000, -4000}, within(1e-9));
        assertThat(DoubleStream.of(spiky.channel(0)).filter(value -> value != 0).count())
                .isCloseTo(400, within(60L));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.9, 1})
    void packetLossLosesItsShare(double share) {
        assertThat(1
                        - (double) disturbed(new PacketLoss(), new PacketLoss.Parameters(share, 3))
                                        .size()
                                / SIZE)
                .isCloseTo(share, within(0.02));
    }

    @Test
    void stuckHoldsTheFirstValueDriftStretchesTimeAndDropGivesNothing() {
        Block noisy = disturbed(new Noise(), new Noise.Parameters("1"));
        Block stuck = disturbed(new Stuck(), new Stuck.Parameters(List.of("acc")), noisy, 7, 1, 2);

        assertThat(stuck.channel(1)).containsOnly(noisy.channel(1)[0]);
        assertThat(stuck.channel(4)).isEqualTo(noisy.channel(4));
        assertThat(disturbed(new Drift(), new Drift.Parameters(200, Duration.ofSeconds(1)))
                        .times()[10_000])
                .isEqualTo(101_020_000_000L);
        assertThat(disturbed(new Drop(), new Describe.NoParameters()).size()).isZero();
    }

    @Test
    void eulerMatrixTurnsAboutXThenYThenZ() {
        double quarter = Math.PI / 2;
        double[][] matrix = Rotate.euler(quarter, 0, quarter);

        // x goes to y; y goes to z; z goes to -y and on to x.
        assertThat(Stream.of(matrix).flatMapToDouble(DoubleStream::of).toArray())
                .containsExactly(new double[] {0, 0, 1, 1, 0, 0, 0, 1, 0}, within(1e-12));
    }

    @Test
    void rotationIsOneForAllQuantitiesAndFixedForTheWearer() {
        Rotate.Parameters any = new Rotate.Parameters(OptionalDouble.empty(), Duration.ZERO);
        double[] turned = row(disturbed(new Rotate(), any), 0);

        assertThat(Math.hypot(turned[0], Math.hypot(turned[1], turned[2]))).isCloseTo(1000, within(1e-9));
        assertThat(turned[0] * turned[3] + turned[1] * turned[4] + turned[2] * turned[5])
                .isCloseTo(-4000, within(1e-6));
        assertThat(row(disturbed(new Rotate(), any, STILL, 100, 1, 99), SIZE - 1))
                .isEqualTo(turned);
        assertThat(row(disturbed(new Rotate(), any, STILL, 100, 5, 2), 0)).isNotEqualTo(turned);
    }

    @Test
    void rotationForEachWindowIsUniform() {
        Block turned = disturbed(new Rotate(), new Rotate.Parameters(OptionalDouble.empty(), Duration.ofMillis(50)));

        assertThat(row(turned, 4)).isEqualTo(row(turned, 0)).isNotEqualTo(row(turned, 5));
        // Over all rotations, each component of a vector is uniform between minus and plus its length.
        assertThat(DoubleStream.of(turned.channel(2))
                                .filter(value -> value > 500)
                                .count()
                        / (double) SIZE)
                .isCloseTo(0.25, within(0.03));
    }

    @Property(seed = "1", tries = 20)
    void blockSizesDoNotMatter(@ForAll @IntRange(min = 1, max = 300) int blockSize) {
        Block block = STILL.slice(0, 600);
        Map.<Disturbance, Record>of(
                        new Noise(), new Noise.Parameters("1"),
                        new Spikes(), new Spikes.Parameters("1g", 0.1),
                        new PacketLoss(), new PacketLoss.Parameters(0.3, 4),
                        new Rotate(), new Rotate.Parameters(OptionalDouble.of(45), Duration.ofSeconds(1)))
                .forEach((disturbance, parameters) -> assertThat(
                                disturbed(disturbance, parameters, block, blockSize, 1, 2))
                        .usingRecursiveComparison()
                        .isEqualTo(disturbed(disturbance, parameters, block, 600, 1, 2)));
    }
}
