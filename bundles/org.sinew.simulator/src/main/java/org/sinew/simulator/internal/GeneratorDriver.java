package org.sinew.simulator.internal;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Test signals, at the address {@code generator:}. */
@Component
@Describe(
        id = "generator",
        name = "Signal generator",
        help = "A sensor that gives a test signal, as in generator:?wave=square&frequency=2.",
        parameters = GeneratorDriver.Parameters.class)
public final class GeneratorDriver implements SensorDriver {
    /**
     * The shape of a period. Noise is normal, with the amplitude as its deviation, and a counter counts the samples.
     */
    public enum Wave {
        SINE,
        SQUARE,
        SAW,
        NOISE,
        COUNTER
    }

    public record Parameters(
            @Parameter(help = "The shape; a channel for each.", byDefault = "sine")
            List<Wave> wave,

            @Parameter(help = "Its frequency.", byDefault = "1", unit = "Hz", min = 0)
            double frequency,

            @Parameter(help = "Its height.", byDefault = "1")
            double amplitude,

            @Parameter(help = "What is added to it.", byDefault = "0")
            double offset,

            @Parameter(help = "The rate of the samples.", byDefault = "50", unit = "Hz", min = 0.01, max = 100_000)
            double rate,

            @Parameter(help = "The time after which it ends.", byDefault = "366d", min = 0.001, max = 366 * 86_400)
            Duration duration,

            @Parameter(
                    help = "How many times faster than life; 0 is as fast as possible.",
                    byDefault = "1",
                    min = 0,
                    max = 1e6)
            double speed) {
        public Parameters {
            if (wave.isEmpty()) {
                throw new BadInputException("name at least one wave");
            }
            wave = wave.stream().distinct().toList();
        }
    }

    @Override
    public void run(URI address, Link link, Context context) throws InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        Sensor sensor = new Sensor(
                "generator",
                given.wave().stream()
                        .map(wave -> new Channel(wave.name().toLowerCase(Locale.ROOT), "", ""))
                        .toList(),
                given.rate());
        SplittableRandom chance = new SplittableRandom(context.seed());
        Player player = new Player() {
            private long played;

            @Override
            public List<Sensor> sensors() {
                return List.of(sensor);
            }

            @Override
            public void play(int count, Feed feed) {
                long[] numbers = LongStream.range(played, played + count).toArray();
                played += count;
                feed.samples(
                        sensor.name(),
                        new Block(
                                LongStream.of(numbers)
                                        .map(n -> Math.round((double) n * 1e9 / given.rate()))
                                        .toArray(),
                                given.wave().stream()
                                        .map(wave -> LongStream.of(numbers)
                                                .mapToDouble(n -> given.offset()
                                                        + given.amplitude() * value(wave, n, given, chance))
                                                .toArray())
                                        .toArray(double[][]::new)));
            }
        };
        player.perform(link, new Recording("generated", "", 0), given.duration(), given.speed());
    }

    private static double value(Wave wave, long number, Parameters given, SplittableRandom chance) {
        double phase = (double) number * given.frequency() / given.rate() % 1;
        return switch (wave) {
            case SINE -> StrictMath.sin(2 * Math.PI * phase);
            case SQUARE -> phase < 0.5 ? 1 : -1;
            case SAW -> 2 * phase - 1;
            case NOISE -> chance.nextGaussian();
            case COUNTER -> (double) number;
        };
    }
}
