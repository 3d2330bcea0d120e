package org.sinew.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.api.data.PortKind;
import org.sinew.api.stage.Ports;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.ComponentInfo.ParameterInfo;

/** Components' declarations for a terminal, a program or the manual. */
final class ComponentsReport {
    private ComponentsReport() {}

    static Json json(ComponentInfo info) {
        Json json = Json.object()
                .with("id", info.id())
                .with("kind", info.kind())
                .with("name", info.name())
                .with("help", info.help());
        info.ports()
                .ifPresent(ports -> json.with("accepts", accepted(ports))
                        .with("gives", ports.gives().toString()));
        return json.with(
                "parameters",
                info.parameters().stream()
                        .map(parameter -> Json.object()
                                .with("name", parameter.name())
                                .with("type", parameter.type())
                                .with("list", parameter.list())
                                .with("required", parameter.required())
                                .with("default", parameter.byDefault())
                                .with("unit", parameter.unit())
                                .with("min", parameter.min())
                                .with("max", parameter.max())
                                .with("choices", parameter.choices())
                                .with("help", parameter.help()))
                        .toList());
    }

    static String text(List<ComponentInfo> components) {
        StringBuilder text = new StringBuilder();
        byKind(components).forEach((kind, infos) -> {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(heading(kind).toUpperCase(Locale.ROOT))
                    .append('\n');
            for (ComponentInfo info : infos) {
                text.append("\n  ")
                        .append(info.id())
                        .append(": ")
                        .append(info.name())
                        .append(wiring(info))
                        .append('\n');
                text.append(Words.wrap(info.help(), "    ", "    "));
                for (ParameterInfo parameter : info.parameters()) {
                    String value = parameter.byDefault().isEmpty() ? "" : " = " + parameter.byDefault();
                    text.append(Words.wrap(
                            parameter.name() + value + " (" + values(parameter) + "): " + parameter.help(),
                            "    - ",
                            "      "));
                }
            }
        });
        return text.toString();
    }

    static String markdown(List<ComponentInfo> components) {
        StringBuilder text = new StringBuilder("""
                # Components

                Made from the components' own declarations by `sinew components --markdown`.
                [Chains](chains.md) shows how to use them.
                """);
        byKind(components).forEach((kind, infos) -> {
            text.append("\n## ").append(heading(kind)).append('\n');
            for (ComponentInfo info : infos) {
                text.append("\n**`")
                        .append(info.id())
                        .append("`**")
                        .append(wiring(info))
                        .append(": ")
                        .append(escaped(info.help()))
                        .append('\n');
                if (!info.parameters().isEmpty()) {
                    text.append("\n| parameter | values | default | meaning |\n| --- | --- | --- | --- |\n");
                }
                for (ParameterInfo parameter : info.parameters()) {
                    text.append("| `")
                            .append(parameter.name())
                            .append("` | ")
                            .append(escaped(values(parameter)))
                            .append(" | ")
                            .append(parameter.byDefault().isEmpty() ? "" : "`" + parameter.byDefault() + "`")
                            .append(" | ")
                            .append(escaped(parameter.help()))
                            .append(" |\n");
                }
            }
        });
        return text.toString();
    }

    private static Map<String, List<ComponentInfo>> byKind(List<ComponentInfo> components) {
        return components.stream()
                .collect(Collectors.groupingBy(ComponentInfo::kind, LinkedHashMap::new, Collectors.toList()));
    }

    private static String heading(String kind) {
        return Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + (kind.equals("fusion") ? "" : "s");
    }

    private static List<String> accepted(Ports ports) {
        return ports.accepts().stream().sorted().map(PortKind::toString).toList();
    }

    /** Only a general stage needs its ports spelled out; for the others, the kind tells. */
    private static String wiring(ComponentInfo info) {
        return info.ports()
                .filter(ports -> info.kind().equals("stage"))
                .map(ports -> " (" + (ports.isSource() ? "gives " : String.join(" or ", accepted(ports)) + " to ")
                        + ports.gives() + ")")
                .orElse("");
    }

    private static String values(ParameterInfo parameter) {
        String unit =
                parameter.type().equals("duration") ? "s" : parameter.unit().isEmpty() ? "" : " " + parameter.unit();
        boolean low = Double.isFinite(parameter.min());
        boolean high = Double.isFinite(parameter.max());
        String range = low && high
                ? ", " + Words.number(parameter.min()) + " to " + Words.number(parameter.max()) + unit
                : low
                        ? ", at least " + Words.number(parameter.min()) + unit
                        : high
                                ? ", at most " + Words.number(parameter.max()) + unit
                                : parameter.unit().isEmpty() ? "" : " in" + unit;
        String type = parameter.type().equals("choice") ? String.join(" | ", parameter.choices()) : parameter.type();
        return (parameter.list() ? "list of " : "") + type + range + (parameter.required() ? ", required" : "");
    }

    private static String escaped(String text) {
        return text.replaceAll("[|*<]", "\\\\$0");
    }
}
