package org.sinew.signal.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** A Butterworth band-pass filter. */
@Component
@Describe(
        id = "band-pass",
        name = "Band-pass filter",
        help = "Keeps what lies between two frequencies, with a Butterworth filter.",
        parameters = BandPass.Parameters.class)
public final class BandPass implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The lower edge, at which half the power passes.", unit = "Hz", min = 0)
            double low,

            @Parameter(help = "The upper edge, at which half the power passes.", unit = "Hz", min = 0)
            double high,

            @Parameter(help = "The order of each edge.", byDefault = "4", min = 1, max = Butterworth.HIGHEST_ORDER)
            int order,

            @Parameter(help = Cascade.CHANNELS_HELP) List<String> channels) {
        public Parameters {
            if (low >= high) {
                throw new BadInputException("'low' is " + Amounts.hertz(low) + ", but must be below 'high', which is "
                        + Amounts.hertz(high));
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        return Cascade.plan(input, parameters.channels(), context, () -> {
            double low = Cascade.warped("low", parameters.low(), input);
            double high = Cascade.warped("high", parameters.high(), input);
            return new Cascade(Butterworth.bandPass(parameters.order(), low, high), false);
        });
    }
}
