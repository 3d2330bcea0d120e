package org.sinew.driver.serial.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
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

/** Writes to a serial port with any encoder. */
@Component
@Describe(
        id = "serial",
        name = "Serial port",
        help = "Writes to a serial, USB or Bluetooth serial port, as in serial:///dev/ttyUSB0 or serial:COM3.",
        parameters = SerialSink.Parameters.class)
public final class SerialSink implements Sink {
    /** The line always has 8 data bits, no parity, 1 stop bit and no flow control. */
    public record Parameters(
            @Parameter(help = "The speed of the line.", byDefault = "115200", unit = "Bd", min = 50, max = 12_000_000)
            int baud,

            @Parameter(help = "How outputs are written.", byDefault = "jsonl")
            Part<Encoder> encoder) {}

    private record PortOutlet(Port port, Encoding encoding, OutputStream out) implements Outlet {
        @Override
        public void write(Output output) throws IOException {
            encoding.encode(output, out);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        /** Leaves the buffer alone, since a blocked write holds its lock. */
        @Override
        public void close() {
            port.close();
        }
    }

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        Parameters parameters = context.parameters(Parameters.class);
        Encoding encoding =
                parameters.encoder().component().start(parameters.encoder().context());
        Port port = Port.open(PortName.of(address), parameters.baud());
        return new PortOutlet(port, encoding, new BufferedOutputStream(port.output(), 512));
    }
}
