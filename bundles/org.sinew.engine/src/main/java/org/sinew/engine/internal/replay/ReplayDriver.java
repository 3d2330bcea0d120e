package org.sinew.engine.internal.replay;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;
import org.sinew.engine.internal.data.Opener;
import org.sinew.engine.internal.data.Source;

/** Plays whatever a format can read. It needs the formats, so a session gives it an {@link Opening} of its own. */
@Component
@Describe(
        id = "replay",
        name = "Replay",
        help = "Plays a recording, a table or a folder of them, as in replay:walk.csv?speed=10.",
        parameters = ReplayDriver.Parameters.class)
public final class ReplayDriver implements SensorDriver {
    public record Parameters(
            @Parameter(
                    help = "How many times faster than life; 0 is as fast as possible.",
                    byDefault = "1",
                    min = 0,
                    max = 1e6)
            double speed,

            @Parameter(help = "Whether to start again at the end.", byDefault = "false")
            boolean loop,

            @Parameter(help = "The rate of a table that has no time column.", unit = "Hz", min = 0)
            OptionalDouble rate,

            @Parameter(help = "Other parameters of the format, each as NAME=VALUE.")
            List<String> read) {}

    /** What a session's links offer besides being links. */
    public interface Opening {
        Source open(String data, Map<String, String> options);
    }

    @Override
    public void run(URI address, Link link, Context context) throws IOException, InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        Map<String, String> options = new LinkedHashMap<>();
        given.rate().ifPresent(rate -> options.put("rate", Double.toString(rate)));
        for (String option : given.read()) {
            String[] parts = option.split("=", 2);
            options.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
        Source data = ((Opening) link).open(address.getSchemeSpecificPart().replaceFirst("^//", ""), options);
        Feed feed = new Pacer(link, given.speed());
        try {
            do {
                for (DataFile file : data.files()) {
                    try {
                        file.read(feed);
                    } catch (IOException e) {
                        throw Opener.unreadable(file.name(), e);
                    }
                }
            } while (given.loop() && link.isOpen());
        } finally {
            data.resources().close();
        }
    }
}
