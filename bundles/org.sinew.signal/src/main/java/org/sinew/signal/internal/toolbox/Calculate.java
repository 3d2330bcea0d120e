package org.sinew.signal.internal.toolbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        id = "calculate",
        name = "Calculate",
        help =
                "Works out new channels by arithmetic, or changes every channel by one formula, or combines them all into one.",
        parameters = Calculate.Parameters.class)
public final class Calculate implements SignalFilter {
    /** What is made of all the values of a sample. */
    public enum Combination {
        NONE,
        SUM,
        MEAN,
        NORM,
        MIN,
        MAX,

        /** The number of the channel with the greatest value, from 1. */
        WHICH_MAX
    }

    public record Parameters(
            @Parameter(help = "New channels, such as 'tilt = atan2(acc_y, acc_z); both = $1 + [left-arm.acc_x]'.")
            String formulas,

            @Parameter(help = "Whether the input's channels stay beside the new ones.", byDefault = "false")
            boolean keep,

            @Parameter(help = "Instead, a formula in x for every channel, such as abs(x).")
            String each,

            @Parameter(help = "Then makes one channel of them all.", byDefault = "none")
            Combination combine) {
        public Parameters {
            if (formulas.isBlank() ? each.isBlank() && combine == Combination.NONE : !each.isBlank()) {
                throw new BadInputException("give 'formulas' or 'each', or at least 'combine'");
            } else if (!formulas.isBlank()) {
                new Expression(formulas, any -> 0).assignments();
            } else if (!each.isBlank()) {
                ofEach(each, 0);
            }
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Map<Channel, Expression.Term> terms = new LinkedHashMap<>();
        for (int c = 0;
                c < input.channels().size() && (given.keep() || given.formulas().isBlank());
                c++) {
            Channel own = input.channels().get(c);
            terms.put(
                    given.each().isBlank() ? own : new Channel(own.quantity(), own.axis(), ""),
                    ofEach(given.each().isBlank() ? "x" : given.each(), c));
        }
        if (!given.formulas().isBlank()) {
            new Expression(given.formulas(), input::indexOf).assignments().forEach((name, term) -> {
                terms.keySet().removeIf(old -> old.name().equals(name));
                terms.put(RowRule.named(name, ""), term);
            });
        }
        Expression.Term[] all = terms.values().toArray(Expression.Term[]::new);
        boolean combining = given.combine() != Combination.NONE;
        List<Channel> channels = combining
                ? List.of(new Channel(
                        given.combine().name().toLowerCase(Locale.ROOT).replace("_", ""), "", ""))
                : List.copyOf(terms.keySet());
        return RowRule.filtering(channels, input.rateHz(), () -> {
            double[] spare = new double[all.length];
            return (time, in, out) -> {
                double[] values = combining ? spare : out;
                for (int c = 0; c < all.length; c++) {
                    values[c] = all[c].of(in);
                }
                out[0] = combined(given.combine(), values);
                return true;
            };
        });
    }

    private static Expression.Term ofEach(String formula, int channel) {
        return new Expression(formula, name -> {
                    if (!name.equals("x")) {
                        throw new BadInputException("the only name here is x");
                    }
                    return channel;
                })
                .whole();
    }

    private static double combined(Combination combination, double[] values) {
        double sum = 0;
        double squares = 0;
        int least = 0;
        int greatest = 0;
        for (int c = 0; combination != Combination.NONE && c < values.length; c++) {
            sum += values[c];
            squares += values[c] * values[c];
            least = values[c] < values[least] ? c : least;
            greatest = values[c] > values[greatest] ? c : greatest;
        }
        return Double.isNaN(sum)
                ? sum
                : switch (combination) {
                    case NONE -> values[0];
                    case SUM -> sum;
                    case MEAN -> sum / values.length;
                    case NORM -> Math.sqrt(squares);
                    case MIN -> values[least];
                    case MAX -> values[greatest];
                    case WHICH_MAX -> greatest + 1;
                };
    }
}
