package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Context;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.text.TextFile;

/** One table. Its layout is worked out once, so that {@link #sensors} and {@link #read} agree. */
final class TableFile implements DataFile {
    private final TextFile file;
    private final TableFormat.Parameters parameters;
    private final Context context;
    private @Nullable Layout layout;

    TableFile(TextFile file, TableFormat.Parameters parameters, Context context) {
        this.file = file;
        this.parameters = parameters;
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
    public void read(Feed feed) throws IOException {
        new TableReading(file, layout(), feed, context::warn).run();
    }

    private synchronized Layout layout() throws IOException {
        if (layout == null) {
            if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
                throw file.fault("a table is read more than once, so it cannot be a pipe or a device; save it first");
            }
            layout = Layout.of(file, parameters, context::warn);
        }
        return layout;
    }
}
