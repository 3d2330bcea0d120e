package org.sinew.driver.network.internal.osc;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sinew.api.BadInputException;

/** Takes packets apart, as the OSC 1.0 specification lays them out. */
final class OscPacket {
    static final int LARGEST = 65_536;

    private static final int DEEPEST = 8;
    private static final Pattern ADDRESS = Pattern.compile("/[^\\p{Cc}\\uFFFD]{0,200}");

    private OscPacket() {}

    /** @throws BadInputException if any part is malformed, since then no part can be trusted */
    static List<OscMessage> messages(byte[] packet) {
        List<OscMessage> messages = new ArrayList<>();
        try {
            element(ByteBuffer.wrap(packet), OscMessage.AT_ONCE, 0, messages);
        } catch (BufferUnderflowException e) {
            throw new BadInputException("an OSC packet is cut short, or is not OSC", e);
        }
        return messages;
    }

    private static void element(ByteBuffer bytes, long timeTag, int depth, List<OscMessage> messages) {
        String head = string(bytes);
        if (ADDRESS.matcher(head).matches()) {
            messages.add(message(head, timeTag, bytes));
            return;
        }
        if (!head.equals("#bundle")) {
            throw new BadInputException("a packet is not OSC");
        }
        if (depth == DEEPEST) {
            throw new BadInputException("OSC bundles are nested more than " + DEEPEST + " deep");
        }
        long ownTag = bytes.getLong();
        while (bytes.hasRemaining()) {
            element(take(bytes, bytes.getInt()), ownTag, depth + 1, messages);
        }
    }

    private static OscMessage message(String address, long timeTag, ByteBuffer bytes) {
        String tags = bytes.hasRemaining() ? string(bytes) : ",";
        if (!tags.startsWith(",")) {
            throw new BadInputException("the OSC message " + address + " has no type tags");
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        List<String> texts = new ArrayList<>();
        for (int i = 1; i < tags.length(); i++) {
            argument(tags.charAt(i), bytes, value -> numbers.add(Double.isFinite(value) ? value : Double.NaN), texts);
        }
        if (bytes.hasRemaining()) {
            throw new BadInputException("the OSC message " + address + " is longer than its type tags say");
        }
        return new OscMessage(address, timeTag, numbers.build().toArray(), texts);
    }

    private static void argument(char tag, ByteBuffer bytes, DoubleConsumer numbers, List<String> texts) {
        switch (tag) {
            case 'i' -> numbers.accept(bytes.getInt());
            case 'f' -> numbers.accept(bytes.getFloat());
            case 'h' -> numbers.accept((double) bytes.getLong());
            case 'd' -> numbers.accept(bytes.getDouble());
            case 'T' -> numbers.accept(1);
            case 'F' -> numbers.accept(0);
            case 'N', 'I' -> numbers.accept(Double.NaN);
            case 's', 'S' -> texts.add(string(bytes));
            case 'b', 't', 'c', 'r', 'm' -> {
                take(bytes, tag == 'b' ? bytes.getInt() : tag == 't' ? 8 : 4);
                texts.add("");
            }
            case '[', ']' -> {}
            default -> throw new BadInputException("an OSC message has an argument of unknown type");
        }
    }

    private static String string(ByteBuffer bytes) {
        int length = 0;
        while (length < bytes.remaining() && bytes.get(bytes.position() + length) != 0) {
            length++;
        }
        return StandardCharsets.UTF_8
                .decode(take(bytes, length + 1).limit(length))
                .toString();
    }

    /** So many bytes, passing over their padding to a multiple of four. */
    private static ByteBuffer take(ByteBuffer bytes, int size) {
        long padded = (size + 3L) / 4 * 4;
        if (size < 0 || padded > bytes.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = bytes.slice(bytes.position(), size);
        bytes.position(bytes.position() + (int) padded);
        return part;
    }
}
