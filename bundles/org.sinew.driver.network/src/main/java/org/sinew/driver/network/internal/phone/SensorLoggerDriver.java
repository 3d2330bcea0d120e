package org.sinew.driver.network.internal.phone;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;
import org.sinew.driver.network.internal.Acceptor;
import org.sinew.driver.network.internal.Endpoint;

/** The server for Sensor Logger's HTTP Push. */
@Component
@Describe(
        id = "sensor-logger",
        name = "Sensor Logger",
        help = "Takes the HTTP Push of the phone app Sensor Logger, as in sensor-logger://0.0.0.0:8000.",
        parameters = SensorLoggerDriver.Parameters.class)
public final class SensorLoggerDriver implements SensorDriver {
    static final int MOST_REQUESTS = 64;

    private static final int SILENCE_MS = 10_000;
    private static final int TICK_MS = 250;

    public record Parameters(
            @Parameter(help = Phones.STANDARDISED_HELP, byDefault = "false")
            boolean standardised) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException {
        Endpoint local = Endpoint.local(address);
        ServerSocket server = local.listen();
        Acceptor acceptor =
                link.closing(new Acceptor(server, MOST_REQUESTS, Acceptor.WhenFull.DROP_OLDEST, link::skipped));
        server.setSoTimeout(TICK_MS);
        Phones phones = new Phones(link, context.parameters(Parameters.class).standardised(), context);
        local.announce(link, acceptor.port());
        while (link.isOpen()) {
            try {
                acceptor.run(client -> serve(client, phones, link));
            } catch (SocketTimeoutException e) {
                phones.tick();
            }
        }
    }

    private static void serve(Socket client, Phones phones, Link link) throws IOException {
        client.setSoTimeout(SILENCE_MS);
        HttpPost post = new HttpPost(client);
        try {
            Optional<String> fault = phones.add(post.readBody());
            post.answer(fault.isPresent() ? "400 Bad Request" : "200 OK", fault.orElse("OK"));
        } catch (HttpPost.Refusal e) {
            String reason = String.valueOf(e.getMessage());
            link.skipped("refused a request: " + reason);
            post.answer(e.status, reason);
        }
    }
}
