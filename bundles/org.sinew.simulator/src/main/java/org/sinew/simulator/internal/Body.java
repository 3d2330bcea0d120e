package org.sinew.simulator.internal;

import java.util.List;
import java.util.SplittableRandom;

/** Rigid segments, joined from the pelvis outwards. Axes point forwards (x), left (y) and up (z) when standing. */
final class Body {
    private final double size;

    Body(SplittableRandom chance) {
        size = chance.nextDouble(0.88, 1.12);
    }

    /** Height as a multiple of the average. */
    double size() {
        return size;
    }

    /** Where each sensor is in a pose, and which way it is turned. */
    Frame[] place(double[] pose, List<Imu> imus) {
        Turn facing = Turn.aboutZ(pose[Joints.HEADING]);
        Frame pelvis = new Frame(
                facing.apply(scaled(pose[Joints.SURGE], pose[Joints.SWAY], pose[Joints.BOUNCE])),
                facing.then(Turn.aboutY(pose[Joints.PITCH])).then(Turn.aboutZ(pose[Joints.SPIN])));
        Frame trunk = pelvis.turned(Turn.aboutY(pose[Joints.LEAN])
                .then(Turn.aboutX(pose[Joints.BEND]))
                .then(Turn.aboutZ(pose[Joints.TWIST])));
        Frame[] frames = new Frame[imus.size()];
        for (int i = 0; i < frames.length; i++) {
            Frame site = switch (imus.get(i).limb()) {
                case TORSO -> trunk.moved(scaled(0.1, 0, 0.35));
                case RIGHT_ARM -> wrist(trunk, pose, Joints.RIGHT, -1);
                case LEFT_ARM -> wrist(trunk, pose, Joints.LEFT, 1);
                case RIGHT_LEG -> thigh(pelvis, pose, Joints.RIGHT, -1);
                case LEFT_LEG -> thigh(pelvis, pose, Joints.LEFT, 1);
            };
            frames[i] = site.turned(imus.get(i).mounting());
        }
        return frames;
    }

    private Frame wrist(Frame trunk, double[] pose, int side, int outwards) {
        return trunk.moved(scaled(0, 0.19 * outwards, 0.48))
                .turned(Turn.aboutY(-pose[side + Joints.SHOULDER])
                        .then(Turn.aboutX(outwards * pose[side + Joints.LIFT])))
                .moved(scaled(0, 0, -0.31))
                .turned(Turn.aboutY(-pose[side + Joints.ELBOW])
                        .then(Turn.aboutZ(-outwards * pose[side + Joints.WRIST])))
                .moved(scaled(0, 0.03 * outwards, -0.23));
    }

    private Frame thigh(Frame pelvis, double[] pose, int side, int outwards) {
        return pelvis.moved(scaled(0, 0.09 * outwards, -0.05))
                .turned(Turn.aboutY(-pose[side + Joints.HIP]).then(Turn.aboutX(outwards * pose[side + Joints.SPREAD])))
                .moved(scaled(0, 0.07 * outwards, -0.3));
    }

    private Vector scaled(double x, double y, double z) {
        return new Vector(size * x, size * y, size * z);
    }
}
