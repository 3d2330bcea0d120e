package org.sinew.experiments.internal.sync;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.signal.Alignment;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.SyncOptions;
import org.sinew.engine.Synchronisation;

@Component
@Describe(
        id = "sync",
        name = "Realigning clocks",
        help =
                "Shifts and drifts the sensors of aligned recordings, and realigns them by ordinary movement. It does the same with simulated claps, which need no data.",
        parameters = SyncStudy.Parameters.class)
public final class SyncStudy implements Experiment {
    public record Parameters(
            @Parameter(help = "The trials of each kind.", byDefault = "100", min = 1, max = 10_000)
            int trials,

            @Parameter(help = "The greatest shift.", byDefault = "30s", min = 0, max = 240)
            Duration shift,

            @Parameter(help = "The greatest drift.", byDefault = "200", unit = "ppm", min = 0, max = 300)
            double drift) {}

    /** One kind of trial: its recordings, and how near counts as right, in seconds. */
    private record Series(
            String id,
            String title,
            String method,
            double limit,
            boolean real,
            Function<SplittableRandom, Take> takes) {}

    /** In seconds, and infinite if a sensor was undecidable. */
    private record Errors(double stated, double undisturbed) {}

    @Override
    public Report run(Sinew sinew, Context context) {
        return report(sinew, context, List.of());
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        List<Take> takes;
        try {
            takes = Take.all(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (takes.isEmpty()) {
            throw new BadInputException(data.name() + " has no recording with two sensors");
        }
        return report(
                sinew,
                context,
                List.of(new Series(
                        "movement",
                        "ordinary movement",
                        "movement",
                        0.1,
                        true,
                        random -> takes.get(random.nextInt(takes.size())))));
    }

    private static Report report(Sinew sinew, Context context, List<Series> real) {
        List<Series> all = new ArrayList<>(real);
        all.add(new Series(
                "events", "3 or 4 simulated claps", "events", 0.3, false, random -> Claps.simulated(random, 3, true)));
        all.add(new Series(
                "moreEvents",
                "5 or 6 simulated claps",
                "events",
                0.3,
                false,
                random -> Claps.simulated(random, 5, true)));
        all.add(new Series(
                "unrelatedEvents",
                "3 or 4 unrelated claps",
                "events",
                0.3,
                false,
                random -> Claps.simulated(random, 3, false)));
        Sinew quiet = sinew.withThreads(1).withMonitor(context::warn);
        int trials = context.parameters(Parameters.class).trials();
        AtomicInteger done = new AtomicInteger();
        List<Report.Row> rows = new ArrayList<>();
        Map<String, Double> figures = new LinkedHashMap<>();
        for (Series series : all) {
            Errors[] errors = new Errors[trials];
            long[] seeds = new SplittableRandom(context.seed()).longs(trials).toArray();
            context.forEach(trials, t -> {
                errors[t] = trial(quiet, series, new SplittableRandom(seeds[t]), context.parameters(Parameters.class));
                context.progress((double) done.incrementAndGet() / trials / all.size());
            });
            rows.add(row(
                    series,
                    series.real ? "the data's own clocks" : "the truth",
                    Stream.of(errors).mapToDouble(Errors::stated)));
            figures.put(series.id, rows.get(rows.size() - 1).values().get(2));
            if (series.real) {
                rows.add(row(series, "the undisturbed result", Stream.of(errors).mapToDouble(Errors::undisturbed)));
                figures.put(
                        series.id + "Repeatability",
                        rows.get(rows.size() - 1).values().get(2));
            }
        }
        List<Report.Measure> measures = List.of(
                new Report.Measure("Trials", Report.Style.COUNT),
                new Report.Measure("Limit (s)", Report.Style.NUMBER),
                new Report.Measure("Within it", Report.Style.FRACTION),
                new Report.Measure("Undecidable", Report.Style.FRACTION),
                new Report.Measure("Beyond it", Report.Style.FRACTION),
                new Report.Measure("Median error (s)", Report.Style.NUMBER),
                new Report.Measure("Worst (s)", Report.Style.NUMBER));
        return new Report(
                "Realigning clocks",
                List.of(
                        "In each trial, one sensor of a recording keeps its clock, and each other is shifted and drifts at random. The error is the worst"
                                + " of any sensor at any time of the recording.",
                        "Where the data's own clocks are off, as 'sinew sync' shows, they are no truth to compare with. The error against what is found in"
                                + " the undisturbed data shows only that shift and drift are undone.",
                        "The simulated hour has so many claps at its beginning, middle and end; unrelated ones should be undecidable. Each of two sensors misses 17% of them and has two"
                                + " false events a minute, as in Bannach's recordings, where 80% of the sessions were aligned within 0.3 s."),
                List.of(new Report.Section(
                        "Errors", "", List.of(new Report.Table(List.of("By", "Against"), measures, rows)), List.of())),
                figures);
    }

    private static Report.Row row(Series series, String against, DoubleStream all) {
        double[] errors = all.toArray();
        double[] decided =
                DoubleStream.of(errors).filter(Double::isFinite).sorted().toArray();
        double right = (double)
                DoubleStream.of(decided).filter(error -> error <= series.limit).count();
        double trials = errors.length;
        return new Report.Row(
                List.of(series.title, against),
                List.of(
                        trials,
                        series.limit,
                        right / trials,
                        1 - decided.length / trials,
                        (decided.length - right) / trials,
                        decided.length == 0 ? Double.NaN : decided[decided.length / 2],
                        decided.length == 0 ? Double.NaN : decided[decided.length - 1]));
    }

    private static Errors trial(Sinew sinew, Series series, SplittableRandom random, Parameters given) {
        Take take = series.takes.apply(random);
        Sensor reference = take.sensors().get(random.nextInt(take.sensors().size()));
        Map<String, Alignment> faults = new HashMap<>();
        Map<Sensor, List<Block>> moved = new LinkedHashMap<>();
        take.blocks().forEach((sensor, blocks) -> {
            Alignment fault = sensor.equals(reference)
                    ? Alignment.SAME
                    : new Alignment(
                            take.start(),
                            Math.round(random.nextDouble(-1, 1)
                                    * (double) given.shift().toNanos()),
                            random.nextDouble(-1, 1) * given.drift() / 1e6,
                            1,
                            "");
            faults.put(sensor.name(), fault);
            moved.put(sensor, blocks.stream().map(fault::apply).toList());
        });
        SyncOptions options =
                SyncOptions.DEFAULT.withMethod(series.method, Map.of()).withReference(reference.name());
        Map<String, Alignment> found = clocks(sinew, new Take(take.name(), moved), options);
        found.replaceAll(
                (sensor, correction) -> requireNonNull(faults.get(sensor)).then(correction));
        return new Errors(
                error(take, found, Map.of()),
                error(take, found, series.real ? clocks(sinew, take, options) : Map.of()));
    }

    private static Map<String, Alignment> clocks(Sinew sinew, Take take, SyncOptions options) {
        return sinew.synchronise(List.of(DataSet.of(take.name(), List.of(take))), options).clocks().stream()
                .collect(Collectors.toMap(Synchronisation.Clock::sensor, Synchronisation.Clock::alignment));
    }

    private static double error(Take take, Map<String, Alignment> found, Map<String, Alignment> truth) {
        return found.entrySet().stream()
                .flatMapToDouble(own -> {
                    Alignment right = truth.getOrDefault(own.getKey(), Alignment.SAME);
                    return LongStream.of(take.start(), take.end())
                            .mapToDouble(time -> own.getValue().isDecided() && right.isDecided()
                                    ? Math.abs((double) (own.getValue().apply(time) - right.apply(time))) / 1e9
                                    : Double.POSITIVE_INFINITY);
                })
                .max()
                .orElseThrow();
    }
}
