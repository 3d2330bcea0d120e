package org.sinew.model.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import org.sinew.model.Node;
import org.sinew.model.Setting;

/** Writes a chain with one node to a line, so that it reads like a list and diffs well. */
public final class ChainPrinter {
    private static final Pattern BARE =
            Pattern.compile("true|false|-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

    private ChainPrinter() {}

    public static String print(Chain chain) {
        StringBuilder text = new StringBuilder("{\n  \"version\": " + ChainResource.VERSION + ",\n");
        if (!chain.getName().isEmpty()) {
            text.append("  \"name\": ").append(quoted(chain.getName())).append(",\n");
        }
        if (!chain.getDescription().isEmpty()) {
            text.append("  \"description\": ")
                    .append(quoted(chain.getDescription()))
                    .append(",\n");
        }
        return text.append("  \"nodes\": [")
                .append(chain.getNodes().stream()
                        .map(node -> "\n    " + node(node))
                        .collect(Collectors.joining(",")))
                .append("\n  ]\n}\n")
                .toString();
    }

    private static String node(Node node) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        fields.add("\"id\": " + quoted(node.getId())).add("\"type\": " + quoted(node.getType()));
        List<String> inputs =
                node.getInputs().stream().map(input -> quoted(input.getId())).toList();
        if (!inputs.isEmpty()) {
            fields.add("\"from\": " + (inputs.size() == 1 ? inputs.get(0) : list(inputs)));
        }
        if (!node.getSettings().isEmpty()) {
            fields.add(node.getSettings().stream()
                    .map(ChainPrinter::setting)
                    .collect(Collectors.joining(", ", "\"parameters\": {", "}")));
        }
        if (!node.getNote().isEmpty()) {
            fields.add("\"note\": " + quoted(node.getNote()));
        }
        if (node.getPosition() != null) {
            fields.add("\"at\": [" + node.getPosition().getX() + ", "
                    + node.getPosition().getY() + "]");
        }
        return fields.toString();
    }

    private static String setting(Setting setting) {
        List<String> values = setting.getValues().stream()
                .map(value -> BARE.matcher(value).matches() ? value : quoted(value))
                .toList();
        return quoted(setting.getName()) + ": "
                + (setting.isList() || values.size() != 1 ? list(values) : values.get(0));
    }

    private static String list(List<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    private static String quoted(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
