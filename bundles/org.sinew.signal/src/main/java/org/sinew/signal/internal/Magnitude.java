package org.sinew.signal.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Units;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** The Euclidean length of each vector (Vargas 2018, eq. 3.1). */
@Component
@Describe(
        id = "magnitude",
        name = "Magnitude",
        help = "Adds the length of each quantity that has two or three axes, such as acc_norm.",
        parameters = Magnitude.Parameters.class)
public final class Magnitude implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The quantities to take the length of. All if empty.")
            List<String> quantities,

            @Parameter(help = "Whether their axes are passed on too.", byDefault = "true")
            boolean keepAxes) {}

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        List<Norm> norms = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        input.vectors().forEach((quantity, axes) -> {
            if (ChannelPatterns.selects(parameters.quantities(), new Channel(quantity, "", ""))) {
                norms.add(Norm.of(quantity, axes, input.channels()));
                used.addAll(axes);
            }
        });
        if (norms.isEmpty()) {
            return Filtering.mapping(input, block -> block);
        }
        ChannelLayout layout = new ChannelLayout(
                input,
                c -> parameters.keepAxes() || !used.contains(c),
                norms.stream().map(Norm::channel).toList());
        return Filtering.mapping(layout.output(), block -> {
            double[][] lengths = new double[norms.size()][];
            for (int n = 0; n < lengths.length; n++) {
                lengths[n] = norms.get(n).lengths(block);
            }
            return layout.arrange(block, lengths);
        });
    }

    /** One vector, with the factors that bring its axes to the unit of its length. */
    private record Norm(Channel channel, int[] axes, double[] factors) {
        static Norm of(String quantity, List<Integer> axes, List<Channel> channels) {
            String unit = axes.stream()
                    .map(c -> channels.get(c).unit())
                    .filter(stated -> !stated.isEmpty())
                    .findFirst()
                    .orElse("");
            return new Norm(
                    new Channel(quantity, Channel.MAGNITUDE, unit),
                    axes.stream().mapToInt(c -> c).toArray(),
                    axes.stream()
                            .mapToDouble(c -> factor(channels.get(c), unit))
                            .toArray());
        }

        private static double factor(Channel axis, String unit) {
            return Units.factor(axis.unit().isEmpty() ? unit : axis.unit(), unit)
                    .orElseThrow(() -> new BadInputException(axis.name() + " is in " + axis.unit()
                            + " but another axis is in " + unit + ", so they have no magnitude; correct the unit or"
                            + " leave " + axis.quantity() + " out of 'quantities'"));
        }

        double[] lengths(Block block) {
            double[] lengths = new double[block.size()];
            for (int a = 0; a < axes.length; a++) {
                addSquares(block.channel(axes[a]), factors[a], lengths);
            }
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = Math.sqrt(lengths[i]);
            }
            return lengths;
        }

        private static void addSquares(double[] values, double factor, double[] sums) {
            for (int i = 0; i < sums.length; i++) {
                double value = values[i] * factor;
                sums[i] += value * value;
            }
        }
    }
}
