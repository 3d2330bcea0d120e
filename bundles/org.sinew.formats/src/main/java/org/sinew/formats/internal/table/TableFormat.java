package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.described.DescribedFolder;
import org.sinew.formats.internal.described.Description;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;

/** Reads tables of text whose header names the channels. */
@Component
@Describe(
        id = "table",
        name = "Table",
        help =
                "Reads tables of text with columns such as time, subject, label and wrist_acc_x (m/s^2), the exports of apps and devices, and folders with a description.",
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

            @Parameter(
                    help = "How often a second the time column ticks, if it has no unit of time.",
                    unit = "Hz",
                    min = Timing.LOWEST_RATE,
                    max = 1e9)
            OptionalDouble tickRate,

            @Parameter(
                    help = "The value at which the time or counter starts again from 0.",
                    min = 2,
                    max = Wrapping.GREATEST)
            OptionalDouble wrap,

            @Parameter(help = "What comes first in a date such as 01/02/2024.", byDefault = "auto")
            DateOrder dateOrder,

            @Parameter(help = "The name of the time column, if it is not a usual one.")
            String timeColumn,

            @Parameter(help = "The name of the subject column, if it is not a usual one.")
            String subjectColumn,

            @Parameter(help = "The name of the label column, if it is not a usual one.")
            String labelColumn,

            @Parameter(help = "The name of a column, such as trial, whose changes begin new recordings.")
            String recordingColumn,

            @Parameter(help = "A name for each column of a table without a header; - leaves one out.")
            List<String> columns,

            @Parameter(help = "The units of columns that state none, such as acc=g,gyro=deg/s.")
            List<String> units,

            @Parameter(help = "A description file, if it is not the folder's " + Description.FILE + ".")
            String description,

            @Parameter(help = "The names of columns to leave out.")
            List<String> ignore,

            @Parameter(help = "What stands between cells.", byDefault = "auto")
            Separator separator,

            @Parameter(help = "The decimal mark.", byDefault = "auto")
            Decimal decimal,

            @Parameter(help = "The encoding of files without a byte-order mark, such as windows-1251.")
            String encoding,

            @Parameter(help = "The number of the line that names the columns.", min = 1, max = 100_000)
            OptionalInt headerLine) {}

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty()) {
            return List.of();
        }
        Path path = location.path().get();
        Parameters parameters = context.parameters(Parameters.class);
        Hints hints = Hints.of(parameters);
        Optional<Description> description = Description.find(path, parameters.description());
        if (description.isPresent()) {
            return new DescribedFolder(description.get(), hints, context).files();
        } else if (!Files.isDirectory(path)) {
            return List.of(new TableFile(new TextFile(Folders.name(path), path, Optional.empty()), hints, context));
        }
        String whole = Folders.name(Path.of(location.name()).toAbsolutePath().normalize());
        return Takes.of(TableSearch.find(path, hints, context), hints, whole, context);
    }

    @Override
    public int priority() {
        return -100;
    }
}
