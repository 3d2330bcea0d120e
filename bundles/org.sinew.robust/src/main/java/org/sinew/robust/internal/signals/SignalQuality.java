package org.sinew.robust.internal.signals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;

/** All but {@code flat} are logarithms, and do not change when the sensor is turned. */
@Component
@Describe(
        id = "signal-quality",
        name = "Signal quality",
        help =
                "For each quantity, six numbers in which faults show: level, swing, roughness, peaks, the share of samples at an extreme, and how evenly the roughness is spread over the axes.")
public final class SignalQuality implements FeatureExtractor {
    /** A feature is named like {@code acc.quality-level}. */
    public static final String PREFIX = "quality-";

    public static final List<String> MEASURES = List.of("level", "swing", "rough", "peak", "flat", "round");

    /** The swing of a constant signal, relative to its level. */
    public static final double LEAST_SWING = 1e-7;

    @Override
    public Extraction plan(Schema.Signal signal, Context context) {
        Map<String, List<Integer>> quantities = new LinkedHashMap<>();
        for (int c = 0; c < signal.channels().size(); c++) {
            quantities
                    .computeIfAbsent(signal.channels().get(c).quantity(), none -> new ArrayList<>())
                    .add(c);
        }
        List<String> names = quantities.keySet().stream()
                .flatMap(quantity -> MEASURES.stream().map(measure -> quantity + "." + PREFIX + measure))
                .toList();
        return new Extraction(names, (window, values, offset) -> {
            int at = offset;
            for (List<Integer> channels : quantities.values()) {
                measure(Triples.of(window.block(), channels), values, at);
                at += MEASURES.size();
            }
        });
    }

    private static void measure(Triples triples, double[] values, int at) {
        double[] lengths = triples.norm();
        double level = rootMeanSquare(lengths) + 1e-12;
        double floor = LEAST_SWING * level;
        double swing = rootMeanSquare(triples.minus(triples.mean()).norm()) + floor;
        double peak = 0;
        for (double length : lengths) {
            peak = length > peak ? length : peak;
        }
        values[at] = Math.log(level);
        values[at + 1] = Math.log(swing);
        Triples bends = triples.change(1).change(1);
        values[at + 2] = Math.log((rootMeanSquare(bends.norm()) + floor) / swing);
        values[at + 5] = roundness(bends.moments(), floor);
        values[at + 3] = Math.log((peak + 1e-12) / level);
        values[at + 4] = Double.isNaN(level)
                ? Double.NaN
                : Stream.of(triples.axes())
                        .mapToDouble(SignalQuality::flat)
                        .max()
                        .orElse(0);
    }

    /** The geometric mean of the deviations along the principal axes, over their quadratic mean. Noise makes it 1. */
    private static double roundness(double[][] moments, double floor) {
        int axes = moments.length;
        double trace = IntStream.range(0, axes).mapToDouble(a -> moments[a][a]).sum();
        if (Double.isNaN(trace)) {
            return Double.NaN;
        }
        double ridge = 1e-6 * trace + floor * floor;
        double[][] scaled = new double[axes][axes];
        for (int a = 0; a < axes; a++) {
            for (int b = 0; b < axes; b++) {
                scaled[a][b] = (moments[a][b] + (a == b ? ridge : 0)) / (trace / axes + ridge);
            }
        }
        return Math.log(new LUDecomposition(MatrixUtils.createRealMatrix(scaled)).getDeterminant()) / (2 * axes);
    }

    private static double rootMeanSquare(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value * value;
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }

    /** The share of samples that equal the least or the greatest. */
    private static double flat(double[] axis) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : axis) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        int count = 0;
        for (double value : axis) {
            count += value == least || value == greatest ? 1 : 0;
        }
        return (double) count / axis.length;
    }
}
