package org.sinew.crn.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A node that does what a task did. Its parameters are texts, or lists of texts. */
record Counterpart(String type, Map<String, List<String>> parameters, String note) {
    /** With names and values in turn. */
    static Counterpart of(String type, Object... pairs) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        for (int p = 0; p < pairs.length; p += 2) {
            parameters.put(
                    pairs[p].toString(),
                    pairs[p + 1] instanceof List<?> items
                            ? items.stream().map(String::valueOf).toList()
                            : List.of(pairs[p + 1].toString()));
        }
        return new Counterpart(type, parameters, "");
    }

    /** A node that cannot run, and keeps the task's settings. */
    static Counterpart placeholder(Value task, String missing) {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        keep(task, "", parameters);
        parameters.keySet().removeAll(Set.of("id", "type"));
        return new Counterpart(
                "crn-" + task.type(),
                parameters,
                missing + " is not translated; docs/crn.md says what could take its place");
    }

    private static void keep(Value value, String name, Map<String, List<String>> parameters) {
        String prefix = name.isEmpty() ? "" : name + ".";
        if (value.kind() == Value.Kind.SCALAR) {
            parameters.put(name, List.of(value.text()));
        } else if (value.kind() == Value.Kind.LIST
                && value.items().stream().allMatch(item -> item.kind() == Value.Kind.SCALAR)) {
            parameters.put(name, value.items().stream().map(Value::text).toList());
        } else {
            value.fields().forEach((key, inner) -> keep(inner, prefix + key, parameters));
            IntStream.range(0, value.items().size())
                    .forEach(i -> keep(value.items().get(i), prefix + i, parameters));
        }
    }

    boolean isPlaceholder() {
        return !note.isEmpty();
    }
}
