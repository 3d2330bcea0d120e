package org.sinew.signal.internal.toolbox;

import java.time.Duration;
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
        id = "rate-meter",
        name = "Rate meter",
        help = "Gives the rate at which samples come, by their times.",
        parameters = RateMeter.Parameters.class)
public final class RateMeter implements SignalFilter {
    public record Parameters(
            @Parameter(
                    help = "The time over which each figure is measured.",
                    byDefault = "1s",
                    min = 0.001,
                    max = 86_400)
            Duration every) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        long every = context.parameters(Parameters.class).every().toNanos();
        return RowRule.filtering(
                List.of(new Channel("rate", "", "Hz")),
                Math.min(input.rateHz(), 1e9 / (double) every),
                () -> new RowRule() {
                    private long since;
                    private long steps = -1;

                    @Override
                    public boolean apply(long time, double[] in, double[] out) {
                        since = ++steps == 0 ? time : since;
                        if (time - since < every) {
                            return false;
                        }
                        out[0] = (double) steps * 1e9 / (double) (time - since);
                        since = time;
                        steps = 0;
                        return true;
                    }
                });
    }
}
