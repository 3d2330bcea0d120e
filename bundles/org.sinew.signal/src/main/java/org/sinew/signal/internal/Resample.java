package org.sinew.signal.internal;

import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Interpolates onto a grid; when going down, onto a finer one that is then filtered and thinned. */
@Component
@Describe(
        id = "resample",
        name = "Resample",
        help = "Puts samples on an even grid that all sensors share. Going down, it first removes what would alias.",
        parameters = Resample.Parameters.class)
public final class Resample implements SignalFilter {
    private static final int GREATEST_RATIO = 10_000;

    /** A clock that runs this much fast is not a reason to filter. */
    private static final double RATE_TOLERANCE = 0.05;

    public record Parameters(
            @Parameter(help = "The new rate.", unit = "Hz", min = 0.001, max = 100_000)
            double rate,

            @Parameter(
                    help = "Samples further apart than this are not joined, and the hole stays.",
                    byDefault = "2s",
                    min = 0,
                    max = 3600)
            Duration longestGap) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        double rate = parameters.rate();
        double ratio = input.rateHz() / rate;
        if (Math.max(ratio, 1 / ratio) > GREATEST_RATIO) {
            throw new BadInputException("from " + Amounts.hertz(input.rateHz()) + " to " + Amounts.hertz(rate)
                    + " is a change of more than " + GREATEST_RATIO + " times; choose a nearer 'rate'");
        }
        Schema.Signal resampled = new Schema.Signal(input.channels(), rate);
        Reach reach = Reach.atLeastNextSample(parameters.longestGap(), input);
        Duration delay = Duration.ofNanos(reach.nanos());
        int factor = fineness(ratio);
        if (factor == 1) {
            return new Filtering(
                    resampled,
                    delay,
                    (origin, output) -> new Interpolator(input, new Grid(origin, rate), reach, output::accept));
        }
        double[] taps = Decimator.taps(factor);
        return new Filtering(
                resampled, delay.plusNanos(Decimator.HALF_WIDTH * resampled.periodNanos()), (origin, output) -> {
                    Grid fine = new Grid(origin, rate * factor);
                    return new Interpolator(
                            input,
                            fine,
                            reach,
                            new Decimator(input.channels().size(), fine, new Grid(origin, rate), taps, output));
                });
    }

    /** How many points of the fine grid go to one of the new grid. */
    private static int fineness(double ratio) {
        if (ratio < 1 || Math.abs(ratio - Math.rint(ratio)) <= RATE_TOLERANCE) {
            return (int) Math.max(1, Math.rint(ratio));
        }
        // The corners of the straight lines are overtones, which a grid barely finer than the input would alias.
        return 4 * (int) Math.ceil(ratio);
    }
}
