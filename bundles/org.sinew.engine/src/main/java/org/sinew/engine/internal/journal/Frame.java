package org.sinew.engine.internal.journal;

import java.nio.charset.StandardCharsets;

/** The kinds of frame in a recording. The tags are the file format. */
final class Frame {
    static final byte[] MAGIC = "SINEWREC".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 1;
    static final String EXTENSION = ".sinew";
    static final int MOST_BYTES = 16 << 20;

    static final byte BEGIN = 'B';
    static final byte OPEN = 'O';
    static final byte SAMPLES = 'S';
    static final byte CLOSE = 'C';
    static final byte LABEL = 'L';
    static final byte DEADLINE = 'D';
    static final byte END = 'E';

    private Frame() {}
}
