package org.sinew.engine.internal.disturb;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Filtering;
import org.sinew.api.signal.SignalFilter;

/** Lanes cannot hand samples to each other, so this node only marks the swap, which is done as sensors enter a flow. */
@Component
@Describe(
        id = "swap",
        name = "Swap sensors",
        help =
                "Gives each named sensor's lane the samples of the next one, in the whole chain: to try a mix-up, or to mend one.",
        parameters = SwapNode.Parameters.class)
public final class SwapNode implements SignalFilter {
    public record Parameters(
            @Parameter(help = "Two or more sensors.") List<String> sensors) {
        public Parameters {
            if (sensors.size() == 1
                    || sensors.stream()
                                    .map(name -> name.toLowerCase(Locale.ROOT))
                                    .distinct()
                                    .count()
                            < sensors.size()) {
                throw new BadInputException("a swap needs two or more different sensors");
            }
        }

        /** The lane that a sensor's samples go to. */
        public String laneOf(String sensor) {
            for (int i = 0; i < sensors.size(); i++) {
                if (sensors.get(i).equalsIgnoreCase(sensor)) {
                    return sensors.get((i + sensors.size() - 1) % sensors.size());
                }
            }
            return sensor;
        }
    }

    @Override
    public Filtering plan(Schema.Signal input, Context context) {
        return Filtering.mapping(input, block -> block);
    }
}
