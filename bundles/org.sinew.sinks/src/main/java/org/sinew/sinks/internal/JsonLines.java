package org.sinew.sinks.internal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntConsumer;
import org.sinew.api.Durations;

/** Builds lines of JSON, each an object that begins with its type. */
final class JsonLines {
    private final StringBuilder json = new StringBuilder(256);

    JsonLines begin(String type) {
        return raw("{\"type\":").text(type);
    }

    void end() {
        json.append("}\n");
    }

    /** Any key but an object's first. */
    JsonLines key(String name) {
        json.append(",\"").append(name).append("\":");
        return this;
    }

    JsonLines raw(String text) {
        json.append(text);
        return this;
    }

    JsonLines time(long nanos) {
        return raw(Durations.seconds(nanos));
    }

    JsonLines number(double value) {
        return raw(Double.isFinite(value) ? Double.toString(value) : "null");
    }

    JsonLines text(String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (Printable.steers(c) || Character.isSurrogate(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return raw("\"");
    }

    JsonLines texts(List<String> texts) {
        return array(texts.size(), i -> text(texts.get(i)));
    }

    JsonLines array(int size, IntConsumer element) {
        json.append('[');
        for (int i = 0; i < size; i++) {
            json.append(i == 0 ? "" : ",");
            element.accept(i);
        }
        return raw("]");
    }

    byte[] bytes() {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }
}
