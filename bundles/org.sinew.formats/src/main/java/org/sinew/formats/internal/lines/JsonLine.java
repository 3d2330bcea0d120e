package org.sinew.formats.internal.lines;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Units;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Timestamps;

/** The fields of one JSON line. A field of an unexpected kind counts as absent, since other types may use its name. */
final class JsonLine {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxNumberLength(400)
                    .maxNameLength(1024)
                    .build())
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .build();

    private static final int LONGEST_TEXT = 256;

    private final Map<String, String> texts = new HashMap<>();
    private String time = "";
    private OptionalDouble rateHz = OptionalDouble.empty();
    private double[] values = new double[0];
    private List<Channel> channels = List.of();

    /** Fails if the line is not one whole object. */
    JsonLine(Line line) throws IOException {
        try (JsonParser parser = JSON.createParser(line.bytes(), line.from(), line.length())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                field(name, parser.nextToken(), parser);
            }
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more follows the object");
            }
        }
    }

    private void field(String name, JsonToken token, JsonParser parser) throws IOException {
        if (token.isNumeric() && name.equals("time")) {
            time = parser.getText();
        } else if (token.isNumeric() && name.equals("rateHz")) {
            rateHz = OptionalDouble.of(parser.getDoubleValue());
        } else if (token == JsonToken.START_ARRAY && name.equals("values")) {
            values = numbers(parser);
        } else if (token == JsonToken.START_ARRAY && name.equals("channels")) {
            channels = channels(parser);
        } else {
            keepText(name, parser, texts);
        }
    }

    private static void keepText(String name, JsonParser parser, Map<String, String> kept) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING && parser.getTextLength() <= LONGEST_TEXT) {
            kept.put(name, parser.getText());
        }
        parser.skipChildren();
    }

    private static double[] numbers(JsonParser parser) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        boolean valid = true;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            double number = token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
            valid &= Double.isFinite(number) || token == JsonToken.VALUE_NULL;
            numbers.add(number);
            parser.skipChildren();
        }
        return valid ? numbers.build().toArray() : new double[0];
    }

    private static List<Channel> channels(JsonParser parser) throws IOException {
        List<Channel> channels = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            Map<String, String> fields = new HashMap<>();
            while (token == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                keepText(name, parser, fields);
            }
            parser.skipChildren();
            String quantity = fields.getOrDefault("quantity", "");
            channels.add(new Channel(
                    quantity,
                    fields.getOrDefault("axis", ""),
                    Units.canonical(quantity, fields.getOrDefault("unit", ""))));
        }
        return channels;
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(texts.get(name));
    }

    /** The time in nanoseconds, or {@link Timestamps#INVALID}. */
    long nanos() {
        return Timestamps.ofSeconds(time);
    }

    OptionalDouble rateHz() {
        return rateHz;
    }

    /** Empty if any is neither a finite number nor null. */
    double[] values() {
        return values;
    }

    List<Channel> channels() {
        return channels;
    }
}
