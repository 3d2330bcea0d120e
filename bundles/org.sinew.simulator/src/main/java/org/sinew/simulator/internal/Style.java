package org.sinew.simulator.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A way of doing an activity: a person's habit, or one bout's departure from that.
 *
 * @param tempo multiplies the cadence
 * @param offsets are added to the posture
 * @param gains multiply the rhythm
 */
record Style(double tempo, double[] offsets, double[] gains) {
    /** How freely each joint varies, in metres or radians: the pelvis, the trunk, then each arm and leg. */
    private static final double[] FREEDOM = {
        0.01, 0.01, 0.002, 0.3, 0.02, 0.05, 0.06, 0.03, 0.08, 0.1, 0.07, 0.16, 0.25, 0.06, 0.05, 0.1, 0.07, 0.16, 0.25,
        0.06, 0.05
    };

    static Style plain(double tempo) {
        double[] gains = new double[Joints.COUNT];
        Arrays.fill(gains, 1);
        return new Style(tempo, new double[Joints.COUNT], gains);
    }

    static double freedom(int joint) {
        return FREEDOM[joint];
    }

    /** A style near this one. An {@code amount} of 1 is the difference between a person and the average. */
    Style vary(double amount, SplittableRandom chance) {
        double vigour = 0.12 * chance.nextGaussian();
        double[] newOffsets = new double[Joints.COUNT];
        double[] newGains = new double[Joints.COUNT];
        for (int joint = 0; joint < Joints.COUNT; joint++) {
            newOffsets[joint] = offsets[joint] + amount * FREEDOM[joint] * chance.nextGaussian();
            newGains[joint] = gains[joint] * Math.exp(amount * (vigour + 0.15 * chance.nextGaussian()));
        }
        return new Style(tempo * Math.exp(amount * 0.06 * chance.nextGaussian()), newOffsets, newGains);
    }
}
