package org.sinew.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.feature.Samples;

class FeatureContractTest {
    @Describe(id = "fake", name = "Fake", help = "Computes what it is given.")
    public record Fake(Function<Schema.Signal, Extraction> plan) implements FeatureExtractor {
        public Fake() {
            this(signal -> new Extraction(List.of(), (window, values, offset) -> {}));
        }

        @Override
        public Extraction plan(Schema.Signal signal, Context context) {
            return plan.apply(signal);
        }
    }

    private static Set<String> failures(Fake feature) {
        return Verdict.of(new FeatureContract() {
            @Override
            protected FeatureExtractor component() {
                return feature;
            }
        });
    }

    private static Set<String> ofFormula(Extraction.Formula formula) {
        return failures(new Fake(signal -> new Extraction(List.of("one"), formula)));
    }

    private static Set<String> ofChannel(ToDoubleFunction<Samples> feature) {
        return ofFormula((window, values, offset) ->
                values[offset] = window.channel(0).size() == 0 ? Double.NaN : feature.applyAsDouble(window.channel(0)));
    }

    @Test
    void rightFeaturePasses() {
        assertThat(ofChannel(Samples::mean)).isEmpty();
    }

    @Test
    void featuresThatTripOverOddWindowsFail() {
        assertThat(ofChannel(samples -> samples.mean() / samples.variance())).contains("handlesConstantChannels");
        assertThat(ofChannel(samples -> samples.value(1)))
                .containsOnly("handlesVeryShortWindows", "handlesMissingValues");
        assertThat(ofChannel(samples -> Double.NaN)).containsOnly("givesNumbersForAnOrdinaryWindow");
    }

    @Test
    void featuresWithScratchStateFail() {
        double[] scratch = new double[1];
        assertThat(ofChannel(samples -> scratch[0] += samples.mean())).contains("doesNotDependOnEarlierWindows");
        assertThat(ofFormula((window, values, offset) -> values[offset] += 1))
                .containsOnly("doesNotDependOnWhatTheArrayHeld");
        assertThat(ofChannel(samples -> {
                    scratch[0] = samples.mean();
                    LockSupport.parkNanos(100_000);
                    return scratch[0];
                }))
                .containsOnly("canBeUsedByManyThreads");
    }

    @Test
    void featuresThatWriteWhereTheyMustNotFail() {
        assertThat(ofFormula((window, values, offset) -> values[0] = 1)).contains("givesNumbersForAnOrdinaryWindow");
        assertThat(ofFormula((window, values, offset) -> {
                    Arrays.sort(window.block().channel(0));
                    values[offset] = 1;
                }))
                .contains("givesNumbersForAnOrdinaryWindow");
    }

    @Test
    void namesThatFollowTheRateFail() {
        assertThat(failures(new Fake(signal -> new Extraction(
                        List.of("at-" + signal.rateHz()), (window, values, offset) -> values[offset] = 1))))
                .containsOnly("hasDistinctNamesThatDoNotDependOnTheRate");
    }
}
