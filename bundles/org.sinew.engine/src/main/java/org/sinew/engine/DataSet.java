package org.sinew.engine;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.engine.internal.data.Source;

/**
 * Recordings whose files have been listed. They are read anew each time that they are used. Only a zip needs closing.
 */
public final class DataSet implements Closeable {
    private final Source source;

    DataSet(Source source) {
        this.source = source;
    }

    /** Data that a program holds or makes. The name is for messages. */
    public static DataSet of(String name, List<? extends DataFile> files) {
        return new DataSet(new Source(name, "", List.copyOf(files), () -> {}));
    }

    /** As it was given to {@link Sinew#read}. */
    public String name() {
        return source.name();
    }

    /** Streams the recordings to a feed, one after the other, on the caller's thread. */
    public void read(Feed feed) throws IOException {
        for (DataFile file : source.files()) {
            file.read(feed);
        }
    }

    /** Only the files whose names, as in messages, pass a test. It can be read until this is closed. */
    public DataSet only(Predicate<String> fileName) {
        List<DataFile> kept = source.files().stream()
                .filter(file -> fileName.test(file.name()))
                .toList();
        return new DataSet(new Source(source.name(), source.format(), kept, () -> {}));
    }

    /** With each label replaced; the empty one stands for unlabelled time. It can be read until this is closed. */
    public DataSet relabelled(UnaryOperator<String> naming) {
        return new DataSet(source.relabelled(naming, () -> {}));
    }

    /** The id of the format that reads it. */
    public String format() {
        return source.format();
    }

    /** The names of its files. */
    public List<String> files() {
        return source.files().stream().map(DataFile::name).toList();
    }

    Source source() {
        return source;
    }

    @Override
    public void close() throws IOException {
        source.resources().close();
    }
}
