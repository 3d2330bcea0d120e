package org.sinew.driver.network.internal.tcp;

import java.io.IOException;
import java.net.Socket;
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
import org.sinew.driver.network.internal.Endpoint;

/** Connects to a device that listens. */
@Component
@Describe(
        id = "tcp",
        name = "TCP client",
        help = "Connects to a device or program, as in tcp://127.0.0.1:7000.",
        parameters = TcpDriver.Parameters.class)
public final class TcpDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The wire format.", byDefault = "lines")
            Part<Decoder> decoder,

            @Parameter(help = "How long to wait for the connection.", byDefault = "5s", min = 0.01, max = 600)
            Duration timeout) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        Endpoint device = Endpoint.remote(address, "127.0.0.1:7000");
        Socket socket = device.connect(given.timeout(), link::closing);
        link.waiting("connected to " + device);
        Conversation.hold(socket, given.decoder(), link);
    }
}
