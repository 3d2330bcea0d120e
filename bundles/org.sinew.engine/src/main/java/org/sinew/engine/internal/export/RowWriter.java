package org.sinew.engine.internal.export;

import java.io.Closeable;
import java.io.IOException;
import org.sinew.api.format.Recording;

/** Takes samples as rows: one for each time, with a value for every channel of every sensor. */
interface RowWriter extends Closeable {
    /** The array is used again. */
    void row(Recording recording, long time, String label, double[] values);

    /** Completes what is written. */
    void finish() throws IOException;
}
