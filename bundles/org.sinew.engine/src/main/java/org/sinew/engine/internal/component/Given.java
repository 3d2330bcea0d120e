package org.sinew.engine.internal.component;

import java.util.List;
import java.util.stream.Stream;

/**
 * A parameter's value as it was written.
 *
 * @param items one, unless it was written as a list
 */
public record Given(List<String> items, boolean list) {
    public static Given text(String text) {
        return new Given(List.of(text), false);
    }

    /** As a list: a single text is split at its commas. */
    List<String> split() {
        return list
                ? items
                : items.stream()
                        .flatMap(item -> Stream.of(item.split(",", -1)))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }
}
