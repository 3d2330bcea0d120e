package org.sinew.sinks.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sinew.api.BadInputException;
import org.sinew.api.Durations;
import org.sinew.api.data.Schema;
import org.sinew.api.live.Encoding;
import org.sinew.api.live.Output;
import org.sinew.sinks.internal.Columns.Column;

/** One header, then rows with commas. The first output fixes the columns, and any that needs others is refused. */
final class TableEncoding implements Encoding, Columns.Cells {
    /** What differs between formats of tables. */
    record Dialect(String name, Function<List<Column>, String> header, UnaryOperator<String> quote, String missing) {}

    private final Dialect dialect;
    private final Map<String, Schema> checked = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private List<Column> columns = List.of();

    TableEncoding(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public void encode(Output output, OutputStream out) throws IOException {
        text.setLength(0);
        if (!output.schema().equals(checked.get(output.lane()))) {
            List<Column> needed = Columns.of(output.lane(), output.schema());
            if (columns.isEmpty()) {
                columns = needed;
                text.append(dialect.header().apply(columns));
            } else if (!columns.subList(1, columns.size()).equals(needed.subList(1, needed.size()))) {
                // The first column is left out since it is always a time, whose title depends on the rate.
                throw refusal(output);
            }
            checked.put(output.lane(), output.schema());
        }
        Columns.rows(output, this);
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private BadInputException refusal(Output output) {
        String what = "the " + output.schema().kind()
                + (output.lane().isEmpty() ? "" : " of '" + Printable.line(output.lane()) + "'");
        return new BadInputException(
                checked.containsKey(output.lane())
                        ? "the columns of " + what + " changed, and " + dialect.name() + " has one header; use jsonl"
                        : dialect.name() + " has one header, which does not fit " + what
                                + " as well; put {sensor} in a file's name for a file each, or use jsonl");
    }

    @Override
    public void time(long nanos) {
        text.append(Durations.seconds(nanos)).append(',');
    }

    @Override
    public void number(double value) {
        text.append(Double.isFinite(value) ? Double.toString(value) : dialect.missing())
                .append(',');
    }

    @Override
    public void text(String cell) {
        text.append(dialect.quote().apply(cell)).append(',');
    }

    @Override
    public void endRow() {
        text.setCharAt(text.length() - 1, '\n');
    }
}
