package org.sinew.robust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;

/** Gathers the features that reach the node for each sensor, over any number of wires, into one row. */
final class Wiring {
    private final List<String> sensors;
    private final List<Layout> layouts = new ArrayList<>();
    private final List<int[]> inputs = new ArrayList<>();
    private final int[] widths;

    Wiring(List<Input> given) {
        if (given.stream().anyMatch(input -> input.sensors().size() != 1)) {
            throw new BadInputException("it needs each sensor's features apart; remove the join before it");
        }
        sensors = given.stream()
                .map(input -> input.sensors().get(0).name())
                .distinct()
                .toList();
        widths = given.stream().mapToInt(input -> names(input).size()).toArray();
        for (String sensor : sensors) {
            int[] own = IntStream.range(0, given.size())
                    .filter(i -> given.get(i).sensors().get(0).name().equals(sensor))
                    .toArray();
            inputs.add(own);
            layouts.add(new Layout(IntStream.of(own)
                    .boxed()
                    .flatMap(i -> names(given.get(i)).stream())
                    .toList()));
        }
    }

    private static List<String> names(Input input) {
        return ((Schema.Features) input.schema()).names();
    }

    List<String> sensors() {
        return sensors;
    }

    Layout layout(int sensor) {
        return layouts.get(sensor);
    }

    /** The sensors that have the same features, and so could be taken for each other. */
    List<List<Integer>> families() {
        return List.copyOf(IntStream.range(0, sensors.size())
                .boxed()
                .collect(Collectors.groupingBy(layouts::get, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** For each sensor its row, or null if it is absent. */
    double[] @Nullable [] rows(Delivery delivery) {
        double[] @Nullable [] rows = new double[sensors.size()][];
        for (int s = 0; s < rows.length; s++) {
            if (IntStream.of(inputs.get(s))
                    .anyMatch(i -> delivery.from(i, FeatureVector.class).isPresent())) {
                double[] row = new double[layouts.get(s).names().size()];
                Arrays.fill(row, Double.NaN);
                int at = 0;
                for (int i : inputs.get(s)) {
                    int start = at;
                    delivery.from(i, FeatureVector.class)
                            .ifPresent(vector -> System.arraycopy(vector.values(), 0, row, start, widths[i]));
                    at += widths[i];
                }
                rows[s] = row;
            }
        }
        return rows;
    }

    /** All sensors' rows side by side. */
    static double[] joined(Collection<double[]> rows) {
        double[] joined = new double[rows.stream().mapToInt(row -> row.length).sum()];
        int at = 0;
        for (double[] row : rows) {
            System.arraycopy(row, 0, joined, at, row.length);
            at += row.length;
        }
        return joined;
    }

    /** Where some of each sensor's columns lie in the joined row. */
    int[] joinedColumns(Function<Layout, int[]> chosen) {
        IntStream.Builder columns = IntStream.builder();
        int at = 0;
        for (Layout layout : layouts) {
            for (int column : chosen.apply(layout)) {
                columns.add(at + column);
            }
            at += layout.names().size();
        }
        return columns.build().toArray();
    }

    /** Every feature with its sensor's name in front. */
    List<String> joinedNames() {
        return IntStream.range(0, sensors.size())
                .boxed()
                .flatMap(s -> layouts.get(s).names().stream().map(name -> sensors.get(s) + "." + name))
                .toList();
    }
}
