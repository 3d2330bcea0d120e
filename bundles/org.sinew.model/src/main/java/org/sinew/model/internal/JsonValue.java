package org.sinew.model.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;

/**
 * A piece of JSON that knows its line. Numbers and booleans stay as they were written.
 *
 * @param text of a scalar
 * @param items of an array
 * @param fields of an object
 */
record JsonValue(JsonToken token, int line, String text, List<JsonValue> items, Map<String, JsonValue> fields) {
    private static final int MOST_BYTES = 4 << 20;
    private static final int DEEPEST = 32;

    static JsonValue read(InputStream in, String source) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K') {
            throw new BadInputException(source + " is a model or another zip, not a chain");
        }
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(source + " is not a chain: a chain file has at most 4 MB");
        }
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser parser = factory.createParser(bytes)) {
            return document(parser, source);
        } catch (CharConversionException e) {
            throw new BadInputException(source + " is not text; a chain is JSON in UTF-8", e);
        }
    }

    private static JsonValue document(JsonParser parser, String source) throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new BadInputException(source + " is empty");
            }
            JsonValue root = value(parser, source, 0);
            if (parser.nextToken() != null) {
                throw new BadInputException(source + " line " + line(parser) + ": text follows the end of the chain");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    source + " line " + parser.currentLocation().getLineNr() + ": " + plain(e), e);
        }
    }

    /** Jackson's message without its advice to programmers. */
    private static String plain(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (message.contains("UTF-8")) {
            return "this is not UTF-8; save the file in that encoding";
        } else if (message.contains("end-of-input")) {
            return "the file ends too early; a bracket or quotation mark is not closed";
        } else if (message.contains("comment")) {
            return "JSON has no comments; use \"note\" in a node, or \"description\"";
        }
        return "not valid JSON: "
                + message.replaceAll(" \\(code [^)]*\\)| \\(for \\w+ starting.*|: enable `.*|, from `[^`]*`", "");
    }

    private static JsonValue value(JsonParser parser, String source, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        int line = line(parser);
        if (depth > DEEPEST) {
            throw new BadInputException(
                    source + " line " + line + ": brackets are nested more than " + DEEPEST + " deep");
        }
        List<JsonValue> items = new ArrayList<>();
        Map<String, JsonValue> fields = new LinkedHashMap<>();
        while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, source, depth + 1));
        }
        while (token == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            fields.put(name, value(parser, source, depth + 1));
        }
        return new JsonValue(token, line, token.isScalarValue() ? parser.getText() : "", items, fields);
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    boolean isArray() {
        return token == JsonToken.START_ARRAY;
    }

    /** Whether this is text, a number or a boolean. */
    boolean isScalar() {
        return token.isScalarValue() && token != JsonToken.VALUE_NULL;
    }
}
