package org.sinew.features.internal.window;

import java.util.Arrays;
import java.util.Objects;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** The power spectrum of one channel, with no taper. */
final class Periodogram implements Spectrum {
    private double[] powers = {};
    private int size;
    private double binHz;
    private double totalPower;

    void load(Samples samples, Tools tools) {
        EvenSeries series = tools.series();
        series.load(samples);
        int points = Math.max(1, series.size());
        size = points / 2 + 1;
        binHz = 1 / (points * series.stepSeconds());
        if (powers.length < size) {
            powers = new double[size];
        }
        totalPower = samples.size() == 0 ? 0 : samples.variance() * (samples.size() - 1) / samples.size();
        if (totalPower == 0) {
            Arrays.fill(powers, 0, size, 0);
            return;
        }
        tools.transform().squaredMagnitudes(series.values(), points, powers);
        powers[0] = 0;
        // Every other bin stands for its mirror image too.
        if (points % 2 == 0) {
            powers[size - 1] /= 2;
        }
        double sum = 0;
        for (int k = 1; k < size; k++) {
            sum += powers[k];
        }
        if (sum == 0) {
            totalPower = 0;
            return;
        }
        for (int k = 1; k < size; k++) {
            powers[k] = powers[k] / sum * totalPower;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double frequencyHz(int bin) {
        return bin * binHz;
    }

    @Override
    public double power(int bin) {
        return powers[Objects.checkIndex(bin, size)];
    }

    @Override
    public double totalPower() {
        return totalPower;
    }
}
