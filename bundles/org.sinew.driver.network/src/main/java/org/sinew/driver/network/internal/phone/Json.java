package org.sinew.driver.network.internal.phone;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A place in a JSON document. What is absent, or of another type than asked for, is empty. */
record Json(@Nullable Object value) {
    /** The most bytes in a phone's message. */
    static final int LARGEST = 4 << 20;

    /** Empty if the bytes are not a JSON object. */
    static Optional<Json> parse(byte[] bytes) {
        try {
            return Optional.ofNullable(
                            JSON.std.without(JSON.Feature.USE_DEFERRED_MAPS).mapFrom(bytes))
                    .map(Json::new);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    Json get(String key) {
        return new Json(value instanceof Map<?, ?> object ? object.get(key) : null);
    }

    boolean isList() {
        return value instanceof List;
    }

    List<Json> list() {
        return value instanceof List<?> list ? list.stream().map(Json::new).toList() : List.of();
    }

    String text() {
        return value instanceof String text ? text : "";
    }

    double number() {
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : Double.NaN;
    }

    /** Exact, which nanoseconds since 1970 would not be in a double. */
    OptionalLong whole() {
        return value instanceof Long || value instanceof Integer
                ? OptionalLong.of(((Number) value).longValue())
                : OptionalLong.empty();
    }
}
