package org.sinew.driver.network.internal.tcp;

import java.io.IOException;
import java.net.URI;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Sink;
import org.sinew.driver.network.internal.Acceptor;
import org.sinew.driver.network.internal.Endpoint;

/** Listens for programs that want the output. */
@Component
@Describe(
        id = "tcp-server",
        name = "TCP server",
        help = "Sends to every client that connects, as in tcp-server://:7000.",
        parameters = TcpServerSink.Parameters.class)
public final class TcpServerSink implements Sink {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "jsonl")
            Part<Encoder> encoder,

            @Parameter(help = "The most clients at a time.", byDefault = "32", min = 1, max = 1024)
            int clients) {}

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        Endpoint local = Endpoint.local(address);
        Acceptor acceptor =
                new Acceptor(local.listen(), given.clients(), Acceptor.WhenFull.REFUSE_NEWEST, context::warn);
        if (local.port() == 0) {
            context.warn(local.listening(acceptor.port()));
        }
        Audience audience = new Audience(acceptor, given.encoder(), context::warn);
        Thread thread = new Thread(audience::admitClients, "sinew-listening-" + acceptor.port());
        thread.setDaemon(true);
        thread.start();
        return audience;
    }
}
