package org.sinew.protocols.internal.xsens;

import static org.sinew.protocols.internal.Protocol.unsigned;

import java.nio.ByteBuffer;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/** Frames of preamble, bus id, message id, length, data and checksum. */
final class Xbus implements Protocol {
    private static final short START = (short) 0xFAFF;
    private static final int EXTENDED = 0xFF;
    private static final int LONGEST = 8192;
    private static final int LEGACY_DATA = 0x32;
    private static final int DATA = 0x36;
    private static final int ERROR = 0x42;
    private static final int INVALID_MESSAGE = 0x04;

    private final Link link;
    private final MtData data;

    Xbus(Link link, MtData data) {
        this.link = link;
        this.data = data;
    }

    @Override
    public int measure(ByteBuffer bytes) {
        if (unsigned(bytes, 0) != 0xFA || (bytes.limit() > 1 && bytes.getShort(0) != START)) {
            return NO_FRAME;
        }
        if (bytes.limit() < 4 || bytes.limit() < headerLength(bytes)) {
            return INCOMPLETE;
        }
        int header = headerLength(bytes);
        int length = header + 1 + (header == 4 ? unsigned(bytes, 3) : bytes.getChar(4));
        if (length > LONGEST) {
            return NO_FRAME;
        }
        if (bytes.limit() < length) {
            return INCOMPLETE;
        }
        return Protocol.sum(bytes, 1, length) == 0 ? length : NO_FRAME;
    }

    private static int headerLength(ByteBuffer bytes) {
        return unsigned(bytes, 3) == EXTENDED ? 6 : 4;
    }

    @Override
    public boolean seemsToBegin(ByteBuffer bytes, int index) {
        return bytes.getShort(index) == START && (index + 2 == bytes.limit() || unsigned(bytes, index + 2) == DATA);
    }

    @Override
    public void take(ByteBuffer frame) {
        ByteBuffer body = frame.slice(headerLength(frame), frame.limit() - headerLength(frame) - 1);
        int id = unsigned(frame, 2);
        if (id == DATA) {
            data.take(body);
        } else if (id == LEGACY_DATA) {
            link.skipped("the tracker sends the older MTData; set its output to MTData2");
        } else if (id == ERROR && body.hasRemaining() && unsigned(body, 0) != INVALID_MESSAGE) {
            // A tracker that is measuring may call our GoToMeasurement invalid.
            link.skipped("the tracker reports error " + unsigned(body, 0));
        }
    }

    @Override
    public void damaged() {
        link.skipped("bytes that are no Xsens frame, or have a bad checksum; if this lasts, check the baud rate");
    }
}
