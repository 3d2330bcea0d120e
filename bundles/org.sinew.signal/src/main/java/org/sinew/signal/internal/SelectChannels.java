package org.sinew.signal.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Keeps some channels and drops the rest. */
@Component
@Describe(
        id = "select-channels",
        name = "Select channels",
        help = "Keeps the chosen channels. A sensor that has none of them goes no further.",
        parameters = SelectChannels.Parameters.class)
public final class SelectChannels implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Names or quantities to keep, such as acc or *_norm. All if empty.")
            List<String> include,

            @Parameter(help = "Names or quantities to drop, even if they are included.")
            List<String> exclude) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        IntPredicate keeps = c ->
                ChannelPatterns.selects(parameters.include(), input.channels().get(c))
                        && !ChannelPatterns.matchesAny(
                                parameters.exclude(), input.channels().get(c));
        ChannelLayout layout = new ChannelLayout(input, keeps, List.of());
        return Filtering.mapping(layout.output(), layout::arrange);
    }
}
