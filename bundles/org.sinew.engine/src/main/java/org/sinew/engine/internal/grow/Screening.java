package org.sinew.engine.internal.grow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.newcomer.Observation;

/**
 * Whether a sensor has anything to do with the activities, before any strategy sees it. For the level, spread and
 * roughness of each channel, Kruskal and Wallis's test asks whether they differ between the teacher's decisions.
 */
final class Screening {

    /** How often a sensor of pure noise may pass. */
    private static final double FALSE_ALARMS = 0.001;

    private static final int FEWEST_OF_A_CLASS = 5;

    private Screening() {}

    static Optional<String> objection(Sensor newcomer, List<Observation> observations) {
        List<Observation> apart = apart(observations);
        List<String> said = apart.stream()
                .map(one -> one.decision().orElseThrow().activity())
                .toList();
        List<double[]> rows = apart.stream()
                .map(one -> summary(one.window(newcomer.name()).orElseThrow().samples()))
                .toList();
        int width = rows.get(0).length;
        if (IntStream.range(0, width)
                .allMatch(f -> rows.stream()
                                .mapToDouble(row -> row[f])
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        < 2)) {
            return Optional.of("its values never change");
        }
        Map<String, Long> counts = said.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        if (counts.values().stream().filter(count -> count >= FEWEST_OF_A_CLASS).count() < 2) {
            return Optional.of("too little data: it has not yet been seen for long in two different activities");
        }
        double bar = Math.sqrt(2 * Math.log(width / FALSE_ALARMS));
        return IntStream.range(0, width)
                        .anyMatch(f -> evidence(
                                        rows.stream().mapToDouble(row -> row[f]).toArray(), said)
                                > bar)
                ? Optional.empty()
                : Optional.of("its signals are unrelated to the activities, as noise would be");
    }

    /** Windows that share samples are alike whatever the sensor, which would pass for evidence. */
    private static List<Observation> apart(List<Observation> observations) {
        List<Observation> apart = new ArrayList<>();
        Span kept = null;
        for (Observation one : observations.stream()
                .sorted(Comparator.comparingLong(own -> own.span().start()))
                .toList()) {
            // Equal spans come from different recordings.
            if (kept == null || one.span().start() == kept.start() || one.span().start() >= kept.end()) {
                apart.add(one);
                kept = one.span();
            }
        }
        return apart;
    }

    private static double[] summary(Block block) {
        double[] summary = new double[3 * block.channels().length];
        for (int c = 0; c < block.channels().length; c++) {
            double[] values =
                    DoubleStream.of(block.channel(c)).filter(Double::isFinite).toArray();
            double sum = 0;
            double squares = 0;
            double steps = 0;
            for (int i = 1; i < values.length; i++) {
                // From the first value, so that a constant gives exactly itself and no spread.
                double offset = values[i] - values[0];
                sum += offset;
                squares += offset * offset;
                steps += Math.abs(values[i] - values[i - 1]);
            }
            double mean = sum / values.length;
            summary[3 * c] = values.length == 0 ? Double.NaN : values[0] + mean;
            summary[3 * c + 1] = squares / values.length - mean * mean;
            summary[3 * c + 2] = steps / values.length;
        }
        return summary;
    }

    /** The test's statistic, with tied ranks, as a normal deviate (Wilson and Hilferty). */
    static double evidence(double[] values, List<String> groups) {
        int[] order = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
        Map<String, DoubleSummaryStatistics> ranks = new HashMap<>();
        double total = 0;
        int to = 0;
        for (int from = 0; from < order.length; from = to) {
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            double rank = (from + to - order.length) / 2.0;
            for (int i = from; i < to; i++) {
                ranks.computeIfAbsent(groups.get(order[i]), group -> new DoubleSummaryStatistics())
                        .accept(rank);
                total += rank * rank;
            }
        }
        int freedom = ranks.size() - 1;
        if (freedom < 1 || total == 0) {
            return 0;
        }
        double between = ranks.values().stream()
                .mapToDouble(own -> own.getSum() * own.getAverage())
                .sum();
        double spread = 2.0 / (9 * freedom);
        return (Math.cbrt((order.length - 1) * between / total / freedom) - 1 + spread) / Math.sqrt(spread);
    }
}
