package org.sinew.simulator.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;

/** An accelerometer, a gyroscope and a magnetometer in one case, strapped on not quite straight. */
final class Imu {
    static final List<Channel> CHANNELS = Stream.of(
                    Channel.xyz(Channel.ACCELERATION, "m/s^2"),
                    Channel.xyz(Channel.RATE_OF_TURN, "rad/s"),
                    Channel.xyz(Channel.MAGNETIC_FIELD, "uT"))
            .flatMap(List::stream)
            .toList();

    /** 48 µT at a dip of 64°, about as in central Europe. The world's x is magnetic north. */
    private static final Vector FIELD =
            new Vector(48 * Math.cos(Math.toRadians(64)), 0, -48 * Math.sin(Math.toRadians(64)));

    private static final Vector AT_REST = new Vector(0, 0, Units.GRAVITY);

    /** Standard deviations for each of the three quantities. */
    private static final double[] NOISE = {0.04, 0.008, 0.4};

    private static final double[] BIAS = {0.05, 0.005, 0.5};

    private final Limb limb;
    private final Turn mounting;
    private final double noise;
    private final double[] bias = new double[CHANNELS.size()];
    private final SplittableRandom chance;

    Imu(Limb limb, double noise, SplittableRandom chance) {
        this.limb = limb;
        this.noise = noise;
        this.chance = chance;
        // A strap slips round a limb more easily than it tilts.
        mounting = Turn.aboutZ((limb == Limb.TORSO ? 0.1 : 0.25) * chance.nextGaussian())
                .then(Turn.aboutY(0.1 * chance.nextGaussian()))
                .then(Turn.aboutX(0.1 * chance.nextGaussian()));
        Arrays.setAll(bias, channel -> BIAS[channel / 3] * chance.nextGaussian());
    }

    Limb limb() {
        return limb;
    }

    Turn mounting() {
        return mounting;
    }

    /** Writes one row of {@code channels} from the case's frames {@code step} seconds apart, by central differences. */
    void measure(Frame before, Frame now, Frame after, double step, double[][] channels, int row) {
        Turn intoCase = now.turn().inverse();
        Vector bend =
                before.position().plus(after.position()).plus(now.position().times(-2));
        write(intoCase.apply(bend.times(1 / (step * step)).plus(AT_REST)), 0, channels, row);
        Vector turned = intoCase.then(after.turn()).axisTimesAngle();
        Vector turnedBack = intoCase.then(before.turn()).axisTimesAngle();
        write(turned.plus(turnedBack.times(-1)).times(0.5 / step), 1, channels, row);
        write(intoCase.apply(FIELD), 2, channels, row);
    }

    private void write(Vector truth, int quantity, double[][] channels, int row) {
        int x = 3 * quantity;
        channels[x][row] = truth.x() + error(x);
        channels[x + 1][row] = truth.y() + error(x + 1);
        channels[x + 2][row] = truth.z() + error(x + 2);
    }

    private double error(int channel) {
        return noise * (bias[channel] + NOISE[channel / 3] * chance.nextGaussian());
    }
}
