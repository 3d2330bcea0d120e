package org.sinew.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinew.api.data.Block;

/** The physics is checked with Commons Math's rotations, which share no code with the simulator's. */
class WearerTest {
    private static final int ACC = 0;
    private static final int GYRO = 3;
    private static final int MAG = 6;

    private static Wearer wearer(Limb limb, double rate, double noise, Activity... activities) {
        return new Wearer(
                new Wearer.Plan(List.of(limb), rate, noise, List.of(activities), Duration.ofSeconds(6)), 7, 1);
    }

    private static Block play(Limb limb, double rate, double noise, int seconds, Activity... activities) {
        Tape tape = new Tape();
        wearer(limb, rate, noise, activities).play((int) (seconds * rate), tape);
        return tape.of(limb);
    }

    private static Vector3D at(Block block, int first, int row) {
        return new Vector3D(block.channel(first)[row], block.channel(first + 1)[row], block.channel(first + 2)[row]);
    }

    @ParameterizedTest
    @EnumSource(Limb.class)
    void theIntegratedGyroscopeKeepsTheFieldAndGravityStill(Limb limb) {
        int rate = 400;
        Block block = play(limb, rate, 0, 60, Activity.values());
        Rotation toStart = Rotation.IDENTITY;
        Vector3D field = at(block, MAG, 0);
        List<Vector3D> forces = new ArrayList<>();
        double strayed = 0;
        double swung = 0;
        for (int row = 1; row < block.size(); row++) {
            Vector3D turn = at(block, GYRO, row - 1).add(at(block, GYRO, row)).scalarMultiply(0.5 / rate);
            toStart = toStart.applyTo(new Rotation(turn, turn.getNorm(), RotationConvention.VECTOR_OPERATOR));
            strayed = Math.max(strayed, Vector3D.angle(field, toStart.applyTo(at(block, MAG, row))));
            swung = Math.max(swung, Vector3D.angle(field, at(block, MAG, row)));
            forces.add(toStart.applyTo(at(block, ACC, row)));
        }
        assertThat(Math.toDegrees(swung)).isGreaterThan(45);
        assertThat(Math.toDegrees(strayed)).isLessThan(0.5);

        // The wearer goes nowhere, so in fixed axes the mean force is gravity's, and no great speed builds up.
        Vector3D up = forces.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / forces.size());
        assertThat(up.getNorm()).isCloseTo(9.80665, within(0.05));
        assertThat(Math.toDegrees(Vector3D.angle(up, field))).isCloseTo(90 + 64, within(0.5));
        Vector3D velocity = Vector3D.ZERO;
        double fastest = 0;
        for (Vector3D force : forces) {
            velocity = velocity.add(1.0 / rate, force.subtract(up));
            fastest = Math.max(fastest, velocity.getNorm());
        }
        assertThat(fastest).isBetween(0.3, 5.0);
    }

    @ParameterizedTest
    @EnumSource(Limb.class)
    void aRestingSensorReadsGravityAndTheFieldsDip(Limb limb) {
        Block block = play(limb, 50, 0, 4, Activity.LYING);
        for (int row = 0; row < block.size(); row++) {
            assertThat(at(block, ACC, row).getNorm()).isCloseTo(9.80665, within(0.05));
            assertThat(at(block, MAG, row).getNorm()).isCloseTo(48, within(1e-9));
            assertThat(Math.toDegrees(Vector3D.angle(at(block, ACC, row), at(block, MAG, row))))
                    .isCloseTo(90 + 64, within(0.5));
        }
    }

    @Test
    void gravityIsAlongTheChestWhenStandingAndAcrossItWhenLying() {
        assertThat(at(play(Limb.TORSO, 50, 0, 1, Activity.STANDING), ACC, 0).getZ())
                .isGreaterThan(9);
        assertThat(at(play(Limb.TORSO, 50, 0, 1, Activity.LYING), ACC, 0).getX())
                .isGreaterThan(8);
    }

    @ParameterizedTest
    @EnumSource(Limb.class)
    void transitionsHaveNoJumps(Limb limb) {
        Block block = play(limb, 1000, 0, 30, Activity.SITTING, Activity.LYING, Activity.WALKING, Activity.CYCLING);
        assertThat(IntStream.range(1, block.size())
                        .mapToDouble(row -> at(block, ACC, row).distance(at(block, ACC, row - 1)))
                        .max()
                        .orElseThrow())
                .isLessThan(0.3);
    }

    @Test
    void theRateChangesOnlyHowOftenTheMotionIsSampled() {
        Block slow = play(Limb.LEFT_LEG, 10, 0, 30, Activity.values());
        Block fast = play(Limb.LEFT_LEG, 50, 0, 30, Activity.values());
        for (int row = 0; row < slow.size(); row++) {
            assertThat(at(slow, ACC, row).distance(at(fast, ACC, 5 * row))).isLessThan(1e-6);
        }
    }

    @Test
    void noiseHasItsStatedSize() {
        Block ideal = play(Limb.TORSO, 50, 0, 60, Activity.WALKING);
        Block noisy = play(Limb.TORSO, 50, 1, 60, Activity.WALKING);
        Map.of(ACC, 0.04, GYRO, 0.008, MAG, 0.4).forEach((channel, deviation) -> {
            DescriptiveStatistics error = new DescriptiveStatistics(IntStream.range(0, ideal.size())
                    .mapToDouble(row -> noisy.channel(channel)[row] - ideal.channel(channel)[row])
                    .toArray());
            assertThat(error.getStandardDeviation()).isCloseTo(deviation, within(0.05 * deviation));
        });
    }

    @Property(seed = "1", tries = 20)
    void blockSizeChangesNothing(
            @ForAll @IntRange(min = 1, max = 700) int size, @ForAll @IntRange(min = 5, max = 90) int rate) {
        Tape whole = new Tape();
        Tape pieces = new Tape();
        wearer(Limb.RIGHT_ARM, rate, 1, Activity.values()).play(1000, whole);
        Wearer wearer = wearer(Limb.RIGHT_ARM, rate, 1, Activity.values());
        for (int done = 0; done < 1000; done += size) {
            wearer.play(Math.min(size, 1000 - done), pieces);
        }
        assertThat(pieces.labels).isEqualTo(whole.labels).hasSizeGreaterThan(1);
        assertThat(pieces.of(Limb.RIGHT_ARM).times())
                .isEqualTo(whole.of(Limb.RIGHT_ARM).times());
        assertThat(pieces.of(Limb.RIGHT_ARM).channels())
                .isEqualTo(whole.of(Limb.RIGHT_ARM).channels());
    }
}
