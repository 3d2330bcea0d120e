package org.sinew.sinks.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Sink;

/** Files, at addresses such as {@code file:out.csv}. */
@Component
@Describe(
        id = "file",
        name = "File",
        help = "Writes everything to a file, such as file:out.csv. With {sensor} in the path, each sensor has its own.",
        parameters = FileSink.Parameters.class)
public final class FileSink implements Sink {
    /** The encoder is a list because a lone part cannot be left out. */
    public record Parameters(
            @Parameter(help = "The format, if the name does not end in .csv, .jsonl, .arff or .txt. At most one.")
            List<Part<Encoder>> encoder,

            @Parameter(help = "Whether to replace a file that has content.", byDefault = "false")
            boolean overwrite) {
        public Parameters {
            if (encoder.size() > 1) {
                throw new BadInputException("a file has one encoder, not " + encoder.size());
            }
        }
    }

    @Override
    public Outlet open(URI address, Context context) throws IOException {
        Parameters given = context.parameters(Parameters.class);
        String path = path(address);
        Part<Encoder> encoder = given.encoder().isEmpty()
                ? new Part<>(byExtension(path), context)
                : given.encoder().get(0);
        return path.contains(FilePerLane.SENSOR)
                ? new FilePerLane(path, encoder, given.overwrite())
                : FileOutlet.open(Path.of(path), encoder, given.overwrite());
    }

    @Override
    public boolean isLossless() {
        return true;
    }

    private static String path(URI address) {
        String path = address.getSchemeSpecificPart()
                .replaceFirst("^//(localhost)?/", "/")
                .replaceFirst("^/(?=[A-Za-z]:[/\\\\])", "");
        if (path.startsWith("//") || path.endsWith("/")) {
            throw new BadInputException("name a file, as in file:out.csv or file:/data/out.csv");
        }
        try {
            return Path.of(path).toString();
        } catch (InvalidPathException e) {
            throw new BadInputException("that cannot be the name of a file: " + e.getReason(), e);
        }
    }

    private static Encoder byExtension(String path) {
        return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "csv" -> new CsvEncoder();
            case "jsonl", "ndjson" -> new JsonLinesEncoder();
            case "arff" -> new ArffEncoder();
            case "txt" -> new TextEncoder();
            default ->
                throw new BadInputException("cannot tell the format of " + path
                        + ": end its name in .csv, .jsonl, .arff or .txt, or add ?encoder=csv");
        };
    }
}
