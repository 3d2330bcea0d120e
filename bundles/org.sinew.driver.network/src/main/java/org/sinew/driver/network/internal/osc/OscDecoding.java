package org.sinew.driver.network.internal.osc;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

/** Gathers one sender's packets, and hands their messages to its sensors. */
final class OscDecoding implements Decoding {
    private static final int MOST_SENSORS = 64;

    // SLIP, RFC 1055.
    private static final byte END = (byte) 0xC0;
    private static final byte ESCAPE = (byte) 0xDB;
    private static final byte ESCAPED_END = (byte) 0xDC;
    private static final byte ESCAPED_ESCAPE = (byte) 0xDD;

    private final Link link;
    private final Map<String, String> units;
    private final boolean slip;
    private final Map<String, OscSensor> sensors = new HashMap<>();
    private final ByteArrayOutputStream packet = new ByteArrayOutputStream();
    private boolean escaping;
    private boolean spoilt;

    OscDecoding(Link link, Map<String, String> units, boolean slip) {
        this.link = link;
        this.units = units;
        this.slip = slip;
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            byte next = bytes[i];
            if (slip && next == END) {
                endOfMessage();
            } else if (escaping) {
                escaping = false;
                if (next != ESCAPED_END && next != ESCAPED_ESCAPE) {
                    spoil("a SLIP frame has a wrong escape");
                }
                append(next == ESCAPED_END ? END : ESCAPE);
            } else if (slip && next == ESCAPE) {
                escaping = true;
            } else {
                append(next);
            }
        }
    }

    private void append(byte next) {
        if (packet.size() == OscPacket.LARGEST) {
            spoil("an OSC packet is larger than 64 KiB" + (slip ? "" : "; a stream needs osc.slip=true"));
        } else {
            packet.write(next);
        }
    }

    private void spoil(String reason) {
        if (!spoilt) {
            spoilt = true;
            link.skipped(reason);
        }
    }

    @Override
    public void endOfMessage() {
        byte[] bytes = spoilt ? new byte[0] : packet.toByteArray();
        packet.reset();
        spoilt = false;
        escaping = false;
        try {
            List<OscMessage> messages = bytes.length == 0 ? List.of() : OscPacket.messages(bytes);
            messages.forEach(message -> deliver(message, messages.size() > 1));
        } catch (BadInputException e) {
            link.skipped(e.getMessage());
        }
    }

    private void deliver(OscMessage message, boolean bundled) {
        OscAddress address = OscAddress.of(message.address());
        if (address.quantity().equals("label")) {
            label(message);
        } else if (message.numbers().length == 0 || !message.texts().isEmpty()) {
            link.skipped("the OSC message " + message.address() + " does not consist of numbers");
        } else if (sensors.size() == MOST_SENSORS && !sensors.containsKey(address.sensor())) {
            link.skipped("an OSC sender has more than " + MOST_SENSORS + " sensors");
        } else {
            sensors.computeIfAbsent(address.sensor(), name -> new OscSensor(name, link, units))
                    .add(address, message, bundled);
        }
    }

    private void label(OscMessage message) {
        double[] numbers = message.numbers();
        if (numbers.length == 0 && message.texts().size() <= 1) {
            link.label(String.join("", message.texts()).strip());
        } else if (numbers.length == 1 && message.texts().isEmpty() && numbers[0] == Math.rint(numbers[0])) {
            link.label(Long.toString((long) numbers[0]));
        } else {
            link.skipped("an OSC label is one string or whole number");
        }
    }
}
