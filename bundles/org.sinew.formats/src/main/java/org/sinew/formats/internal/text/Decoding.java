package org.sinew.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * Undoes gzip, byte-order marks and wide or stated encodings, leaving bytes in which ASCII means ASCII. Unmarked text
 * passes untouched, for {@link Texts} to decode the few cells that are not numbers.
 */
final class Decoding {
    private static final int PEEK = 4;

    private Decoding() {}

    /** With the name of the encoding, if the file or the user tells it. */
    record Opened(InputStream text, String encoding) {}

    static Opened open(TextFile file, InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, PEEK);
        byte[] start = in.readNBytes(PEEK);
        in.unread(start);
        if (begins(start, 0x1F, 0x8B)) {
            in = new PushbackInputStream(new GZIPInputStream(in, 1 << 16), PEEK);
            start = in.readNBytes(PEEK);
            in.unread(start);
        }
        if (begins(start, 'P', 'K', 3, 4) || begins(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw file.fault("this is a spreadsheet or an archive, not text; save or unpack it as CSV");
        }
        if (begins(start, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return new Opened(in, "UTF-8");
        }
        Optional<Charset> encoding = marked(start).or(file::encoding);
        if (encoding.isEmpty()) {
            encoding = unmarkedUtf16(start);
        }
        return encoding.isPresent()
                ? new Opened(new Transcoding(in, encoding.get()), encoding.get().name())
                : new Opened(in, "");
    }

    /** These decoders take the byte order from the mark, and drop it. */
    private static Optional<Charset> marked(byte[] start) {
        if (begins(start, 0xFF, 0xFE, 0, 0) || begins(start, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        boolean utf16 = begins(start, 0xFF, 0xFE) || begins(start, 0xFE, 0xFF);
        return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
    }

    private static Optional<Charset> unmarkedUtf16(byte[] start) {
        if (start.length < PEEK
                || (start[0] == 0) == (start[1] == 0)
                || (start[0] | start[2]) * (start[1] | start[3]) != 0) {
            return Optional.empty();
        }
        return Optional.of(start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean begins(byte[] start, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i == start.length || start[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** Text in some encoding, as UTF-8. */
    private static final class Transcoding extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Transcoding(InputStream in, Charset encoding) {
            reader = new InputStreamReader(in, encoding.newDecoder());
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(into, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!ready.hasRemaining()) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) reader.read();
                }
                ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            return true;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
