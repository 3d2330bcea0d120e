package org.sinew.features.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinew.features.internal.Trials.ONE_CHANNEL;
import static org.sinew.features.internal.Trials.features;
import static org.sinew.features.internal.Trials.part;
import static org.sinew.features.internal.Trials.parts;
import static org.sinew.features.internal.Trials.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.stage.Step;
import org.sinew.features.internal.sets.Fs1;
import org.sinew.features.internal.sets.Fs2;
import org.sinew.features.internal.sets.Fs3;
import org.sinew.features.internal.sets.SubWindows;
import org.sinew.features.internal.sets.Vargas;
import org.sinew.features.internal.spectral.BandPowers;
import org.sinew.features.internal.spectral.BandRatios;
import org.sinew.features.internal.statistical.AxisCorrelation;
import org.sinew.features.internal.statistical.Maximum;
import org.sinew.features.internal.statistical.Mean;
import org.sinew.features.internal.statistical.Quantiles;
import org.sinew.testkit.TestContext;

/** The node, the sets and the sub-windows. Expected values are worked by hand. */
class FeaturesTest {
    private static List<Part<FeatureExtractor>> subWindows(int count, List<Part<FeatureExtractor>> inner) {
        return List.of(part(new SubWindows(), new SubWindows.Parameters(count, inner)));
    }

    @Test
    void theSetsHoldThePublishedFeatures() {
        assertThat(features(parts(new Fs1()), 1).keySet()).containsExactly("a.mean");
        assertThat(features(parts(new Fs2()), 1).keySet()).containsExactly("a.mean", "a.std");
        assertThat(features(parts(new Fs3()), 1).keySet())
                .containsExactly("a.mean", "a.std", "a.max", "a.min", "a.mean-crossing-rate");
        assertThat(features(parts(new Vargas()), 1).keySet())
                .containsExactly(
                        "a.mean",
                        "a.std",
                        "a.median",
                        "a.max",
                        "a.min",
                        "a.rms",
                        "a.mad",
                        "a.iqr",
                        "a.energy",
                        "a.zero-crossing-rate");
    }

    @Test
    void aFeatureThatIsNamedTwiceIsKeptOnce() {
        assertThat(features(parts(new Mean(), new Fs2(), new Maximum()), 1, 3, 5))
                .isEqualTo(Map.of("a.mean", 3.0, "a.std", 2.0, "a.max", 5.0));
    }

    @Test
    void eachChannelHasItsOwnValuesAndItsOwnGaps() {
        List<Part<FeatureExtractor>> parts =
                List.of(parts(new Mean()).get(0), part(new Quantiles(), new Quantiles.Parameters(List.of(0.0, 1.0))));
        Map<String, Double> found = features(
                plan(new Schema.Signal(Channel.xyz("acc", "g"), 25), parts),
                Trials.window(
                        new double[] {1, 3}, new double[] {Double.NaN, Double.NaN}, new double[] {Double.NaN, 7}));
        assertThat(found).containsEntry("acc_z.mean", 7.0).containsEntry("acc_x.quantile-1", 3.0);
        assertThat(found.values()).containsExactly(2.0, Double.NaN, 7.0, 1.0, 3.0, Double.NaN, Double.NaN, 7.0, 7.0);
    }

    @Test
    void aLaneThatNoFeatureFitsIsSkipped() {
        assertThat(plan(ONE_CHANNEL, parts(new AxisCorrelation())))
                .isEqualTo(new Step.Skipped("none of the features applies to the channels a"));
    }

    @Test
    void subWindowsDivideTimeAndNotSamples() {
        Step step = plan(ONE_CHANNEL, subWindows(3, parts(new Mean())));
        long start = -1_700_000_000_000_000_000L;
        Block block = new Block(new long[] {start, start + 10, start + 99, start + 200}, new double[][] {{1, 2, 6, 8}});
        assertThat(features(step, new Window(new Span(start, start + 300), block)))
                .isEqualTo(Map.of("a.mean-1of3", 3.0, "a.mean-2of3", Double.NaN, "a.mean-3of3", 8.0));
        assertThat(features(step, Trials.window(new double[] {1, 3, 5, 7, 9, 11}))
                        .values())
                .containsExactly(2.0, 6.0, 10.0);
    }

    @Test
    void subWindowsNest() {
        Map<String, Double> found = features(subWindows(2, subWindows(2, parts(new Maximum()))), 1, 2, 3, 4);
        assertThat(found.values()).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(found).containsEntry("a.max-1of2-2of2", 3.0);
    }

    @Test
    void lanesOnSeveralThreadsDoNotDisturbEachOther() {
        Step step = plan(ONE_CHANNEL, Trials.all());
        List<Window> windows = IntStream.range(20, 300)
                .mapToObj(size -> Trials.window(Trials.reference(size)))
                .toList();
        assertThat(windows.parallelStream()
                        .map(window -> features(step, window))
                        .toList())
                .isEqualTo(
                        windows.stream().map(window -> features(step, window)).toList());
    }

    @Test
    void aBandBeyondTheRateIsReported() {
        TestContext context = TestContext.of(new BandPowers.Parameters(List.of(0.0, 20.0, 30.0)));
        assertThat(features(List.of(new Part<>(new BandPowers(), context)), 1, -1)
                        .values())
                .containsExactly(1.0, 0.0);
        assertThat(context.warnings()).singleElement().asString().startsWith("band-power-20-30hz");
    }

    @Test
    void unusableParametersAreRefused() {
        assertThatThrownBy(() -> new Features.Parameters(List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'features' is empty");
        assertThatThrownBy(() -> new Quantiles.Parameters(List.of(25.0))).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> new BandRatios.Parameters(List.of(3.0, 1.0))).hasMessageContaining("rising");
        assertThatThrownBy(() -> plan(ONE_CHANNEL, subWindows(1000, subWindows(1000, parts(new Mean())))))
                .hasMessageContaining("more than the 100000 allowed");
    }
}
