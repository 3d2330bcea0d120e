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
        id = "valve",
        name = "Valve",
        help =
                "Lets samples pass while a condition on their channels holds. To steer it by another sensor, merge that in first.",
        parameters = Valve.Parameters.class)
public final class Valve implements SignalFilter {
    public record Parameters(
            @Parameter(help = "The condition that opens it, such as 'button == 1'.", byDefault = "1")
            String open,

            @Parameter(help = "If given, it stays open until this condition holds.")
            String close) {
        public Parameters {
            new Expression(open, any -> 0).whole();
            new Expression(close.isBlank() ? "0" : close, any -> 0).whole();
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Expression.Term opening = new Expression(given.open(), input::indexOf).whole();
        Expression.Term closing = new Expression(given.close().isBlank() ? "1" : given.close(), input::indexOf).whole();
        return RowRule.filtering(input.channels(), input.rateHz(), () -> {
            boolean[] open = {false};
            return (time, in, out) -> {
                open[0] = Math.abs(opening.of(in)) > 0 || (open[0] && !(Math.abs(closing.of(in)) > 0));
                System.arraycopy(in, 0, out, 0, in.length);
                return open[0];
            };
        });
    }
}
