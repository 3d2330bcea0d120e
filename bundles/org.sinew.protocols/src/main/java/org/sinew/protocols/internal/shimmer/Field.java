package org.sinew.protocols.internal.shimmer;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * One number in a packet.
 *
 * @param name of the channel that holds it as it comes; empty if it is left out or is part of a vector
 */
record Field(int size, boolean bigEndian, boolean signed, String name) {
    private static final List<String> CONVERTERS = List.of("adc7", "adc6", "adc15", "adc1", "adc12", "adc13", "adc14");

    /** By the channel's id in the answer to an inquiry. */
    static Optional<Field> of(int id, boolean olderCompass) {
        return Optional.ofNullable(
                switch (id) {
                    case 0x00, 0x01, 0x02, 0x04, 0x05, 0x06 -> new Field(2, false, true, "");
                    case 0x07, 0x08, 0x09 -> new Field(2, olderCompass, true, "");
                    case 0x0A, 0x0B, 0x0C -> new Field(2, true, true, "");
                    case 0x0D, 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13 ->
                        new Field(2, false, false, CONVERTERS.get(id - 0x0D));
                    case 0x1C -> new Field(2, false, false, "gsr");
                    case 0x1E, 0x1F -> new Field(3, true, true, "exg" + (1 + id - 0x1E));
                    case 0x21, 0x22 -> new Field(3, true, true, "exg" + (3 + id - 0x21));
                    case 0x23, 0x24, 0x25, 0x26 -> new Field(2, true, true, "exg" + (1 + id - 0x23));
                    // The battery, the spare accelerometer and compass, the barometer's two readings, and ExG status.
                    case 0x03, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A -> leftOut(2);
                    case 0x1B -> leftOut(3);
                    case 0x1D, 0x20 -> leftOut(1);
                    default -> null;
                });
    }

    private static Field leftOut(int size) {
        return new Field(size, false, false, "");
    }

    int read(ByteBuffer bytes) {
        int value = 0;
        for (int i = 0; i < size; i++) {
            value |= Byte.toUnsignedInt(bytes.get()) << (Byte.SIZE * (bigEndian ? size - 1 - i : i));
        }
        int spare = Integer.SIZE - Byte.SIZE * size;
        return signed ? (value << spare) >> spare : value;
    }
}
