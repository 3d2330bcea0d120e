package org.sinew.opportunistic.internal.bannach;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.opportunistic.internal.Describer;
import org.sinew.opportunistic.internal.bannach.method.Stored;

/** A newcomer's features, each scaled to run from 0 to 1 over a lesson. A missing value becomes the lesson's mean. */
final class NewFeatures {

    private final Describer describer;
    private final double[] lows;
    private final double[] ranges;
    private final double[] means;

    private NewFeatures(Describer describer, double[] lows, double[] ranges, double[] means) {
        this.describer = describer;
        this.lows = lows;
        this.ranges = ranges;
        this.means = means;
    }

    static NewFeatures over(List<Window> windows, List<Part<FeatureExtractor>> extractors, Sensor newcomer) {
        Describer describer = new Describer(extractors, newcomer.signal());
        if (describer.names().isEmpty()) {
            throw new BadInputException("none of the 'features' applies to its channels");
        }
        List<double[]> rows = windows.stream().map(describer::of).toList();
        List<DoubleSummaryStatistics> columns = IntStream.range(0, describer.names().size())
                .mapToObj(f -> rows.stream().mapToDouble(row -> row[f]).filter(Double::isFinite).summaryStatistics())
                .toList();
        return new NewFeatures(
                describer,
                columns.stream().mapToDouble(column -> column.getCount() > 0 ? column.getMin() : 0).toArray(),
                columns.stream().mapToDouble(column -> column.getMax() > column.getMin() ? column.getMax() - column.getMin() : 1).toArray(),
                columns.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray());
    }

    static NewFeatures read(State state, List<Part<FeatureExtractor>> extractors, Sensor newcomer) {
        Describer describer = new Describer(extractors, newcomer.signal());
        Stored.require(state.texts("names").equals(describer.names()), "names");
        int count = describer.names().size();
        double[] ranges = Stored.finite(state, "ranges", count);
        Stored.require(DoubleStream.of(ranges).allMatch(range -> range > 0), "ranges");
        return new NewFeatures(describer, Stored.finite(state, "lows", count), ranges, Stored.finite(state, "means", count));
    }

    State state() {
        return State.builder().texts("names", names()).doubles("lows", lows).doubles("ranges", ranges).doubles("means", means).build();
    }

    List<String> names() {
        return describer.names();
    }

    double[] of(Window window) {
        double[] values = describer.of(window);
        Arrays.setAll(values, f -> ((Double.isNaN(values[f]) ? means[f] : values[f]) - lows[f]) / ranges[f]);
        return values;
    }
}
