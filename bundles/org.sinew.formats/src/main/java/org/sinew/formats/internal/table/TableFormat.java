package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/** Reads tables of text whose header names the channels. */
@Component
@Describe(
        id = "table",
        name = "Table",
        help = "Reads a table of text, or a folder of them, with columns such as time, subject, label and"
                + " wrist_acc_x (m/s^2).",
        parameters = TableFormat.Parameters.class)
public final class TableFormat implements RecordingFormat {
    /** The decimal mark. */
    public enum Decimal {
        AUTO,
        POINT,
        COMMA
    }

    /** What a file does not say for itself. */
    public record Parameters(
            @Parameter(
                    help = "The rate of a table that has no time column.",
                    unit = "Hz",
                    min = Timing.LOWEST_RATE,
                    max = Timing.HIGHEST_RATE)
            OptionalDouble rate,

            @Parameter(help = "The unit of the time column, whatever its header says.", byDefault = "auto")
            TimeScale timeUnit,

            @Parameter(help = "The name of the time column, if it is not a usual one.")
            String timeColumn,

            @Parameter(help = "The name of the subject column, if it is not a usual one.")
            String subjectColumn,

            @Parameter(help = "The name of the label column, if it is not a usual one.")
            String labelColumn,

            @Parameter(help = "The names of columns to leave out.")
            List<String> ignore,

            @Parameter(help = "What stands between cells.", byDefault = "auto")
            Separator separator,

            @Parameter(help = "The decimal mark.", byDefault = "auto")
            Decimal decimal,

            @Parameter(help = "The encoding of files without a byte-order mark, such as windows-1251.")
            String encoding,

            @Parameter(help = "The number of the line that names the columns.", min = 1, max = 100_000)
            OptionalInt headerLine) {
        Optional<Charset> charset() {
            try {
                return encoding.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(encoding));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "unknown encoding " + Texts.quote(encoding)
                                + "; usual ones are UTF-8, windows-1252, windows-1251, GBK and Shift_JIS",
                        e);
            }
        }
    }

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty()) {
            return List.of();
        }
        Path path = location.path().get();
        Parameters parameters = context.parameters(Parameters.class);
        List<TextFile> files = Files.isDirectory(path)
                ? TableSearch.find(path, parameters, context)
                : List.of(new TextFile(Folders.name(path), path, parameters.charset()));
        return files.stream()
                .<DataFile>map(file -> new TableFile(file, parameters, context))
                .toList();
    }

    @Override
    public int priority() {
        return -100;
    }
}
