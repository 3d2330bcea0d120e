package org.sinew.sinks.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;
import org.sinew.api.live.Sink;

/** Standard output, at the address {@code console:}. */
@Component
@Describe(
        id = "console",
        name = "Console",
        help = "Prints to standard output, at console:.",
        parameters = ConsoleSink.Parameters.class)
public final class ConsoleSink implements Sink {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "text")
            Part<Encoder> encoder) {}

    @Override
    public Outlet open(URI address, Context context) {
        if (!address.getSchemeSpecificPart().equals("/")) {
            throw new BadInputException("the console has no address: write console: or console:?encoder=jsonl");
        }
        Part<Encoder> encoder = context.parameters(Parameters.class).encoder();
        PrintStream out = System.out;
        Spool spool = new Spool(encoder.component().start(encoder.context()), out);
        return new Outlet() {
            @Override
            public void write(Output output) throws IOException {
                spool.write(output);
            }

            @Override
            public void flush() throws IOException {
                spool.flush();
                if (out.checkError()) {
                    throw new IOException("standard output is closed or full");
                }
            }

            @Override
            public void close() throws IOException {
                spool.flush();
            }
        };
    }
}
