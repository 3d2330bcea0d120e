package org.sinew.driver.network.internal.osc;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Units;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

/** Open Sound Control. docs/network.md gives the rule by which addresses become channels. */
@Component
@Describe(
        id = "osc",
        name = "Open Sound Control",
        help = "Reads OSC 1.0 messages and bundles with addresses such as /wrist/acc.",
        parameters = OscDecoder.Parameters.class)
public final class OscDecoder implements Decoder {
    static final String UNITS_HELP = "The unit of each quantity, which OSC does not state, such as acc:g,gyro:deg/s.";

    public record Parameters(
            @Parameter(help = UNITS_HELP) List<String> units,

            @Parameter(
                    help = "Whether packets are framed by SLIP, as they must be on TCP or a serial port.",
                    byDefault = "false")
            boolean slip) {
        public Parameters {
            byQuantity(units);
        }
    }

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        Parameters given = context.parameters(Parameters.class);
        return new OscDecoding(link, byQuantity(given.units()), given.slip());
    }

    static Map<String, String> byQuantity(List<String> units) {
        Map<String, String> byQuantity = new HashMap<>();
        for (String pair : units) {
            String[] parts = pair.split(":", -1);
            if (parts.length != 2) {
                throw new BadInputException("'" + pair + "' is not a quantity and its unit, such as acc:g");
            }
            String quantity = OscAddress.quantity(parts[0].strip().toLowerCase(Locale.ROOT));
            byQuantity.put(quantity, Units.canonical(quantity, parts[1]));
        }
        return byQuantity;
    }
}
