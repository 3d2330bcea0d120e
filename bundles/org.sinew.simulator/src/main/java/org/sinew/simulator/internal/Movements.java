package org.sinew.simulator.internal;

import static org.sinew.simulator.internal.Joints.BEND;
import static org.sinew.simulator.internal.Joints.BOUNCE;
import static org.sinew.simulator.internal.Joints.ELBOW;
import static org.sinew.simulator.internal.Joints.HIP;
import static org.sinew.simulator.internal.Joints.LEAN;
import static org.sinew.simulator.internal.Joints.LEFT;
import static org.sinew.simulator.internal.Joints.LIFT;
import static org.sinew.simulator.internal.Joints.PITCH;
import static org.sinew.simulator.internal.Joints.RIGHT;
import static org.sinew.simulator.internal.Joints.SHOULDER;
import static org.sinew.simulator.internal.Joints.SPIN;
import static org.sinew.simulator.internal.Joints.SPREAD;
import static org.sinew.simulator.internal.Joints.SURGE;
import static org.sinew.simulator.internal.Joints.SWAY;
import static org.sinew.simulator.internal.Joints.TWIST;
import static org.sinew.simulator.internal.Joints.WRIST;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Each activity as a posture and a rhythm about it. The figures are plausible, not fitted to any recording. */
final class Movements {
    private Movements() {}

    /** A place in the cycle, as the harmonics that rhythms are made of. */
    private record Beat(double sin, double cos, double sin2, double cos2) {
        static Beat at(double phase) {
            double sin = Math.sin(phase);
            double cos = Math.cos(phase);
            return new Beat(sin, cos, 2 * sin * cos, cos * cos - sin * sin);
        }

        /** Half a cycle on, for the other side of the body. */
        Beat opposite() {
            return new Beat(-sin, -cos, sin2, cos2);
        }
    }

    /** The mean pose of one bout. Idle hands and lying down have several, of which chance picks one. */
    static double[] posture(Activity activity, SplittableRandom chance) {
        double[] pose = new double[Joints.COUNT];
        switch (activity) {
            case SITTING -> {
                trunk(pose, -0.45, -0.15);
                sides(pose, 0.15, 0.15, 1.1, chance.nextDouble(0.2, 1.2), 1.45);
            }
            case TYPING -> {
                trunk(pose, -0.45, 0.2);
                sides(pose, 0.5, 0.2, 1.35, 1.2, 1.45);
            }
            case STANDING -> sides(pose, 0, 0.1, chance.nextInt(4) == 0 ? 1.2 : 0.2, 0.2, 0);
            case BRUSHING_TEETH -> {
                trunk(pose, 0, 0.08);
                sides(pose, 0.05, 0.1, chance.nextInt(3) == 0 ? 1.0 : 0.2, 0.2, 0);
                pose[RIGHT + SHOULDER] = 0.6;
                pose[RIGHT + LIFT] = 0.5;
                pose[RIGHT + ELBOW] = 2.0;
            }
            case LYING -> {
                trunk(pose, -0.5, 0.1);
                sides(pose, 0.05, 0.2, chance.nextDouble(0.1, 0.9), chance.nextDouble(0.2, 1.2), 0.15);
                pose[PITCH] = -Math.PI / 2;
                pose[SPIN] = chance.nextDouble(-0.5, 0.5);
            }
            case WALKING -> {
                trunk(pose, 0, 0.05);
                sides(pose, -0.03, 0.12, 0.35, 0.2, 0.16);
            }
            case CLIMBING_STAIRS -> {
                trunk(pose, 0, 0.2);
                sides(pose, 0.03, 0.12, 0.45, 0.2, 0.55);
            }
            case RUNNING -> {
                trunk(pose, 0, 0.15);
                sides(pose, -0.2, 0.2, 1.5, 0.2, 0.3);
            }
            case CYCLING -> {
                trunk(pose, 0, chance.nextDouble(0.15, 0.55));
                sides(pose, 1.1, 0.2, 0.5, 1.2, 0.95);
            }
        }
        return pose;
    }

    private static void trunk(double[] pose, double height, double lean) {
        pose[BOUNCE] = height;
        pose[LEAN] = lean;
    }

    private static void sides(double[] pose, double shoulder, double lift, double elbow, double wrist, double hip) {
        for (int side : new int[] {RIGHT, LEFT}) {
            pose[side + SHOULDER] = shoulder;
            pose[side + LIFT] = lift;
            pose[side + ELBOW] = elbow;
            pose[side + WRIST] = wrist;
            pose[side + HIP] = hip;
            pose[side + SPREAD] = 0.06;
        }
    }

    /** Writes how far each joint is from its posture at a phase of the cycle, in radians. */
    static void rhythm(Activity activity, double phase, double[] swing) {
        Arrays.fill(swing, 0);
        Beat beat = Beat.at(phase);
        switch (activity) {
            case SITTING, STANDING, LYING -> swing[LEAN] = 0.006 * beat.sin();
            case TYPING -> {
                swing[RIGHT + ELBOW] = 0.005 * beat.sin();
                swing[RIGHT + WRIST] = 0.02 * beat.cos();
                swing[LEFT + ELBOW] = 0.004 * beat.cos();
                swing[LEFT + WRIST] = 0.015 * beat.sin();
            }
            case BRUSHING_TEETH -> {
                swing[RIGHT + LIFT] = 0.035 * beat.sin();
                swing[RIGHT + ELBOW] = 0.025 * beat.cos();
                swing[RIGHT + WRIST] = 0.06 * beat.sin();
            }
            case WALKING -> stride(beat, 0.018, 0.34, 0.24, swing);
            case CLIMBING_STAIRS -> stride(beat, 0.028, 0.42, 0.22, swing);
            case RUNNING -> stride(beat, 0.03, 0.5, 0.42, swing);
            case CYCLING -> {
                swing[RIGHT + HIP] = 0.36 * beat.sin() + 0.03 * beat.cos2();
                swing[LEFT + HIP] = -0.36 * beat.sin() + 0.03 * beat.cos2();
                swing[BEND] = 0.015 * beat.cos();
                swing[SWAY] = 0.005 * beat.sin();
                swing[BOUNCE] = 0.001 * beat.sin2();
            }
        }
    }

    /** One cycle is two steps. The fourth harmonic is the jolt of each footfall. */
    private static void stride(Beat beat, double bounce, double leg, double arm, double[] swing) {
        swing[BOUNCE] = bounce * (beat.cos2() + 0.16 * beat.sin2() * beat.cos2());
        swing[SURGE] = -0.01 * beat.sin2();
        swing[SWAY] = 0.018 * beat.cos();
        swing[SPIN] = 0.06 * beat.sin();
        swing[TWIST] = -0.13 * beat.sin();
        swing[BEND] = 0.025 * beat.cos();
        swing[LEAN] = 0.015 * beat.sin2();
        strideOfSide(RIGHT, beat, leg, arm, swing);
        strideOfSide(LEFT, beat.opposite(), leg, arm, swing);
    }

    private static void strideOfSide(int side, Beat beat, double leg, double arm, double[] swing) {
        swing[side + HIP] = leg * (beat.sin() + 0.18 * beat.sin2());
        swing[side + SPREAD] = 0.04 * beat.cos();
        swing[side + SHOULDER] = -arm * beat.sin();
        swing[side + ELBOW] = arm * (-0.6 * beat.sin() - 0.12 * beat.cos2());
        swing[side + WRIST] = 0.3 * arm * beat.cos();
    }
}
