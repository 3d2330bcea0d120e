package org.sinew.simulator.internal;

/** The places in a pose, which is an array of metres and radians. All zero is standing with the arms hanging. */
final class Joints {
    /** The pelvis's shift forwards, leftwards and upwards. */
    static final int SURGE = 0;

    static final int SWAY = 1;
    static final int BOUNCE = 2;

    /** The pelvis turns left, then tips forwards, then rolls about the spine. */
    static final int HEADING = 3;

    static final int PITCH = 4;
    static final int SPIN = 5;

    /** The trunk leans forwards, bends to the right and twists to the left. */
    static final int LEAN = 6;

    static final int BEND = 7;
    static final int TWIST = 8;

    /** Where each side's joints begin. Those below are added to one of these. */
    static final int RIGHT = 9;

    static final int LEFT = 15;

    /** The upper arm swings forwards and is lifted outwards; the elbow bends; the forearm turns inwards. */
    static final int SHOULDER = 0;

    static final int LIFT = 1;
    static final int ELBOW = 2;
    static final int WRIST = 3;

    /** The thigh swings forwards and is spread outwards. */
    static final int HIP = 4;

    static final int SPREAD = 5;

    static final int COUNT = 21;

    private Joints() {}
}
