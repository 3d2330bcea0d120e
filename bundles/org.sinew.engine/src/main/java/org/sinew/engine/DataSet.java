package org.sinew.engine;

import java.io.Closeable;
import java.io.IOException;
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

    Source source() {
        return source;
    }

    @Override
    public void close() throws IOException {
        source.resources().close();
    }
}
