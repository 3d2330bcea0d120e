package org.sinew.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.Consumer;

/** Decodes the cells that are text: as UTF-8 where they are that, and as Windows-1252 where they are not. */
public final class Texts {
    private static final int QUOTED_LENGTH = 40;

    private Texts() {}

    /** The text with accents composed, doubled quotes undone, and no space or invisible mark at its ends. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = mend(bytes).text();
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\"\"", "\"")
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace('\u00A0', ' ')
                .strip();
    }

    /**
     * Decodes text that will be kept. Bytes that are not UTF-8 give a warning, or an error if they come in runs, which
     * words of Western languages do not have.
     */
    public static String decode(byte[] bytes, TextFile file, long line, Consumer<String> warnings) {
        int run = mend(bytes).longestRun();
        String text = decode(bytes);
        if (run > 2) {
            throw file.fault(
                    line,
                    "the text is neither UTF-8 nor Western European; name its encoding, as in --read"
                            + " encoding=windows-1251 or --read encoding=GBK");
        }
        if (run > 0) {
            warnings.accept(file.name() + ": " + quote(text) + " is not UTF-8 and was read as Windows-1252; if it"
                    + " looks wrong, name the encoding with --read encoding=NAME");
        }
        return text;
    }

    /** A whole line as it stands. */
    public static String plain(Line line) {
        return mend(Arrays.copyOfRange(line.bytes(), line.from(), line.to())).text();
    }

    /** The user's text made fit for a message: short, in quotes, and without control characters. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return quoted.append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "...'" : "'")
                .toString();
    }

    /** @param longestRun the most bytes in a row that are not ASCII, if any byte is not UTF-8; otherwise 0 */
    private record Mended(String text, int longestRun) {}

    private static Mended mend(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int longest = 0;
        int runEnd = 0;
        while (utf8.decode(in, out, true).isError()) {
            int at = in.position();
            if (at >= runEnd) {
                runEnd = at;
                while (runEnd < bytes.length && bytes[runEnd] < 0) {
                    runEnd++;
                }
                longest = Math.max(longest, runEnd - at);
            }
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return new Mended(out.flip().toString(), longest);
    }
}
