package org.sinew.features.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.feature.Samples;

/** Builds extractions from smaller pieces. */
public final class Extractions {
    private static final int MOST_FEATURES = 100_000;

    private Extractions() {}

    /** Computes several values of one channel, which has at least one sample. */
    @FunctionalInterface
    public interface ChannelFormula {
        void compute(Samples samples, double[] values, int offset);
    }

    /** The same features for each channel, named {@code <channel>.<feature>}. */
    public static Extraction perChannel(Schema.Signal signal, List<String> features, ChannelFormula formula) {
        int channels = signal.channels().size();
        int width = features.size();
        requireWithinLimit((long) channels * width);
        List<String> names = signal.channels().stream()
                .flatMap(channel -> features.stream().map(feature -> channel.name() + "." + feature))
                .toList();
        return new Extraction(names, (window, values, offset) -> {
            for (int c = 0; c < channels; c++) {
                Samples samples = window.channel(c);
                int at = offset + c * width;
                if (samples.size() == 0) {
                    Arrays.fill(values, at, at + width, Double.NaN);
                } else {
                    formula.compute(samples, values, at);
                }
            }
        });
    }

    /** The features of each part in turn. A name that comes twice is kept once. */
    public static Extraction ofParts(List<Part<FeatureExtractor>> parts, Schema.Signal signal) {
        return join(parts.stream()
                .map(part -> part.component().plan(signal, part.context()))
                .toList());
    }

    /** A named set of features that have no parameters. */
    public static Extraction ofSet(Schema.Signal signal, Context context, ChannelFeature... features) {
        return join(Stream.of(features)
                .map(feature -> feature.plan(signal, context))
                .toList());
    }

    public static void requireSome(List<Part<FeatureExtractor>> features) {
        if (features.isEmpty()) {
            throw new BadInputException("'features' is empty; name at least one, such as mean or vargas");
        }
    }

    public static void requireWithinLimit(long features) {
        if (features > MOST_FEATURES) {
            throw new BadInputException(features + " features for one sensor are more than the " + MOST_FEATURES
                    + " allowed; choose fewer features, channels or sub-windows");
        }
    }

    /** A number as part of a name. 0.5 is {@code 0p5}, since dots divide a name into sensor, channel and feature. */
    public static String spell(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString().replace('.', 'p');
    }

    private static Extraction join(List<Extraction> extractions) {
        Extraction.Formula[] formulas =
                extractions.stream().map(Extraction::formula).toArray(Extraction.Formula[]::new);
        int[] starts = new int[formulas.length];
        List<String> names = new ArrayList<>();
        for (int e = 0; e < formulas.length; e++) {
            starts[e] = names.size();
            names.addAll(extractions.get(e).names());
        }
        requireWithinLimit(names.size());
        return withoutRepeats(names, (window, values, offset) -> {
            for (int e = 0; e < formulas.length; e++) {
                formulas[e].compute(window, values, offset + starts[e]);
            }
        });
    }

    private static Extraction withoutRepeats(List<String> names, Extraction.Formula formula) {
        Set<String> distinct = new LinkedHashSet<>();
        int size = names.size();
        int[] kept =
                IntStream.range(0, size).filter(f -> distinct.add(names.get(f))).toArray();
        if (kept.length == size) {
            return new Extraction(names, formula);
        }
        return new Extraction(List.copyOf(distinct), (window, values, offset) -> {
            double[] all = new double[size];
            formula.compute(window, all, 0);
            for (int k = 0; k < kept.length; k++) {
                values[offset + k] = all[kept[k]];
            }
        });
    }
}
