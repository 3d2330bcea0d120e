package org.sinew.signal.internal.toolbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

@Component
@Describe(
        id = "fft",
        name = "Fourier transform",
        help =
                "Gives the size of each frequency in each channel's latest samples, as channels such as acc_x.size_3. For features of windows, see the spectral ones.",
        parameters = SlidingFft.Parameters.class)
public final class SlidingFft implements SignalFilter {
    private static final int MOST_CHANNELS = 65_536;

    public record Parameters(
            @Parameter(help = "The number of samples: a power of two.", byDefault = "16", min = 2, max = 16_384)
            int samples,

            @Parameter(help = "The samples from one result to the next.", byDefault = "1", min = 1)
            int step,

            @Parameter(help = "Whether each size is followed by its phase, in radians.", byDefault = "false")
            boolean phase,

            @Parameter(help = "Whether the mirrored upper half is given too.", byDefault = "false")
            boolean mirror) {
        public Parameters {
            if (Integer.bitCount(samples) != 1) {
                throw new BadInputException("'samples' must be a power of two, not " + samples);
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        int bins = given.mirror() ? given.samples() : given.samples() / 2 + 1;
        if ((long) bins * input.channels().size() > MOST_CHANNELS) {
            throw new BadInputException(
                    "that makes more than " + MOST_CHANNELS + " frequencies in all; pick fewer channels");
        }
        List<Channel> channels = new ArrayList<>();
        for (Channel own : input.channels()) {
            for (int bin = 0; bin < bins; bin++) {
                channels.add(new Channel(own.name() + ".size", String.valueOf(bin), own.unit()));
                if (given.phase()) {
                    channels.add(new Channel(own.name() + ".phase", String.valueOf(bin), "rad"));
                }
            }
        }
        return RowRule.filtering(
                channels,
                input.rateHz() / given.step(),
                () -> rule(given, input.channels().size(), bins));
    }

    private static RowRule rule(Parameters given, int width, int bins) {
        int size = given.samples();
        double[][] rings = new double[width][size];
        double[][] parts = new double[2][size];
        long[] seen = {0};
        return (time, in, out) -> {
            for (int c = 0; c < width; c++) {
                rings[c][(int) (seen[0] % size)] = in[c];
            }
            boolean due = ++seen[0] >= size && (seen[0] - size) % given.step() == 0;
            int oldest = (int) (seen[0] % size);
            int at = 0;
            for (int c = 0; due && c < width; c++) {
                System.arraycopy(rings[c], oldest, parts[0], 0, size - oldest);
                System.arraycopy(rings[c], 0, parts[0], size - oldest, oldest);
                Arrays.fill(parts[1], 0);
                FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
                for (int bin = 0; bin < bins; bin++) {
                    out[at++] = StrictMath.hypot(parts[0][bin], parts[1][bin]);
                    if (given.phase()) {
                        out[at++] = StrictMath.atan2(parts[1][bin], parts[0][bin]);
                    }
                }
            }
            return due;
        };
    }
}
