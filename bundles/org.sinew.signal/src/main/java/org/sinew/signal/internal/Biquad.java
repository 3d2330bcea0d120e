package org.sinew.signal.internal;

/** One section of a recursive filter: (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** The analogue frequency that the bilinear transform maps to the given one. */
    static double warp(double frequencyHz, double rateHz) {
        return StrictMath.tan(Math.PI * frequencyHz / rateHz);
    }

    /** The bilinear transform of (n2 s² + n1 s + n0) / (s² + d1 s + d0). */
    static Biquad secondOrder(double n2, double n1, double n0, double d1, double d0) {
        double scale = 1 + d1 + d0;
        return new Biquad(
                (n2 + n1 + n0) / scale,
                2 * (n0 - n2) / scale,
                (n2 - n1 + n0) / scale,
                2 * (d0 - 1) / scale,
                (1 - d1 + d0) / scale);
    }

    /** The bilinear transform of (n1 s + n0) / (s + d0). */
    static Biquad firstOrder(double n1, double n0, double d0) {
        double scale = 1 + d0;
        return new Biquad((n1 + n0) / scale, (n0 - n1) / scale, 0, (d0 - 1) / scale, 0);
    }
}
