package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.text.TextFile;

/** One table. Its layout is worked out once, so that {@link #sensors} and {@link #read} agree. */
public final class TableFile implements DataFile {
    private final TextFile file;
    private final Survey survey;
    private final Context context;
    private @Nullable Layout layout;

    /** Finds the layout. */
    @FunctionalInterface
    interface Survey {
        Layout layout() throws IOException;
    }

    public TableFile(TextFile file, Hints hints, Context context) {
        this(
                file.withEncoding(hints.charset()),
                context,
                () -> Layout.of(file.withEncoding(hints.charset()), hints, context::warn));
    }

    TableFile(TextFile file, Context context, Survey survey) {
        this.file = file;
        this.survey = survey;
        this.context = context;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Sensor> sensors() throws IOException {
        return layout().sensors();
    }

    @Override
    public List<String> assumptions() throws IOException {
        return layout().notes();
    }

    @Override
    public void read(Feed feed) throws IOException {
        try (TableReading reading = start(feed)) {
            boolean more = true;
            while (more) {
                more = reading.advance();
            }
        }
    }

    TableReading start(Feed feed) throws IOException {
        return new TableReading(file, layout(), feed, context::warn);
    }

    TextFile text() {
        return file;
    }

    TableFile renaming(UnaryOperator<String> naming) {
        return new TableFile(file, context, () -> layout().renaming(naming));
    }

    synchronized Layout layout() throws IOException {
        if (layout == null) {
            if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
                throw file.fault("a table is read more than once, so it cannot be a pipe or a device; save it first");
            }
            layout = survey.layout();
        }
        return layout;
    }
}
