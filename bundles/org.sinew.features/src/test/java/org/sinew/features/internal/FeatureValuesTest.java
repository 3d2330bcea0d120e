package org.sinew.features.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.features.internal.Trials.all;
import static org.sinew.features.internal.Trials.features;
import static org.sinew.features.internal.Trials.part;
import static org.sinew.features.internal.Trials.parts;
import static org.sinew.features.internal.Trials.plan;
import static org.sinew.features.internal.Trials.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Step;
import org.sinew.features.internal.spectral.BandPowers;
import org.sinew.features.internal.spectral.DominantFrequency;
import org.sinew.features.internal.spectral.WaveletEnergies;
import org.sinew.features.internal.statistical.AxisCorrelation;
import org.sinew.features.internal.statistical.MeanCrossingRate;
import org.sinew.features.internal.statistical.ZeroCrossingRate;
import org.sinew.testkit.Blocks;

class FeatureValuesTest {
    private static final double NAN = Double.NaN;

    private static double[] gappy() {
        double[] values = reference(125);
        Arrays.fill(values, 0, 2, NAN);
        Arrays.fill(values, 40, 47, NAN);
        values[90] = NAN;
        return values;
    }

    /**
     * From NumPy, scipy.stats, scipy.signal.periodogram(scaling="spectrum") and pywt.wavedec. For the transforms, the
     * gaps were filled by np.interp and the spectrum was scaled to the variance of the values present.
     */
    @ParameterizedTest
    @CsvSource({
        "mean, 0.1928699724, 0.21220628002, 0.33307697318, 0.16496847594",
        "std, 1.0191596925, 1.0423415128, 1.106363373, 1.0376430777",
        "variance, 1.0386864788, 1.0864758293, 1.2240399132, 1.0767031568",
        "median, 0.060994009152, 0.0050061470074, 0.23985024512, 0.044321838107",
        "min, -1.9814591982, -1.9311012803, -1.9311012803, -1.9814591982",
        "max, 2.4379306463, 2.3667378311, 2.3667378311, 2.4379306463",
        "range, 4.4193898446, 4.2978391115, 4.2978391115, 4.4193898446",
        "rms, 1.0332356039, 1.0557135737, 1.1447704508, 1.0462098827",
        "mad, 0.81469091089, 0.82792719047, 0.91863643548, 0.82385557676",
        "iqr, 1.3815395427, 1.336930475, 1.5502051692, 1.4054172283",
        "quantile-0p1, -1.0260771296, -1.0039424307, -1.0462887835, -1.0999315602",
        "quantile-0p975, 2.1547116706, 2.1692057061, 2.1798796283, 2.1608190528",
        "energy, 133.44697665, 71.329993584, 65.524969251, 125.87383865",
        "zero-crossing-rate, 0.24193548387, 0.20634920635, 0.10204081633, 0.26315789474",
        "mean-crossing-rate, 0.25806451613, 0.20634920635, 0.22448979592, 0.29824561404",
        "skewness, 0.056046936522, 0.10793186458, -0.057764711828, 0.096154291023",
        "kurtosis, -0.44961899148, -0.4702616246, -0.7371442174, -0.48866062807",
        "slope, -0.06876757193, -0.19323407221, 0.045615217825, -0.074068969462",
        "spectral-energy, 128.79712337, 68.447977246, 59.977955748, 122.74415987",
        "spectral-centroid, 2.8905118598, 2.9274660628, 2.7173017707, 2.7630355687",
        "spectral-bandwidth, 2.5687243329, 2.6231875008, 2.4796526368, 2.4611310709",
        "spectral-roll-off, 6.8, 6.640625, 6.5, 6.7073170732",
        "spectral-entropy, 0.41338220789, 0.51778516862, 0.61384455019, 0.45023355364",
        "dominant-frequency, 1.2, 1.171875, 1.5, 1.2195121951",
        "band-power-0p5-1p2hz, 0.00083052552021, 0.59831082799, 0.43084722388, 0.0062966502245",
        "band-ratio-0p5-1p2hz, 0.0008060404403, 0.55943060017, 0.35917131428, 0.0058993827207",
        "band-power-1p2-12p5hz, 1.0293046317, 0.47044324361, 0.76871189108, 1.0602228188",
        "band-ratio-1p2-12p5hz, 0.9989592593, 0.43987227676, 0.64082868572, 0.99333136739",
        "wavelet-energy-d1, 18.7697811, 7.9466779719, 5.9185477555, 16.741466905",
        "wavelet-energy-d2, 23.287389557, 17.704466311, 12.794429848, 27.895914555",
        "wavelet-energy-d3, 31.446123633, 25.019793613, 32.403501635, 20.650936856",
        "wavelet-energy-a3, 87.63622694, 52.164125883, 59.135854342, 117.14539599"
    })
    void matchesThePythonLibraries(String name, double of125, double of64, double of50, double withGaps) {
        Step step = plan(Trials.ONE_CHANNEL, all());
        double[] actual = Stream.of(reference(125), reference(64), reference(50), gappy())
                .mapToDouble(values -> features(step, Trials.window(values)).get("a." + name))
                .toArray();
        assertThat(actual).containsExactly(new double[] {of125, of64, of50, withGaps}, within(1e-8));
    }

