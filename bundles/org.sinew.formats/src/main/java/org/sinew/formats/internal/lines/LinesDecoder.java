package org.sinew.formats.internal.lines;

import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.formats.internal.table.Heading;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.table.TimeScale;

/** The default decoder of every transport. */
@Component
@Describe(
        id = "lines",
        name = "Lines of text",
        help = "Reads a sample from each line: rows under a header as in a table, bare numbers, label:value pairs, or"
                + " the JSON Lines of another Sinew.",
        parameters = LinesDecoder.Parameters.class)
public final class LinesDecoder implements Decoder {
    /** What a device does not say for itself. */
    public record Parameters(
            @Parameter(help = "The names of the columns, for a device whose header is absent, missed or unhelpful.")
            List<String> columns,

            @Parameter(
                    help = "The rate of rows that have no time. Without it the rate is measured.",
                    unit = "Hz",
                    min = 1e-4,
                    max = 1e6)
            OptionalDouble rate,

            @Parameter(help = "The unit of the time column, whatever its header says.", byDefault = "auto")
            TimeScale timeUnit,

            @Parameter(help = "The name of the time column, if it is not a usual one.")
            String timeColumn,

            @Parameter(help = "The name of the label column, if it is not a usual one.")
            String labelColumn,

            @Parameter(help = "The names of columns to leave out.")
            List<String> ignore,

            @Parameter(help = "The decimal mark.", byDefault = "auto")
            TableFormat.Decimal decimal) {

        /** As when the user gives none. */
        public static Parameters defaults() {
            return new Parameters(
                    List.of(), OptionalDouble.empty(), TimeScale.AUTO, "", "", List.of(), TableFormat.Decimal.AUTO);
        }

        Heading.Choices choices() {
            return new Heading.Choices(timeUnit, timeColumn, labelColumn, ignore);
        }
    }

    @Override
    public Decoding start(Link link, OutputStream toDevice, Context context) {
        Parameters parameters = context.parameters(Parameters.class);
        if (!parameters.columns().isEmpty()) {
            // Names that the user gave are refused at once, and not line by line.
            new Heading(parameters.columns(), parameters.choices(), column -> false, warning -> {})
                    .times(warning -> {});
        }
        return new LineCutter(link, new TableLines(link, parameters, context::warn));
    }
}
