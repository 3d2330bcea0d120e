package org.sinew.features.internal.window;

/** Tells real variation from rounding error, which a feature without a scale would blow up to full size. */
public final class Rounding {
    /** Some hundreds of units in the last place: more than arithmetic loses, far less than any sensor resolves. */
    private static final double RELATIVE = 1e-13;

    private Rounding() {}

    /** The greatest difference that means nothing among values in this range. */
    public static double noise(double min, double max) {
        return RELATIVE * Math.max(-min, max);
    }

    public static boolean isConstant(double min, double max) {
        return max - min <= noise(min, max);
    }
}
