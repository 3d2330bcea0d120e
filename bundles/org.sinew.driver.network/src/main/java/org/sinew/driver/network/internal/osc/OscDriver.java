package org.sinew.driver.network.internal.osc;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;
import org.sinew.driver.network.internal.udp.Reception;

/** OSC as it is usually sent: one packet in each datagram. */
@Component
@Describe(
        id = "osc",
        name = "Open Sound Control",
        help = "Listens for OSC over UDP, as in osc://:9000.",
        parameters = OscDriver.Parameters.class)
public final class OscDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = OscDecoder.UNITS_HELP) List<String> units,

            @Parameter(help = "The most senders at a time.", byDefault = "256", min = 1, max = 4096)
            int senders,

            @Parameter(
                    help = "The silence after which a sender is forgotten; 0 is never.",
                    byDefault = "30s",
                    min = 0,
                    max = 86_400)
            Duration idle,

            @Parameter(
                    help = "How long to wait at a gap for a datagram that was overtaken.",
                    byDefault = "100ms",
                    min = 0,
                    max = 10)
            Duration disorder,

            @Parameter(help = "Whether a host is one sender, whichever ports it sends from.", byDefault = "false")
            boolean byHost) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        Map<String, String> units = OscDecoder.byQuantity(given.units());
        Decoder osc = (branch, toDevice, unused) -> new OscDecoding(branch, units, false);
        new Reception(new Part<>(osc, context), given.senders(), given.idle(), given.disorder(), given.byHost())
                .run(address, link);
    }
}