    /** From pywt.wavedec(x, "dbN", level=2). */
    @ParameterizedTest
    @CsvSource({
        "1, 45, 11.364148759, 4.3621110015, 52.751344324",
        "2, 45, 10.259782478, 6.4099893269, 48.116251194",
        "3, 45, 9.1628781802, 8.9499643307, 52.497879695",
        "4, 45, 6.9794668688, 11.854152181, 65.648687921",
        "5, 45, 6.2211574629, 14.009720964, 72.632839404",
        "6, 45, 7.8294483427, 11.093696879, 82.404999911",
        "7, 45, 10.770850644, 10.730397677, 89.407164118",
        "8, 45, 13.15314639, 9.8917120184, 87.320030807",
        "9, 45, 13.825781172, 9.8211694323, 90.848165112",
        "10, 45, 11.759092585, 13.100351629, 95.071428546",
        "6, 3, 0.066985611478, 0.0038220964501, 0.98846798489"
    })
    void everyWaveletMatchesPyWavelets(int order, int size, double d1, double d2, double a2) {
        Map<String, Double> energies = features(
                List.of(part(new WaveletEnergies(), new WaveletEnergies.Parameters(order, 2))), reference(size));
        assertThat(energies.values().stream().mapToDouble(e -> e).toArray())
                .containsExactly(new double[] {d1, d2, a2}, within(1e-8));
    }

    @Test
    void axesAreCorrelatedWhereBothHaveAValue() {
        Step step = plan(new Schema.Signal(Channel.xyz("acc", "g"), 25), parts(new AxisCorrelation()));
        double[] x = Arrays.copyOfRange(reference(60), 0, 30);
        double[] y = Arrays.copyOfRange(reference(60), 30, 60);
        double[] z = IntStream.range(0, 30)
                .mapToDouble(i -> i == 4 ? NAN : 7 - 2 * x[i])
                .toArray();
        Map<String, Double> found = features(step, Trials.window(x, y, z));
        // np.corrcoef
        assertThat(found.get("acc_xy.axis-correlation")).isCloseTo(-0.5907660793, within(1e-10));
        assertThat(found.get("acc_xz.axis-correlation")).isCloseTo(-1, within(1e-12));
        assertThat(features(step, Trials.window(new double[] {1, 2}, new double[] {0.3, 0.1 + 0.2}, new double[] {
                            NAN, NAN
                        }))
                        .values())
                .containsExactly(0.0, NAN, NAN);
    }

    @Test
    void valuesOnTheLineCrossByTheStatedRules() {
        assertThat(features(parts(new ZeroCrossingRate(), new MeanCrossingRate()), 1, 0, -1, 0, -1, 1)
                        .values())
                .containsExactly(0.2, 0.4);
    }

