package org.sinew.driver.network.internal.udp;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Sink;
import org.sinew.driver.network.internal.Endpoint;

/** Sends datagrams. */
@Component
@Describe(
        id = "udp",
        name = "UDP",
        help = "Sends datagrams of whole lines, as in udp://127.0.0.1:7000.",
        parameters = UdpSink.Parameters.class)
public final class UdpSink implements Sink {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "jsonl")
            Part<Encoder> encoder,

            @Parameter(
                    help = "How often headers are sent again, for listeners that come late; 0 is never.",
                    byDefault = "2s",
                    min = 0,
                    max = 86_400)
            Duration repeat) {}

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        return new Datagrams(Endpoint.remote(address, "127.0.0.1:7000").resolve(), given.encoder(), given.repeat());
    }
}
