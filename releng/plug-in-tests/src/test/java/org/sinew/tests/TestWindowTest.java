package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.feature.Samples;
import org.sinew.api.feature.Spectrum;
import org.sinew.api.feature.WindowSamples;
import org.sinew.features.internal.window.WindowView;
import org.sinew.testkit.TestWindow;

class TestWindowTest {
    @Property(seed = "1", tries = 50)
    void agreesWithTheEnginesWindow(
            @ForAll @IntRange(min = 3, max = 90) int length, @ForAll long seed, @ForAll boolean gap) {
        double[] values = new SplittableRandom(seed).doubles(length, -5, 20).toArray();
        if (gap && length > 6) {
            values[1] = Double.NaN;
        }
        TestWindow plain = TestWindow.of(50, values);
        WindowView tuned = new WindowView(new Schema.Signal(List.of(new Channel("acc", "x", "")), 50));
        tuned.show(new Window(new Span(0, length * 20_000_000L), plain.block()));

        assertThat(figures(plain, !gap)).containsExactly(figures(tuned, !gap), within(1e-7));
        for (int part = 0; part < 3; part++) {
            assertThat(figures(plain.part(part, 3), !gap))
                    .containsExactly(figures(tuned.part(part, 3), !gap), within(1e-7));
        }
    }

    private static double[] figures(WindowSamples window, boolean withSpectrum) {
        Samples samples = window.channel(0);
        DoubleStream.Builder figures = DoubleStream.builder();
        DoubleStream.of(
                        samples.mean(),
                        samples.sumOfSquares(),
                        samples.variance(),
                        samples.min(),
                        samples.max(),
                        samples.quantile(0.3),
                        samples.quantile(1))
                .forEach(figures);
        IntStream.range(0, samples.size())
                .forEach(i -> figures.add(samples.value(i)).add(samples.seconds(i)));
        if (withSpectrum) {
            Spectrum spectrum = samples.spectrum();
            figures.add(spectrum.totalPower());
            IntStream.range(0, spectrum.size())
                    .forEach(bin -> figures.add(spectrum.frequencyHz(bin)).add(spectrum.power(bin)));
        }
        return figures.build().toArray();
    }
}
