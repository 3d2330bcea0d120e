package org.sinew.signal.internal.toolbox;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "mapping",
        name = "Mapping",
        help =
                "Looks each sample up in a table, and gives the value of the nearest row, or the commonest of the k nearest.",
        parameters = Mapping.Parameters.class)
public final class Mapping implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Rows with a number for each channel and then the value, such as '0 9.8 1'.")
            List<String> table,

            @Parameter(
                    help = "How many rows have a say. A tie goes to the nearer.",
                    byDefault = "1",
                    min = 1,
                    max = 1000)
            int k,

            @Parameter(
                    help = "A sample with no row this near gives a missing value; 0 asks for an exact match.",
                    min = 0)
            OptionalDouble within) {
        public Parameters {
            NumberRows.parse("table", table);
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        double[][] table = NumberRows.parse("table", given.table());
        int width = input.channels().size();
        if (table[0].length != width + 1) {
            throw new BadInputException("for " + width + " channels, a row of the table has " + (width + 1)
                    + " numbers, not " + table[0].length);
        }
        double[][] keys = Stream.of(table).map(row -> Arrays.copyOf(row, width)).toArray(double[][]::new);
        double reach = given.within().orElse(Double.MAX_VALUE);
        return RowRule.filtering(List.of(new Channel("value", "", "")), input.rateHz(), () -> {
            double[] distances = new double[keys.length];
            return (time, in, out) -> {
                Arrays.setAll(distances, row -> MathArrays.distance(keys[row], in));
                Map<Double, Integer> votes = new LinkedHashMap<>();
                IntStream.range(0, keys.length)
                        .filter(row -> distances[row] <= reach)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> distances[row]))
                        .limit(given.k())
                        .forEach(row -> votes.merge(table[row][width], 1, Integer::sum));
                out[0] = votes.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(Double.NaN);
                return true;
            };
        });
    }
}
