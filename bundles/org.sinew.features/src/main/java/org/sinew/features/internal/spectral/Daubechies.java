package org.sinew.features.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;

/** The pair of filters of a Daubechies wavelet, and one level of the transform. */
final class Daubechies {
    private final double[] lowPass;
    private final double[] highPass;

    Daubechies(int order) {
        double[] scaling = scalingFilter(order);
        int taps = scaling.length;
        lowPass = new double[taps];
        highPass = new double[taps];
        for (int k = 0; k < taps; k++) {
            lowPass[k] = scaling[taps - 1 - k];
            highPass[k] = k % 2 == 0 ? -scaling[k] : scaling[k];
        }
    }

    double[] approximation(double[] values) {
        return halve(values, lowPass);
    }

    double[] detail(double[] values) {
        return halve(values, highPass);
    }

    /** Convolves and keeps every second result. Beyond its ends the signal is mirrored. */
    private static double[] halve(double[] values, double[] filter) {
        int size = values.length;
        double[] result = new double[(size + filter.length - 1) / 2];
        for (int r = 0; r < result.length; r++) {
            for (int k = 0; k < filter.length; k++) {
                int i = 2 * r + 1 - k;
                if (i < 0 || i >= size) {
                    int turn = Math.floorMod(i, 2 * size);
                    i = Math.min(turn, 2 * size - 1 - turn);
                }
                result[r] += filter[k] * values[i];
            }
        }
        return result;
    }

    /**
     * By spectral factorisation: N zeros at z = -1, and for each root y of Σ C(N - 1 + k, k) y^k over k below N, the
     * solution of z + 1/z = 2 - 4y that lies inside the unit circle.
     */
    private static double[] scalingFilter(int order) {
        double[] polynomial = new double[order];
        polynomial[0] = 1;
        for (int k = 1; k < order; k++) {
            polynomial[k] = polynomial[k - 1] * (order - 1 + k) / k;
        }
        List<Complex> zeros = new ArrayList<>(Collections.nCopies(order, new Complex(-1)));
        if (order > 1) {
            for (Complex root : new LaguerreSolver(1e-14).solveAllComplex(polynomial, 0)) {
                Complex middle = Complex.ONE.subtract(root.multiply(2));
                Complex zero = middle.add(middle.multiply(middle).subtract(1).sqrt());
                zeros.add(zero.abs() < 1 ? zero : zero.reciprocal());
            }
        }
        Complex[] product = new Complex[2 * order];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (Complex zero : zeros) {
            for (int k = product.length - 1; k > 0; k--) {
                product[k] = product[k].subtract(product[k - 1].multiply(zero));
            }
        }
        double sum = Stream.of(product).mapToDouble(Complex::getReal).sum();
        return Stream.of(product)
                .mapToDouble(tap -> tap.getReal() * Math.sqrt(2) / sum)
                .toArray();
    }
}
