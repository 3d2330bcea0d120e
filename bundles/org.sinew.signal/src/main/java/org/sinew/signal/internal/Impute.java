package org.sinew.signal.internal;

import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Fills short gaps (Vargas 2018, section 4.2.1). */
@Component
@Describe(
        id = "impute",
        name = "Fill gaps",
        help = "Fills short runs of missing values in each channel. Longer ones stay missing.",
        parameters = Impute.Parameters.class)
public final class Impute implements SignalFilter {
    public enum Method {
        LINEAR,
        LAST,
        MEAN
    }

    public record Parameters(
            @Parameter(
                    help = "What fills a gap: a straight line, the last value, or the channel's mean so far.",
                    byDefault = "linear")
            Method method,

            @Parameter(
                    help = "The longest gap that is filled, from the value before it to the value after it.",
                    byDefault = "2s",
                    min = 0,
                    max = 3600)
            Duration longestGap) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        Reach reach = new Reach(parameters.longestGap().toNanos());
        int channels = input.channels().size();
        return new Filtering(
                input,
                parameters.longestGap(),
                (origin, output) -> new GapFiller(parameters.method(), reach, channels, output));
    }
}
