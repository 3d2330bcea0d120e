package org.sinew.formats.internal.text;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Archives;

/** The lines of a file, ended by LF, CRLF or CR, one at a time in a shared buffer. */
public final class Lines implements Closeable {
    /** The longest line, in bytes. */
    public static final int LONGEST = 1 << 20;

    private final TextFile file;
    private final int longest;
    private final Stored raw;
    private final InputStream in;
    private final String encoding;
    private long unpacked;
    private byte[] bytes = new byte[(1 << 14) + Words.SLACK];
    private int filled;
    private int next;
    private int from;
    private int to;
    private long number;
    private boolean afterReturn;

    Lines(TextFile file, int longest) throws IOException {
        this.file = file;
        this.longest = longest;
        raw = Stored.open(file);
        try {
            Decoding.Opened opened = Decoding.open(file, raw);
            in = opened.text();
            encoding = opened.encoding();
        } catch (EOFException | ZipException e) {
            raw.close();
            throw damaged(file, e);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        if (afterReturn && (next < filled || fill()) && bytes[next] == '\n') {
            next++;
        }
        int end = Words.findLineEnd(bytes, next, filled);
        while (end == filled) {
            int searched = end - next;
            boolean more = fill();
            end = Words.findLineEnd(bytes, next + searched, filled);
            if (!more) {
                break;
            }
        }
        afterReturn = end < filled && bytes[end] == '\r';
        if (next == filled) {
            return false;
        }
        from = next;
        to = end;
        next = Math.min(end + 1, filled);
        number++;
        return true;
    }

    /** The current line's number, from 1. */
    public long number() {
        return number;
    }

    /** The current line, valid until the next one is read. */
    public Line line() {
        return new Line(number, bytes, from, to);
    }

    /** How much of the file has been taken, from 0 to 1. */
    public double progress() {
        return raw.fraction();
    }

    /** The name of the encoding; empty for text without a mark, which is taken for UTF-8. */
    public String encoding() {
        return encoding;
    }

    private boolean fill() throws IOException {
        System.arraycopy(bytes, next, bytes, 0, filled - next);
        filled -= next;
        next = 0;
        if (filled > longest) {
            throw file.fault(
                    number + 1,
                    "the line is longer than the limit of " + (longest >> 20) + " MiB; is this a table of text?");
        }
        if (filled == bytes.length - Words.SLACK) {
            bytes = Arrays.copyOf(bytes, Math.min(4 * filled, longest + 1) + Words.SLACK);
        }
        try {
            int count = in.read(bytes, filled, bytes.length - Words.SLACK - filled);
            filled += Math.max(0, count);
            bytes[filled] = 0;
            unpacked += Math.max(0, count);
            Archives.checkGrowth(file.name(), raw.count(), unpacked);
            return count >= 0;
        } catch (EOFException | ZipException e) {
            throw damaged(file, e);
        } catch (CharacterCodingException e) {
            throw new BadInputException(
                    file.name() + ": the text is cut short or is not valid "
                            + file.encoding().map(Charset::name).orElse("Unicode")
                            + "; name its encoding with --read encoding=NAME",
                    e);
        }
    }

    private static BadInputException damaged(TextFile file, IOException cause) {
        return new BadInputException(
                file.name() + ": the compressed data is damaged or cut short; copy the file again", cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
