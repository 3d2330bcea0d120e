package org.sinew.formats.internal.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.formats.internal.table.Heading;
import org.sinew.formats.internal.table.LiveTimes;
import org.sinew.formats.internal.table.TableFormat;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.Texts;
import org.sinew.formats.internal.text.Timestamps;

/** Reads the rows under one set of names. Reading a line delivers nothing, so it also serves to try a header out. */
final class RowReader {
    private final List<String> names;
    private final List<String> labels;
    private final Separator separator;
    private final Heading heading;
    private final @Nullable LiveTimes times;
    private final int[] columns;
    private final List<Integer> sources;
    private final Map<Integer, byte[]> firstSources = new HashMap<>();
    private final double[] row;

    /** One for each decimal mark that is possible, the last used first. */
    private final List<Cells> notations = new ArrayList<>();

    private Cells cells;
    private long stamp;
    private boolean trailing;
    private byte[] writtenLabel = new byte[0];
    private String activity = "";

    /** With the labels that rows of pairs must have, or none for plain rows. */
    RowReader(
            List<String> names,
            List<String> labels,
            Separator separator,
            Heading heading,
            TableFormat.Decimal decimal,
            Consumer<String> warnings) {
        this.names = names;
        this.labels = labels;
        this.separator = separator;
        this.heading = heading;
        times = heading.times(warnings).orElse(null);
        columns = heading.columns();
        sources = heading.sources();
        row = new double[columns.length];
        cells = Shape.cells(separator, decimal == TableFormat.Decimal.COMMA ? ',' : '.');
        notations.add(cells);
        // Under a single name, 1,5 is more likely to be two values.
        if (decimal == TableFormat.Decimal.AUTO && names.size() > 1) {
            notations.add(Shape.cells(separator, ','));
        }
    }

    List<String> names() {
        return names;
    }

    Device device(OptionalDouble rate) {
        return times == null
                ? new Device(heading.sensors(), DeviceClock.NONE, rate)
                : new Device(heading.sensors(), DeviceClock.NANOSECONDS, OptionalDouble.empty());
    }

    /** Reads a line, and says why it is not a row; empty if it is one. */
    String read(Line line) {
        Line values = labels.isEmpty()
                ? line
                : Pairs.of(line).flatMap(pairs -> pairs.row(labels)).orElse(null);
        if (values == null) {
            return "a line does not have the labels " + Texts.quote(String.join(", ", labels));
        }
        if (hasControls(line) || (!heading.textFirst() && Comments.markLength(line) > 0)) {
            return "a line is not plain text; check the baud rate and the decoder";
        }
        String problem = read(values, notations.get(0));
        if (!problem.isEmpty()
                && notations.size() > 1
                && read(values, notations.get(1)).isEmpty()) {
            Collections.reverse(notations);
            return "";
        }
        return problem;
    }

    private String read(Line line, Cells notation) {
        cells = Shape.split(notation, separator, line);
        int width = names.size();
        int used = cells.used();
        int found = used > width || used == 0 ? used : cells.count() - (trailing && used < cells.count() ? 1 : 0);
        if (used > width || found < width || cells.problem() != null) {
            return found + (found == 1 ? " value" : " values") + " in a line, but there "
                    + (width == 1 ? "is 1 column" : "are " + width + " columns");
        }
        return readCells();
    }

    private String readCells() {
        for (int i = 0; i < columns.length; i++) {
            row[i] = cells.number(columns[i]);
            if (!Double.isFinite(row[i]) && !cells.isMissing(columns[i])) {
                return fault(columns[i], "is not a number");
            }
        }
        if (times != null) {
            stamp = times.nanos(cells);
            if (stamp == Timestamps.INVALID) {
                return fault(times.column(), "is not a time");
            }
        }
        int label = heading.label();
        if (label >= 0 && !cells.holds(label, writtenLabel)) {
            Optional<String> name = Heading.activity(cells.bytes(label));
            if (name.isEmpty()) {
                return fault(label, "is too long for a label");
            }
            writtenLabel = cells.bytes(label);
            activity = name.get();
        }
        return "";
    }

    /** Takes the row just read as the next of the stream, and says why it cannot be delivered; empty if it can. */
    String commit() {
        trailing = cells.count() > names.size();
        for (int source : sources) {
            if (!cells.holds(source, firstSources.computeIfAbsent(source, cells::bytes))) {
                return fault(source, "is another sensor than before; give each sensor columns of its own");
            }
        }
        return times == null ? "" : times.doubt(cells);
    }

    long stamp() {
        return stamp;
    }

    double[] row() {
        return row;
    }

    /** Empty if the row has no label. */
    String activity() {
        return activity;
    }

    private String fault(int column, String problem) {
        return Texts.quote(cells.text(column)) + " in column " + Texts.quote(names.get(column)) + " " + problem;
    }

    /** Cells take these for padding, but on a wire they may stand where a digit or sign was. */
    static boolean hasControls(Line line) {
        byte[] bytes = line.bytes();
        for (int at = line.from(); at < line.to(); at++) {
            if ((bytes[at] & 0xFF) < ' ' && bytes[at] != '\t') {
                return true;
            }
        }
        return false;
    }
}
