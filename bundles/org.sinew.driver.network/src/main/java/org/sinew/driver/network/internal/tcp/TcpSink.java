package org.sinew.driver.network.internal.tcp;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.api.live.Sink;
import org.sinew.driver.network.internal.Endpoint;

/** Connects to a program that listens. */
@Component
@Describe(
        id = "tcp",
        name = "TCP client",
        help = "Connects to a program and sends to it, as in tcp://127.0.0.1:7000.",
        parameters = TcpSink.Parameters.class)
public final class TcpSink implements Sink {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "jsonl")
            Part<Encoder> encoder,

            @Parameter(help = "How long to wait for the connection.", byDefault = "5s", min = 0.01, max = 600)
            Duration timeout) {}

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        Encoding encoding = given.encoder().component().start(given.encoder().context());
        Socket socket = Endpoint.remote(address, "127.0.0.1:7000").connect(given.timeout(), unconnected -> {});
        OutputStream out = new BufferedOutputStream(socket.getOutputStream(), 32 * 1024);
        return new Outlet() {
            @Override
            public void write(Output output) throws IOException {
                encoding.encode(output, out);
            }

            @Override
            public void flush() throws IOException {
                out.flush();
            }

            /** Does not flush, since it must be able to end a blocked write. */
            @Override
            public void close() throws IOException {
                socket.close();
            }
        };
    }
}
