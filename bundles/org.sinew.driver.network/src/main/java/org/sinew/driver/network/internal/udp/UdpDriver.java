package org.sinew.driver.network.internal.udp;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Listens for datagrams. */
@Component
@Describe(
        id = "udp",
        name = "UDP",
        help = "Takes sensors from everyone who sends datagrams to a port, as in udp://:7000.",
        parameters = UdpDriver.Parameters.class)
public final class UdpDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The wire format.", byDefault = "lines")
            Part<Decoder> decoder,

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
        new Reception(given.decoder(), given.senders(), given.idle(), given.disorder(), given.byHost())
                .run(address, link);
    }
}
