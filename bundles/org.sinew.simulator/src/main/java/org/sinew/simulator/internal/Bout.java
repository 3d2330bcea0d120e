package org.sinew.simulator.internal;

import java.util.SplittableRandom;

/** One spell of an activity, whose pose is a smooth function of time. */
final class Bout {
    /** Slow waves of unrelated frequencies make the posture, pace and vigour wander. */
    private static final int WAVES = 4;

    private final Activity activity;
    private final double start;
    private final Style style;
    private final double[] posture;
    private final double firstPhase;
    private final double[] frequencies = new double[WAVES];
    private final double[] phases = new double[WAVES];
    private final double[][] wander = new double[WAVES][Joints.COUNT];
    private final double[] waves = new double[WAVES];

    /** Begins at {@code start} seconds, facing about {@code heading}. */
    Bout(Activity activity, double start, double heading, Style style, SplittableRandom chance) {
        this.activity = activity;
        this.start = start;
        this.style = style;
        posture = Movements.posture(activity, chance);
        posture[Joints.HEADING] = heading;
        firstPhase = chance.nextDouble(2 * Math.PI);
        double restlessness = (activity == Activity.LYING ? 0.08 : 0.2) * Math.exp(0.4 * chance.nextGaussian());
        for (int wave = 0; wave < WAVES; wave++) {
            frequencies[wave] = 2 * Math.PI * 0.03 * Math.pow(2.2, wave + chance.nextDouble());
            phases[wave] = chance.nextDouble(2 * Math.PI);
            for (int joint = 0; joint < Joints.COUNT; joint++) {
                wander[wave][joint] =
                        2 * restlessness * Style.freedom(joint) * chance.nextGaussian() / (1 + wave * wave);
            }
        }
    }

    Activity activity() {
        return activity;
    }

    double start() {
        return start;
    }

    void pose(double seconds, double[] pose) {
        double elapsed = seconds - start;
        for (int wave = 0; wave < WAVES; wave++) {
            waves[wave] = Math.sin(frequencies[wave] * elapsed + phases[wave]);
        }
        // The pace wanders by a few per cent, and this is its integral.
        double paced = elapsed + 0.03 * waves[0] / frequencies[0] + 0.02 * waves[3] / frequencies[3];
        Movements.rhythm(activity, firstPhase + 2 * Math.PI * activity.cadenceHz() * style.tempo() * paced, pose);
        double vigour = 1 + 0.1 * waves[1] + 0.06 * waves[2];
        if (activity == Activity.TYPING) {
            vigour *= 0.6 + 0.4 * waves[1]; // people stop to think
        }
        for (int joint = 0; joint < Joints.COUNT; joint++) {
            double value = posture[joint] + style.offsets()[joint] + vigour * style.gains()[joint] * pose[joint];
            for (int wave = 0; wave < WAVES; wave++) {
                value += wander[wave][joint] * waves[wave];
            }
            pose[joint] = value;
        }
    }
}
