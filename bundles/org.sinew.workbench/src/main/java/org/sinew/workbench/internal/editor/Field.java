package org.sinew.workbench.internal.editor;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.ComponentInfo.ParameterInfo;
import org.sinew.model.Node;
import org.sinew.model.Setting;
import org.sinew.workbench.internal.desk.Toolbox;
import org.sinew.workbench.internal.document.Edits;

/**
 * One parameter of a node as a form shows it.
 *
 * @param name with the ids of the parts that it belongs to in front, as in {@code quantiles.levels}
 */
record Field(String name, ParameterInfo declared) {
    private static final int DEEPEST = 8;

    /**
     * The node's own parameters, each followed by those of the parts that it names; and then whatever else the node
     * sets.
     */
    static List<Field> all(Node node, Toolbox toolbox) {
        Map<String, Field> fields = new LinkedHashMap<>();
        toolbox.typeOf(node).ifPresent(type -> collect(node, type, "", toolbox, fields));
        for (Setting setting : node.getSettings()) {
            String help = toolbox.typeOf(node).isPresent() ? "There is no such parameter. Empty it to remove it." : "";
            fields.putIfAbsent(
                    setting.getName(),
                    new Field(
                            setting.getName(),
                            new ParameterInfo(
                                    setting.getName(),
                                    help,
                                    "text",
                                    setting.isList(),
                                    false,
                                    "",
                                    "",
                                    Double.NEGATIVE_INFINITY,
                                    Double.POSITIVE_INFINITY,
                                    List.of())));
        }
        return List.copyOf(fields.values());
    }

    private static void collect(
            Node node, ComponentInfo type, String prefix, Toolbox toolbox, Map<String, Field> fields) {
        for (ParameterInfo declared : type.parameters()) {
            Field field = new Field(prefix + declared.name(), declared);
            fields.putIfAbsent(field.name, field);
            if (prefix.chars().filter(c -> c == '.').count() < DEEPEST) {
                List<String> chosen = field.items(field.effective(node));
                toolbox.ofKind(declared.type()).stream()
                        .filter(part -> chosen.contains(part.id()))
                        .forEach(part -> collect(node, part, prefix + part.id() + ".", toolbox, fields));
            }
        }
    }

    /** What the node sets; empty if it leaves the default. */
    String text(Node node) {
        return node.getSettings().stream()
                .filter(setting -> setting.getName().equals(name))
                .findFirst()
                .map(setting -> String.join(", ", setting.getValues()))
                .orElse("");
    }

    String effective(Node node) {
        return text(node).isEmpty() ? declared.byDefault() : text(node);
    }

    List<String> items(String text) {
        return (declared.list() ? Stream.of(text.split(",")) : Stream.of(text))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The settings of a part that is no longer chosen go with it. */
    void set(Edits edits, Node node, String text) {
        String prefix = name.substring(0, name.length() - declared.name().length());
        List<String> chosen = items(text.isBlank() ? declared.byDefault() : text);
        List<String> dropped = items(effective(node)).stream()
                .filter(id -> declared.choices().contains(id) && !chosen.contains(id))
                .map(id -> prefix + id + ".")
                .toList();
        edits.set(
                node,
                name,
                items(text),
                declared.list(),
                other -> dropped.stream().anyMatch(other::startsWith));
    }

    String title() {
        String words = name.replace('-', ' ').replace(".", ": ");
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The help, and then the form and range of the value. */
    String help() {
        String unit =
                declared.type().equals("duration") ? " s" : declared.unit().isEmpty() ? "" : " " + declared.unit();
        boolean low = Double.isFinite(declared.min());
        boolean high = Double.isFinite(declared.max());
        String range = low && high
                ? "From " + plain(declared.min()) + " to " + plain(declared.max()) + unit + "."
                : low
                        ? "At least " + plain(declared.min()) + unit + "."
                        : high ? "At most " + plain(declared.max()) + unit + "." : "";
        return Stream.of(
                        declared.help(),
                        declared.type().equals("duration") ? "Write 500ms, 2s or 3min." : "",
                        range,
                        declared.list() && declared.choices().isEmpty() ? "Separate several with commas." : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
