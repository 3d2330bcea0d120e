package org.sinew.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Part;
import org.sinew.api.data.Channel;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Step;
import org.sinew.features.internal.sets.Vargas;
import org.sinew.features.internal.spectral.BandPowers;
import org.sinew.features.internal.spectral.BandRatios;
import org.sinew.features.internal.spectral.DominantFrequency;
import org.sinew.features.internal.spectral.SpectralBandwidth;
import org.sinew.features.internal.spectral.SpectralCentroid;
import org.sinew.features.internal.spectral.SpectralEnergy;
import org.sinew.features.internal.spectral.SpectralEntropy;
import org.sinew.features.internal.spectral.SpectralRollOff;
import org.sinew.features.internal.spectral.WaveletEnergies;
import org.sinew.features.internal.statistical.Kurtosis;
import org.sinew.features.internal.statistical.MeanCrossingRate;
import org.sinew.features.internal.statistical.Quantiles;
import org.sinew.features.internal.statistical.Range;
import org.sinew.features.internal.statistical.Skewness;
import org.sinew.features.internal.statistical.Slope;
import org.sinew.features.internal.statistical.Variance;
import org.sinew.testkit.Blocks;
import org.sinew.testkit.TestContext;

/** Runs extractors through the features node. */
public final class Trials {
    public static final Schema.Signal ONE_CHANNEL = new Schema.Signal(List.of(new Channel("a", "", "")), 25);

    private Trials() {}

    /** The input from which the libraries' answers were worked out. */
    public static double[] reference(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.sin(0.3 * i) + 0.5 * Math.cos(1.7 * i) + (i * i % 17) / 10.0 - 0.6)
                .toArray();
    }

    static Part<FeatureExtractor> part(FeatureExtractor extractor, Record parameters) {
        return new Part<>(extractor, TestContext.of(parameters));
    }

    static List<Part<FeatureExtractor>> parts(FeatureExtractor... extractors) {
        return Stream.of(extractors)
                .map(extractor -> new Part<>(extractor, TestContext.empty()))
                .toList();
    }

    /** Every extractor that describes a whole window's single channels, some of them through a set. */
    public static List<Part<FeatureExtractor>> all() {
        List<Double> edges = List.of(0.5, 1.2, 12.5);
        List<Part<FeatureExtractor>> all = new ArrayList<>(parts(
                new Vargas(),
                new Variance(),
                new Range(),
                new MeanCrossingRate(),
                new Skewness(),
                new Kurtosis(),
                new Slope(),
                new SpectralEnergy(),
                new SpectralCentroid(),
                new SpectralBandwidth(),
                new SpectralEntropy(),
                new DominantFrequency()));
        all.add(part(new Quantiles(), new Quantiles.Parameters(List.of(0.1, 0.975))));
        all.add(part(new BandPowers(), new BandPowers.Parameters(edges)));
        all.add(part(new BandRatios(), new BandRatios.Parameters(edges)));
        all.add(part(new SpectralRollOff(), new SpectralRollOff.Parameters(0.85)));
        all.add(part(new WaveletEnergies(), new WaveletEnergies.Parameters(4, 3)));
        return all;
    }

    static Step plan(Schema.Signal signal, List<Part<FeatureExtractor>> parts) {
        return new Features()
                .plan(
                        List.of(new Input("wrist", List.of(), new Schema.Windows(signal))),
                        TestContext.of(new Features.Parameters(parts)));
    }

    /** A window at 25 Hz from time 0. */
    public static Window window(double[]... channels) {
        return new Window(new Span(0, channels[0].length * 40_000_000L), Blocks.even(25, channels));
    }

    static Map<String, Double> features(Step step, Window window) {
        Step.Ready ready = (Step.Ready) step;
        FeatureVector vector = (FeatureVector)
                Blocks.run(ready.starter(), List.of(new Delivery(window))).get(0);
        List<String> names = ((Schema.Features) ready.output()).names();
        assertThat(vector.span()).isEqualTo(window.span());
        assertThat(names).doesNotHaveDuplicates().hasSize(vector.values().length);
        Map<String, Double> features = new LinkedHashMap<>();
        names.forEach(name -> features.put(name, vector.values()[features.size()]));
        return features;
    }

    static Map<String, Double> features(List<Part<FeatureExtractor>> parts, double... values) {
        return features(plan(ONE_CHANNEL, parts), window(values));
    }
}
