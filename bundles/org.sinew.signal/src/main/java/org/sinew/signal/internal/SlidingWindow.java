package org.sinew.signal.internal;

import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Starter;

/** Windows of one length, on a grid that all lanes share. */
@Component
@Describe(
        id = "sliding-window",
        name = "Sliding window",
        help = "Cuts the signal into windows of one length, at the same times for all sensors.",
        parameters = SlidingWindow.Parameters.class)
public final class SlidingWindow implements Segmenter {
    private static final int MOST_SAMPLES = 2_000_000;

    /** Up to this overlap any step is allowed, so that a slow sensor beside fast ones is never refused. */
    private static final double ORDINARY_OVERLAP = 0.99;

    private static final int MOST_STEPS_PER_SAMPLE = 10;

    public record Parameters(
            @Parameter(help = "The length of a window.", byDefault = "5s", min = 0.001, max = 86_400)
            Duration length,

            @Parameter(
                    help = "The share of a window that the next one repeats; less than all of it.",
                    byDefault = "0",
                    min = 0,
                    max = 1)
            double overlap,

            @Parameter(
                    help = "The least share of its expected samples that a window must hold.",
                    byDefault = "0.5",
                    min = 0,
                    max = 1)
            double coverage) {
        public Parameters {
            if (overlap >= 1) {
                throw new BadInputException("'overlap' must be below 1; 0.5 repeats half of each window");
            }
        }
    }

    @Override
    public Starter<Block, Window> plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        long length = parameters.length().toNanos();
        long step = Math.max(1, Math.round(length * (1 - parameters.overlap())));
        long period = input.periodNanos();
        double samples = Math.floor(length / 1e9 * input.rateHz() + WindowCutter.TOLERANCE);
        if (samples > MOST_SAMPLES) {
            throw new BadInputException(describe(length, input) + " holds more than " + MOST_SAMPLES
                    + " samples; shorten 'length', or resample first");
        }
        if (parameters.overlap() > ORDINARY_OVERLAP && step < period / MOST_STEPS_PER_SAMPLE) {
            throw new BadInputException("windows would start every " + Amounts.seconds(step)
                    + ", but samples come only every " + Amounts.seconds(period) + "; lower 'overlap'");
        }
        if (samples < 1) {
            context.warn(describe(length, input) + " is shorter than the time between two samples, so this sensor"
                    + " is absent from some windows; raise 'length', or resample first");
        }
        int expected = (int) Math.max(1, samples);
        // The small amount keeps 0.07 of 100 samples at 7.
        int required = (int) Math.max(1, Math.ceil(parameters.coverage() * expected - 1e-6));
        WindowCutter.Rules rules = new WindowCutter.Rules(length, step, period, expected, required, 2 * MOST_SAMPLES);
        int channels = input.channels().size();
        return (origin, output) -> new WindowCutter(rules, channels, origin, output);
    }

    private static String describe(long length, Schema.Signal input) {
        return "a window of " + Amounts.seconds(length) + " at " + Amounts.hertz(input.rateHz());
    }
}
