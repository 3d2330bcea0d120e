package org.sinew.features.internal.window;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The exact transform of any size. The library's FFT takes only powers of two, and padding with zeros would move the
 * bins, so other sizes are written as a convolution with a chirp (Bluestein's algorithm).
 */
final class Fourier implements Transform {
    private static final int MOST_PLANS = 8;

    private final Map<Integer, Transform> plans = new HashMap<>();

    @Override
    public void squaredMagnitudes(double[] values, int size, double[] squares) {
        if (plans.size() == MOST_PLANS && !plans.containsKey(size)) {
            plans.clear();
        }
        plans.computeIfAbsent(size, n -> n <= ShortFourier.LONGEST ? new ShortFourier(n) : new Plan(n))
                .squaredMagnitudes(values, size, squares);
    }

    /** The tables and buffers for one size. Each pair of arrays holds real and imaginary parts. */
    private static final class Plan implements Transform {
        private final int size;
        private final boolean direct;
        private final double[][] work;
        private final double[][] chirp;
        private final double[][] kernel;

        Plan(int size) {
            this.size = size;
            direct = Integer.bitCount(size) == 1;
            // Only bins up to size / 2 are read, so the convolution may wrap round beyond them.
            int length = direct ? size : 2 * Integer.highestOneBit(size + size / 2);
            work = new double[2][length];
            chirp = new double[2][direct ? 0 : size];
            kernel = new double[2][direct ? 0 : length];
            if (!direct) {
                prepareChirp(length);
            }
        }

        @Override
        public void squaredMagnitudes(double[] values, int length, double[] squares) {
            double[][] bins = transform(values);
            for (int k = 0; k <= length / 2; k++) {
                squares[k] = bins[0][k] * bins[0][k] + bins[1][k] * bins[1][k];
            }
        }

        private void prepareChirp(int length) {
            for (int k = 0; k < size; k++) {
                double angle = Math.PI * ((long) k * k % (2L * size)) / size;
                chirp[0][k] = StrictMath.cos(angle);
                chirp[1][k] = -StrictMath.sin(angle);
            }
            for (int k = 1 - size; k <= size / 2; k++) {
                kernel[0][Math.floorMod(k, length)] = chirp[0][Math.abs(k)];
                kernel[1][Math.floorMod(k, length)] = -chirp[1][Math.abs(k)];
            }
            fft(kernel, TransformType.FORWARD);
        }

        /** The bins with their right magnitudes. Their phases lack a last multiplication by the chirp. */
        double[][] transform(double[] values) {
            double[] real = work[0];
            double[] imaginary = work[1];
            Arrays.fill(real, 0);
            Arrays.fill(imaginary, 0);
            if (direct) {
                System.arraycopy(values, 0, real, 0, size);
                fft(work, TransformType.FORWARD);
                return work;
            }
            for (int k = 0; k < size; k++) {
                real[k] = values[k] * chirp[0][k];
                imaginary[k] = values[k] * chirp[1][k];
            }
            fft(work, TransformType.FORWARD);
            for (int k = 0; k < real.length; k++) {
                double product = real[k] * kernel[0][k] - imaginary[k] * kernel[1][k];
                imaginary[k] = real[k] * kernel[1][k] + imaginary[k] * kernel[0][k];
                real[k] = product;
            }
            fft(work, TransformType.INVERSE);
            return work;
        }

        private static void fft(double[][] data, TransformType type) {
            FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, type);
        }
    }
}
