package org.sinew.opportunistic.internal.bannach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.Describer;
import org.sinew.opportunistic.internal.bannach.method.Stored;

/** Some sensors' features, each scaled to run from 0 to 1 over a lesson. A missing value becomes the lesson's mean. */
final class ScaledFeatures {

    private final Columns columns;
    private final double[] lows;
    private final double[] ranges;
    private final double[] means;

    /** The sensors' features side by side, in the order of the sensors' names. */
    private static final class Columns {
        private final Map<String, Describer> describers = new TreeMap<>();
        private final List<String> names = new ArrayList<>();

        Columns(List<Part<FeatureExtractor>> extractors, List<Sensor> sensors) {
            sensors.forEach(sensor -> describers.put(sensor.name(), new Describer(extractors, sensor.signal())));
            describers.forEach(
                    (sensor, describer) -> describer.names().forEach(name -> names.add(sensor + "." + name)));
        }

        double[] of(Observation observation) {
            return describers.entrySet().stream()
                    .flatMapToDouble(sensor -> observation
                            .window(sensor.getKey())
                            .map(window -> DoubleStream.of(sensor.getValue().of(window)))
                            .orElseGet(() -> sensor.getValue().names().stream().mapToDouble(name -> Double.NaN)))
                    .toArray();
        }
    }

    private ScaledFeatures(Columns columns, double[] lows, double[] ranges, double[] means) {
        this.columns = columns;
        this.lows = lows;
        this.ranges = ranges;
        this.means = means;
    }

    static ScaledFeatures over(
            List<Observation> observations, List<Part<FeatureExtractor>> extractors, List<Sensor> sensors) {
        Columns columns = new Columns(extractors, sensors);
        if (columns.names.isEmpty()) {
            throw new BadInputException("none of the 'features' applies to its channels");
        }
        List<double[]> rows = observations.stream().map(columns::of).toList();
        List<DoubleSummaryStatistics> seen = IntStream.range(0, columns.names.size())
                .mapToObj(f -> rows.stream()
                        .mapToDouble(row -> row[f])
                        .filter(Double::isFinite)
                        .summaryStatistics())
                .toList();
        return new ScaledFeatures(
                columns,
                seen.stream()
                        .mapToDouble(values -> values.getCount() > 0 ? values.getMin() : 0)
                        .toArray(),
                seen.stream()
                        .mapToDouble(
                                values -> values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1)
                        .toArray(),
                seen.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray());
    }

    static ScaledFeatures read(State state, List<Part<FeatureExtractor>> extractors, List<Sensor> sensors) {
        Columns columns = new Columns(extractors, sensors);
        Stored.require(state.texts("names").equals(columns.names), "names");
        int count = columns.names.size();
        double[] ranges = Stored.finite(state, "ranges", count);
        Stored.require(DoubleStream.of(ranges).allMatch(range -> range > 0), "ranges");
        return new ScaledFeatures(
                columns, Stored.finite(state, "lows", count), ranges, Stored.finite(state, "means", count));
    }

    /** The old sensors and the new, as the baselines take them. */
    static List<Sensor> together(Teacher teacher, Sensor newcomer) {
        return Stream.concat(teacher.sensors().stream(), Stream.of(newcomer)).toList();
    }

    State state() {
        return State.builder()
                .texts("names", names())
                .doubles("lows", lows)
                .doubles("ranges", ranges)
                .doubles("means", means)
                .build();
    }

    List<String> names() {
        return columns.names;
    }

    double[] of(Observation observation) {
        double[] values = columns.of(observation);
        Arrays.setAll(values, f -> ((Double.isNaN(values[f]) ? means[f] : values[f]) - lows[f]) / ranges[f]);
        return values;
    }
}
