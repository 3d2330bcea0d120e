package org.sinew.signal.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** A second-order notch filter. */
@Component
@Describe(
        id = "notch",
        name = "Notch filter",
        help = "Removes one frequency, such as mains hum.",
        parameters = Notch.Parameters.class)
public final class Notch implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The frequency to remove.", unit = "Hz", min = 0)
            double frequency,

            @Parameter(help = "The frequency divided by the width of the notch.", byDefault = "30", min = 1, max = 1000)
            double quality,

            @Parameter(help = Cascade.CHANNELS_HELP) List<String> channels) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        return Cascade.plan(input, parameters.channels(), context, () -> {
            double centre = Cascade.warped("frequency", parameters.frequency(), input);
            double square = centre * centre;
            // The factor keeps the half-power width exact after the bilinear transform.
            double width = (1 + square) * Biquad.warp(parameters.frequency() / parameters.quality(), input.rateHz());
            return new Cascade(List.of(Biquad.secondOrder(1, 0, square, width, square)), true);
        });
    }
}
