package org.sinew.signal.internal.toolbox;

import java.util.List;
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
        id = "sliding-filter",
        name = "Sliding filter",
        help =
                "Replaces each value by a statistic of its channel's latest samples, or of as many as there have been. Missing values are left out.",
        parameters = SlidingFilter.Parameters.class)
public final class SlidingFilter implements SignalFilter {
    /** The variance divides by n - 1, and the slope is that of the least-squares line, per sample. */
    public enum Statistic {
        MEAN,
        VARIANCE,
        STD,
        SUM,
        RMS,
        SLOPE,
        MIN,
        MAX,
        MEDIAN,
        RANGE
    }

    public record Parameters(
            @Parameter(help = "What is worked out.", byDefault = "mean")
            Statistic statistic,

            @Parameter(help = "The number of samples.", byDefault = "10", min = 1, max = 100_000)
            int samples) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        boolean sameUnit = given.statistic() != Statistic.VARIANCE && given.statistic() != Statistic.SLOPE;
        List<Channel> channels = input.channels().stream()
                .map(own -> sameUnit ? own : new Channel(own.quantity(), own.axis(), ""))
                .toList();
        return RowRule.filtering(channels, input.rateHz(), () -> {
            Recent[] recent = channels.stream()
                    .map(any -> new Recent(given.samples(), given.statistic()))
                    .toArray(Recent[]::new);
            return (time, in, out) -> {
                for (int c = 0; c < in.length; c++) {
                    out[c] = recent[c].add(in[c]);
                }
                return true;
            };
        });
    }
}
