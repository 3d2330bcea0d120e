package org.sinew.protocols.internal.nmea;

import static org.sinew.protocols.internal.Protocol.unsigned;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sinew.api.BadInputException;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/** Finds sentences, from their {@code $} to their checksum. */
final class Sentences implements Protocol {
    /** The standard allows 82 characters, but precise receivers send more. */
    private static final int LONGEST = 256;

    private final Link link;
    private final boolean needChecksum;
    private final Fixes fixes;

    Sentences(Link link, boolean needChecksum) {
        this.link = link;
        this.needChecksum = needChecksum;
        fixes = new Fixes(link);
    }

    @Override
    public int measure(ByteBuffer bytes) {
        int first = unsigned(bytes, 0);
        if (isLineEnd(first)) {
            return 1;
        }
        return first == '$' || first == '!' ? measureSentence(bytes) : NO_FRAME;
    }

    private int measureSentence(ByteBuffer bytes) {
        int checksum = 0;
        for (int at = 1; at < Math.min(bytes.limit(), LONGEST); at++) {
            int next = unsigned(bytes, at);
            if (next == '*') {
                return at + 3 > bytes.limit() ? INCOMPLETE : checked(bytes, at, checksum);
            }
            if (next < ' ' || next > '~' || next == '$') {
                return isLineEnd(next) && !needChecksum ? at : NO_FRAME;
            }
            checksum ^= next;
        }
        return bytes.limit() < LONGEST ? INCOMPLETE : NO_FRAME;
    }

    private static int checked(ByteBuffer bytes, int star, int checksum) {
        boolean right = Character.digit(unsigned(bytes, star + 1), 16) == checksum / 16
                && Character.digit(unsigned(bytes, star + 2), 16) == checksum % 16;
        return right ? star + 3 : NO_FRAME;
    }

    private static boolean isLineEnd(int character) {
        return character == '\r' || character == '\n';
    }

    @Override
    public void take(ByteBuffer frame) {
        String text = StandardCharsets.US_ASCII.decode(frame).toString();
        int star = text.indexOf('*');
        try {
            Report.of(List.of(text.substring(0, star < 0 ? text.length() : star).split(",", -1)))
                    .ifPresent(fixes::take);
        } catch (BadInputException e) {
            fixes.interrupt();
            link.skipped(e.getMessage());
        }
    }

    @Override
    public void damaged() {
        fixes.interrupt();
        link.skipped(
                "bytes that are no NMEA sentence, or have a bad or no checksum; if this lasts, check the baud rate");
    }
}
