package org.sinew.driver.serial.internal;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Reads a serial port with any decoder. */
@Component
@Describe(
        id = "serial",
        name = "Serial port",
        help = "Reads a serial, USB or Bluetooth serial port, as in serial:///dev/ttyUSB0 or serial:COM3.",
        parameters = SerialDriver.Parameters.class)
public final class SerialDriver implements SensorDriver {
    private static final Duration SILENCE = Duration.ofSeconds(10);
    private static final long LONGEST_STOP_MILLIS = 1000;

    /** The line always has 8 data bits, no parity, 1 stop bit and no flow control. */
    public record Parameters(
            @Parameter(help = "The speed of the line.", byDefault = "115200", unit = "Bd", min = 50, max = 12_000_000)
            int baud,

            @Parameter(help = "The device's wire format.", byDefault = "lines")
            Part<Decoder> decoder) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        Parameters parameters = context.parameters(Parameters.class);
        link.restartAfterSilence(SILENCE);
        link.dropWhenBehind();
        CountDownLatch ended = new CountDownLatch(1);
        try (Port port = Port.open(PortName.of(address), parameters.baud())) {
            link.closing(ifStuck(port, ended));
            Part<Decoder> decoder = parameters.decoder();
            Decoding decoding = decoder.component().start(link, port.output(), decoder.context());
            byte[] buffer = new byte[4096];
            while (link.isOpen() && !Thread.currentThread().isInterrupted() && !SerialLibrary.isExiting()) {
                int length = port.read(buffer);
                if (length > 0) {
                    decoding.accept(buffer, 0, length);
                }
            }
            decoding.stop();
        } finally {
            ended.countDown();
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** The reading thread stops the device and closes the port. The engine's does so only if that one is stuck. */
    private static AutoCloseable ifStuck(Port port, CountDownLatch ended) {
        return () -> {
            if (!ended.await(LONGEST_STOP_MILLIS, TimeUnit.MILLISECONDS)) {
                port.close();
            }
        };
    }

    @Override
    public Map<URI, String> detect() {
        return SerialLibrary.ports();
    }
}
