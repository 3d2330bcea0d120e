package org.sinew.crn.internal;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** The toolbox's FileReader. For a file with timestamps, {@code replay:} keeps their pace. */
@Component
@Describe(
        id = "crn-file",
        name = "CRN file reader",
        help =
                "Plays the lines of a file through a decoder, with a fixed delay after each, as in crn-file:data.txt?delay=10ms.",
        parameters = FileDriver.Parameters.class)
public final class FileDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "The format.", byDefault = "crn")
            Part<Decoder> decoder,

            @Parameter(help = "The time from one line to the next.", byDefault = "1ms", min = 1e-6, max = 3600)
            Duration delay,

            @Parameter(help = "Whether to start again at the end.", byDefault = "false")
            boolean loop) {}

    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        File file = new File(address.getSchemeSpecificPart().replaceFirst("^//", ""));
        if (!file.isFile() || file.length() == 0) {
            throw new BadInputException(file + " does not exist, or is empty");
        }
        long delay = given.delay().toNanos();
        Link paced = link.adjusting(device -> device.clock().kind() == DeviceClock.Kind.NONE
                        && device.rateHz().isEmpty()
                ? device.atRate(1e9 / (double) delay)
                : device);
        Decoding decoding = given.decoder()
                .component()
                .start(paced, OutputStream.nullOutputStream(), given.decoder().context());
        long due = System.nanoTime();
        byte[] one = new byte[1];
        do {
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file.toPath()))) {
                while (in.read(one) > 0 && link.isOpen()) {
                    decoding.accept(one, 0, 1);
                    if (one[0] == '\n') {
                        due += delay;
                        TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
                    }
                }
            }
            decoding.endOfMessage();
        } while (given.loop() && link.isOpen());
    }
}
