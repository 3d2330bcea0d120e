package org.sinew.driver.network.internal.tcp;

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
import org.sinew.driver.network.internal.Acceptor;
import org.sinew.driver.network.internal.Endpoint;

/** Listens for devices that connect. */
@Component
@Describe(
        id = "tcp-server",
        name = "TCP server",
        help = "Takes sensors from every client that connects, as in tcp-server://:7000.",
        parameters = TcpServerDriver.Parameters.class)
public final class TcpServerDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The wire format.", byDefault = "lines")
            Part<Decoder> decoder,

            @Parameter(help = "The most clients at a time.", byDefault = "256", min = 1, max = 4096)
            int clients,

            @Parameter(
                    help = "The silence after which a client is disconnected; 0 is never.",
                    byDefault = "60s",
                    min = 0,
                    max = 86_400)
            Duration idle) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        Endpoint local = Endpoint.local(address);
        Acceptor acceptor = link.closing(
                new Acceptor(local.listen(), given.clients(), Acceptor.WhenFull.REFUSE_NEWEST, link::skipped));
        local.announce(link, acceptor.port());
        acceptor.run(client -> {
            try (Link branch = link.branch()) {
                client.setSoTimeout((int) given.idle().toMillis());
                Conversation.hold(client, given.decoder(), branch);
            }
        });
    }
}
