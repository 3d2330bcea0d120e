package org.sinew.formats.internal.lines;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;

/** Cuts bytes into lines, and hands each to the reader of its kind. */
final class LineCutter implements Decoding {
    /** The longest line, in bytes. */
    static final int LONGEST = 1 << 18;

    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    private final Link link;
    private final TableLines table;
    private @Nullable JsonLines json;
    private byte[] buffer = new byte[256];
    private int size;
    private boolean tooLong;

    /** Whether the current line's start was seen. A port that opens late may turn -12.5 into 2.5. */
    private boolean whole;

    /** A first line of values, which counts only if it turns out to have begun a message. */
    private @Nullable Line doubtful;

    LineCutter(Link link, TableLines table) {
        this.link = link;
        this.table = table;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        int from = offset;
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                append(bytes, from, at - from);
                endLine();
                from = at + 1;
            }
        }
        append(bytes, from, offset + length - from);
    }

    @Override
    public void endOfMessage() {
        if (doubtful != null) {
            table.take(doubtful);
            doubtful = null;
        }
        whole = true;
        endLine();
    }

    private void append(byte[] bytes, int from, int length) {
        if (!tooLong && length > LONGEST - size) {
            tooLong = true;
            link.skipped("a line is longer than the limit of " + LONGEST / 1024 + " KiB");
        }
        if (tooLong) {
            return;
        }
        if (size + length > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(LONGEST, 2 * (size + length)));
        }
        System.arraycopy(bytes, from, buffer, size, length);
        size += length;
    }

    private void endLine() {
        int mark = BYTE_ORDER_MARK.length;
        boolean marked = size >= mark && Arrays.equals(buffer, 0, mark, BYTE_ORDER_MARK, 0, mark);
        Line line = new Line(0, buffer, marked ? mark : 0, size);
        if (!tooLong && !line.isBlank()) {
            take(line.copy(), whole || marked);
        }
        size = 0;
        tooLong = false;
        whole = true;
    }

    private void take(Line line, boolean fromItsStart) {
        if (doubtful != null) {
            doubtful = null;
            link.skipped("the first line may have been cut");
        }
        if (line.bytes()[line.from()] == '{') {
            if (json == null) {
                json = new JsonLines(link);
            }
            json.take(line);
        } else if (fromItsStart || Offer.of(line).isPresent()) {
            table.take(line);
        } else if (Comments.markLength(line) == 0) {
            doubtful = line;
        }
    }
}
