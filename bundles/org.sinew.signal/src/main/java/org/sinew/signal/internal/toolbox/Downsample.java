package org.sinew.signal.internal.toolbox;

import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "downsample",
        name = "Down-sample",
        help =
                "Lets only every so many samples pass, or only those that differ from the one before. It does not filter first, as resample does.",
        parameters = Downsample.Parameters.class)
public final class Downsample implements SignalFilter {
    public record Parameters(
            @Parameter(help = "One sample of this many passes, beginning with the first.", byDefault = "1", min = 1)
            int every,

            @Parameter(help = "Whether a sample that equals the last one passed is dropped.", byDefault = "false")
            boolean changes) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return RowRule.filtering(input.channels(), input.rateHz() / given.every(), () -> {
            double[] last = new double[input.channels().size()];
            long[] seen = {0};
            return (time, in, out) -> {
                boolean passes = seen[0] % given.every() == 0 && (!given.changes() || seen[0] == 0 || differ(in, last));
                seen[0]++;
                if (passes) {
                    System.arraycopy(in, 0, last, 0, in.length);
                    System.arraycopy(in, 0, out, 0, in.length);
                }
                return passes;
            };
        });
    }

    /** Missing values are alike, and so are 0 and -0. */
    private static boolean differ(double[] one, double[] other) {
        for (int c = 0; c < one.length; c++) {
            if (Double.compare(one[c] + 0.0, other[c] + 0.0) != 0) {
                return true;
            }
        }
        return false;
    }
}
