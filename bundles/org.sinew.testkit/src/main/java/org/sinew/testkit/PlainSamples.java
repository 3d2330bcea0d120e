package org.sinew.testkit;

import java.util.stream.DoubleStream;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;

/** One channel, worked out by the definitions with no thought for speed. */
record PlainSamples(double[] values, double[] seconds, double rateHz) implements Samples {
    @Override
    public int size() {
        return values.length;
    }

    @Override
    public double value(int index) {
        return values[index];
    }

    @Override
    public double seconds(int index) {
        return seconds[index];
    }

    /** Exact for a constant channel, which a sum divided by its count is not. */
    @Override
    public double mean() {
        return min() == max() ? min() : DoubleStream.of(values).average().orElse(Double.NaN);
    }

    @Override
    public double sumOfSquares() {
        return DoubleStream.of(values).map(value -> value * value).sum();
    }

    @Override
    public double variance() {
        double mean = mean();
        return size() < 2
                ? 0
                : DoubleStream.of(values)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / (size() - 1);
    }

    @Override
    public double min() {
        return DoubleStream.of(values).min().orElse(Double.NaN);
    }

    @Override
    public double max() {
        return DoubleStream.of(values).max().orElse(Double.NaN);
    }

    @Override
    public double quantile(double level) {
        if (size() == 0) {
            return Double.NaN;
        }
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double rank = level * (size() - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
    }

    @Override
    public Spectrum spectrum() {
        int n = Math.max(1, size());
        double mean = mean();
        double[] powers = new double[n / 2 + 1];
        for (int bin = 1; bin < powers.length; bin++) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < n; i++) {
                double angle = 2 * Math.PI * bin * i / n;
                real += (values[i] - mean) * Math.cos(angle);
                imaginary += (values[i] - mean) * Math.sin(angle);
            }
            // Each bin but the one at half the rate stands for its mirror image too.
            powers[bin] = (2 * bin == n ? 1 : 2) * (real * real + imaginary * imaginary) / n / n;
        }
        return new Powers(powers, rateHz / n);
    }

    private record Powers(double[] powers, double binHz) implements Spectrum {
        @Override
        public int size() {
            return powers.length;
        }

        @Override
        public double frequencyHz(int bin) {
            return bin * binHz;
        }

        @Override
        public double power(int bin) {
            return powers[bin];
        }

        @Override
        public double totalPower() {
            return DoubleStream.of(powers).sum();
        }
    }
}