    @Test
    void aToneKeepsItsFrequencyWhenSamplesAreMissingOrLost() {
        Step step = plan(Trials.ONE_CHANNEL, parts(new DominantFrequency()));
        Window whole = Trials.window(IntStream.range(0, 125)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 2 * i / 25))
                .toArray());
        Block holed = Blocks.join(
                List.of(whole.samples().slice(0, 30), whole.samples().slice(70, 125)));
        double[] thinned = IntStream.range(0, 125)
                .mapToDouble(i -> i % 2 == 0 ? whole.samples().channel(0)[i] : NAN)
                .toArray();
        assertThat(features(step, new Window(whole.span(), holed)).get("a.dominant-frequency"))
                .isCloseTo(2, within(1e-9));
        assertThat(features(step, Trials.window(thinned)).get("a.dominant-frequency"))
                .isCloseTo(2, within(0.02));
    }

    @Test
    void theTimestampsDecideWhenTheStatedRateIsWrong() {
        Step step = plan(new Schema.Signal(Trials.ONE_CHANNEL.channels(), 40), parts(new DominantFrequency()));
        assertThat(features(step, Trials.window(new double[] {1, 0, -1, 0, 1, 0, -1, 0}))
                        .get("a.dominant-frequency"))
                .isCloseTo(6.25, within(1e-9));
    }

    @Test
    void roundedTimestampsMoveNoBinToAnotherBand() {
        Block exact = Blocks.even(30, reference(30));
        Block rounded = new Block(
                Arrays.stream(exact.times())
                        .map(t -> Math.round(t / 1e6) * 1_000_000)
                        .toArray(),
                exact.channels());
        Step step = plan(
                new Schema.Signal(Trials.ONE_CHANNEL.channels(), 30),
                List.of(part(new BandPowers(), new BandPowers.Parameters(List.of(0.0, 1.0, 3.0)))));
        Span span = new Span(0, 1_000_000_000);
        assertThat(features(step, new Window(span, rounded)))
                .isEqualTo(features(step, new Window(span, exact)))
                .containsEntry("a.band-power-0-1hz", 0.0);
    }

    @Test
    void aWindowThatDoesNotVaryHasALevelAndNoShape() {
        double[] constant = new double[125];
        Arrays.fill(constant, 9.81);
        double[] lastDigit = constant.clone();
        lastDigit[7] = Math.nextUp(9.81);
        for (double[] values : List.of(constant, lastDigit, new double[] {9.81}, new double[] {NAN, 9.81, NAN})) {
            features(all(), values).forEach((name, value) -> {
                if (name.matches("a\\.(mean|median|min|max|rms|quantile.*)")) {
                    assertThat(value).as(name).isCloseTo(9.81, within(1e-12));
                } else if (name.matches("a\\.(energy|wavelet-energy-a3)")) {
                    assertThat(value).as(name).isGreaterThan(96);
                } else {
                    assertThat(value).as(name).isCloseTo(0, within(name.matches("a\\.(range|mad)") ? 1e-14 : 0));
                }
            });
        }
    }

    @Test
    void aChannelWithoutValuesHasNoFeatures() {
        assertThat(features(all(), NAN, Double.POSITIVE_INFINITY).values())
                .hasSize(32)
                .containsOnly(NAN);
    }

    @Test
    void anOverflowIsMissingAndNotInfinite() {
        assertThat(features(all(), 1e308, -1e308, 3, 1e300).values())
                .noneMatch(value -> value.isInfinite())
                .contains(1e308, NAN);
    }

    @Property(seed = "4")
    void anyWindowWithAValueGivesFiniteFeaturesWhateverCameBefore(@ForAll long seed) {
        Random random = new Random(seed);
        Step used = plan(Trials.ONE_CHANNEL, all());
        for (int w = 0; w < 3; w++) {
            double[] values = random.doubles(1 + random.nextInt(20))
                    .map(u -> u < 0.4 ? NAN : random.nextInt(3) - 1)
                    .toArray();
            values[random.nextInt(values.length)] = 1;
            assertThat(features(used, Trials.window(values)))
                    .isEqualTo(features(all(), values))
                    .allSatisfy((name, value) -> assertThat(value).as(name).isFinite());
        }
    }
}
