package org.sinew.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.sinew.api.BadInputException;
import org.sinew.cli.internal.text.Json;
import org.sinew.engine.ComponentInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "components",
        description = "List the installed components and their parameters.",
        footer = {"  sinew components", "  sinew components classifier", "  sinew components sliding-window --json"})
final class ComponentsCommand implements Subcommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "WORD",
            description = "Only components of this kind, or with this in their id.")
    String word = "";

    @Option(names = "--markdown", order = 1, description = "Print a reference page.")
    private boolean markdown;

    @Override
    public void run(Root root) throws IOException {
        String wanted = word.toLowerCase(Locale.ROOT);
        List<ComponentInfo> components = root.sinew().components().stream()
                .filter(info ->
                        info.id().contains(wanted) || wanted.equals(info.kind()) || wanted.equals(info.kind() + "s"))
                .toList();
        if (components.isEmpty()) {
            throw new BadInputException("no component matches '" + word + "'; 'sinew components' lists them all");
        }
        if (root.json()) {
            root.terminal()
                    .print(Json.text(components.stream()
                                    .map(ComponentsReport::json)
                                    .toList()) + "\n");
        } else {
            root.terminal().print(markdown ? ComponentsReport.markdown(components) : ComponentsReport.text(components));
        }
    }
}
