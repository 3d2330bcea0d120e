package org.sinew.api.live;

import java.io.Closeable;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** An open sink. One thread writes and flushes; another may close it to end a blocked write. */
@ConsumerType
public interface Outlet extends Closeable {
    void write(Output output) throws IOException;

    /** Nothing more is waiting for now. */
    void flush() throws IOException;
}
