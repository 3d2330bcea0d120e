package org.sinew.features.internal.window;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The transform of one short size, straight from its definition. Real values pair up, which quarters the work, and what
 * is left is a loop that the compiler vectorises. At these sizes that beats an FFT of awkward length several times
 * over.
 */
final class ShortFourier implements Transform {
    static final int LONGEST = 300;

    private final double[][] cosines;
    private final double[][] sines;
    private final double[] real;
    private final double[] imaginary;

    ShortFourier(int size) {
        int bins = size / 2 + 1;
        double[] cosine = IntStream.range(0, size)
                .mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / size))
                .toArray();
        double[] sine = IntStream.range(0, size)
                .mapToDouble(i -> StrictMath.sin(2 * Math.PI * i / size))
                .toArray();
        cosines = new double[bins][bins];
        sines = new double[bins][bins];
        for (int n = 0; n < bins; n++) {
            for (int k = 0; k < bins; k++) {
                cosines[n][k] = cosine[n * k % size];
                sines[n][k] = sine[n * k % size];
            }
        }
        real = new double[bins];
        imaginary = new double[bins];
    }

    @Override
    public void squaredMagnitudes(double[] values, int size, double[] squares) {
        Arrays.fill(real, values[0]);
        Arrays.fill(imaginary, 0);
        for (int n = 1; n < real.length; n++) {
            double mirror = 2 * n == size ? 0 : values[size - n];
            addTo(real, values[n] + mirror, cosines[n]);
            addTo(imaginary, 2 * n == size ? 0 : values[n] - mirror, sines[n]);
        }
        for (int k = 0; k < real.length; k++) {
            squares[k] = real[k] * real[k] + imaginary[k] * imaginary[k];
        }
    }

    private static void addTo(double[] sums, double factor, double[] terms) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factor * terms[k];
        }
    }
}
