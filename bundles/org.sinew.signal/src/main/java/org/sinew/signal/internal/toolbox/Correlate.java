package org.sinew.signal.internal.toolbox;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "correlate",
        name = "Correlate",
        help =
                "Gives Pearson's correlation of two channels over their latest samples. For two sensors, merge them first.",
        parameters = Correlate.Parameters.class)
public final class Correlate implements SignalFilter {
    public record Parameters(
            @Parameter(help = "One channel, by name or number.", byDefault = "1")
            String first,

            @Parameter(help = "The other.", byDefault = "2") String second,

            @Parameter(help = "The number of samples.", byDefault = "50", min = 2, max = 100_000)
            int samples) {}

    /** The variance of a sum is the two variances and twice the covariance. */
    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int first = input.indexOf(given.first());
        int second = input.indexOf(given.second());
        return RowRule.filtering(List.of(new Channel("correlation", "", "")), input.rateHz(), () -> {
            List<Recent> spreads = Stream.generate(() -> new Recent(given.samples(), SlidingFilter.Statistic.VARIANCE))
                    .limit(3)
                    .toList();
            return (time, in, out) -> {
                double sum = in[first] + in[second];
                double a = spreads.get(0).add(Double.isNaN(sum) ? sum : in[first]);
                double b = spreads.get(1).add(Double.isNaN(sum) ? sum : in[second]);
                double both = spreads.get(2).add(sum);
                out[0] = a * b > 0 ? Math.max(-1, Math.min(1, (both - a - b) / (2 * Math.sqrt(a * b)))) : Double.NaN;
                return true;
            };
        });
    }
}
