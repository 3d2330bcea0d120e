package org.sinew.protocols.internal.shimmer;

import static org.sinew.protocols.internal.Protocol.unsigned;

import java.nio.ByteBuffer;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/**
 * Data packets: a zero, a 24-bit timestamp and the channels, with no length and no checksum. Only the next packet's
 * timestamp, found in its place, shows that no byte was lost or added. So each packet waits for the next.
 */
final class Packets implements Protocol {
    private static final int TICKS_PER_SECOND = 32_768;
    private static final int MODULUS = 1 << 24;
    private static final int HEADER = 4;
    private static final short STATUS = (short) 0x8A71;
    private static final int STATUS_LENGTH = 3;

    /** A timestamp within this many periods of the last one is taken to continue it. */
    private static final int LONGEST_HOLE = 64;

    /** Where there is nothing to continue, this many steps in a row must be one period each. */
    private static final int STEPS_TO_FIND = 3;

    private static final int MOST_ASIDES = 8;

    private final Link link;
    private final PacketLayout layout;
    private final Inlet inlet;
    private final int period;
    private final int length;
    private int last = -1;

    Packets(Link link, PacketLayout layout, int period) {
        this.link = link;
        this.layout = layout;
        this.period = period;
        length = HEADER + layout.size();
        inlet = link.open(Device.of(layout.channels(), DeviceClock.ticking(TICKS_PER_SECOND, MODULUS))
                .atRate((double) TICKS_PER_SECOND / period));
    }

    @Override
    public int measure(ByteBuffer bytes) {
        if (unsigned(bytes, 0) == Handshake.ACKNOWLEDGED) {
            return 1;
        }
        if (bytes.limit() < HEADER) {
            return INCOMPLETE;
        }
        if (bytes.getShort(0) == STATUS) {
            return STATUS_LENGTH;
        }
        return bytes.get(0) == 0 ? measurePacket(bytes) : NO_FRAME;
    }

    private int measurePacket(ByteBuffer bytes) {
        boolean continues = last >= 0 && follows(last, stamp(bytes, 0), LONGEST_HOLE);
        int at = 0;
        for (int step = 0; step < (continues ? 1 : STEPS_TO_FIND); step++) {
            int stamp = stamp(bytes, at);
            at = afterAsides(bytes, at + length, stamp);
            if (at + HEADER > bytes.limit()) {
                return INCOMPLETE;
            }
            if (bytes.get(at) != 0 || !follows(stamp, stamp(bytes, at), continues ? LONGEST_HOLE : 1)) {
                return NO_FRAME;
            }
        }
        return length;
    }

    /**
     * Passes over status packets and invalid records, whose timestamp is zero. A lone FF is not passed over: it is also
     * the last byte of many a packet that grew by one.
     */
    private int afterAsides(ByteBuffer bytes, int from, int stamp) {
        int at = from;
        for (int n = 0; n < MOST_ASIDES && at + HEADER <= bytes.limit(); n++) {
            int prefix = unsigned(bytes, at) == Handshake.ACKNOWLEDGED ? 1 : 0;
            if (bytes.getShort(at + prefix) == STATUS) {
                at += prefix + STATUS_LENGTH;
            } else if (bytes.getInt(at) == 0 && !follows(stamp, 0, 1)) {
                at += length;
            } else {
                break;
            }
        }
        return at;
    }

    /** Whether a stamp is a whole number of periods after another, give or take an eighth of one. */
    private boolean follows(int earlier, int later, int mostPeriods) {
        int step = Math.floorMod(later - earlier, MODULUS);
        int periods = (step + period / 2) / period;
        return periods >= 1 && periods <= mostPeriods && Math.abs(step - periods * period) <= 1 + period / 8;
    }

    private static int stamp(ByteBuffer bytes, int at) {
        return Integer.reverseBytes(bytes.getInt(at)) >>> Byte.SIZE;
    }

    @Override
    public void take(ByteBuffer frame) {
        if (frame.get(0) == 0) {
            last = stamp(frame, 0);
            inlet.add(last, layout.read(frame.slice(HEADER, layout.size())));
        }
    }

    @Override
    public void damaged() {
        link.skipped("bytes that are no whole Shimmer packet");
    }
}
