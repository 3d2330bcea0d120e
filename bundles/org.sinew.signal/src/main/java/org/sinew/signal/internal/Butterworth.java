package org.sinew.signal.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Designs Butterworth filters as sections. Frequencies are {@linkplain Biquad#warp warped}. */
final class Butterworth {
    static final int HIGHEST_ORDER = 16;

    private Butterworth() {}

    static List<Biquad> lowPass(int order, double cutoff) {
        return oneEdge(order, cutoff, 1, 0);
    }

    static List<Biquad> highPass(int order, double cutoff) {
        return oneEdge(order, cutoff, 0, 1);
    }

    /** Each pole of the low-pass prototype becomes two, so each edge falls as steeply as one filter of that order. */
    static List<Biquad> bandPass(int order, double low, double high) {
        double width = high - low;
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(Biquad.secondOrder(0, width, 0, width, low * high));
        }
        for (int pair = 0; pair < order / 2; pair++) {
            double angle = poleAngle(pair, order);
            Complex half = new Complex(-StrictMath.sin(angle), StrictMath.cos(angle)).multiply(width / 2);
            Complex root = half.multiply(half).subtract(low * high).sqrt();
            for (Complex pole : List.of(half.add(root), half.subtract(root))) {
                sections.add(Biquad.secondOrder(0, width, 0, -2 * pole.getReal(), pole.abs() * pole.abs()));
            }
        }
        return sections;
    }

    private static List<Biquad> oneEdge(int order, double cutoff, double gainBelow, double gainAbove) {
        double square = cutoff * cutoff;
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            sections.add(Biquad.firstOrder(gainAbove, gainBelow * cutoff, cutoff));
        }
        for (int pair = 0; pair < order / 2; pair++) {
            double damping = 2 * cutoff * StrictMath.sin(poleAngle(pair, order));
            sections.add(Biquad.secondOrder(gainAbove, 0, gainBelow * square, damping, square));
        }
        return sections;
    }

    /** The angle between the imaginary axis and a pair of the prototype's poles. */
    private static double poleAngle(int pair, int order) {
        return Math.PI * (2 * pair + 1) / (2 * order);
    }
}
