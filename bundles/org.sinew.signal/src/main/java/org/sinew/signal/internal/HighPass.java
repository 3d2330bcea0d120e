package org.sinew.signal.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** A Butterworth high-pass filter. */
@Component
@Describe(
        id = "high-pass",
        name = "High-pass filter",
        help = "Removes what is slower than the cut-off, such as gravity, with a Butterworth filter.",
        parameters = HighPass.Parameters.class)
public final class HighPass implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The frequency at which half the power passes.", unit = "Hz", min = 0)
            double cutoff,

            @Parameter(
                    help = "A higher order cuts more sharply and rings longer.",
                    byDefault = "4",
                    min = 1,
                    max = Butterworth.HIGHEST_ORDER)
            int order,

            @Parameter(help = Cascade.CHANNELS_HELP) List<String> channels) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        return Cascade.plan(input, parameters.channels(), context, () -> {
            double cutoff = Cascade.warped("cutoff", parameters.cutoff(), input);
            return new Cascade(Butterworth.highPass(parameters.order(), cutoff), false);
        });
    }
}
