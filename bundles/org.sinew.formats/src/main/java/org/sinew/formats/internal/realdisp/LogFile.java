package org.sinew.formats.internal.realdisp;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Rows;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;

/** One run of one subject. */
record LogFile(TextFile file, int subject, Context context) implements DataFile {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() {
        return Columns.SENSORS;
    }

    @Override
    public void read(Feed feed) throws IOException {
        Rows.Shape shape = shape();
        double size = (double) Math.max(1, Files.size(file.path()));
        try (Lines lines = file.open()) {
            new LogReading(this, new Rows(file, lines, shape), feed)
                    .read(() -> feed.progress((double) lines.consumed() / size));
        }
    }

    /** The logs were published with tabs and decimal points, but may have been through a spreadsheet since. */
    private Rows.Shape shape() throws IOException {
        try (Lines lines = file.open()) {
            while (lines.next()) {
                Line line = lines.line();
                if (!line.isBlank() && Comments.markLength(line) == 0) {
                    Separator separator = Stream.of(
                                    Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.SPACE)
                            .filter(tried -> new Cells(tried).split(line).used() == Columns.NAMES.size())
                            .findFirst()
                            .orElse(Separator.TAB);
                    return shape(
                            separator,
                            separator != Separator.COMMA && line.ascii().contains(",") ? ',' : '.');
                }
            }
        }
        return shape(Separator.TAB, '.');
    }

    private static Rows.Shape shape(Separator separator, char mark) {
        return new Rows.Shape(separator, (byte) mark, Columns.NAMES, "a REALDISP log", false, false);
    }
}
