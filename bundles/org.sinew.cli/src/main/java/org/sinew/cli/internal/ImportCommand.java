package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import org.sinew.model.Node;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Turn a CRN Toolbox configuration into a chain. A task without a counterpart is named, and kept as a placeholder.",
        footer = {"  sinew import acc2tcp.json -o acc2tcp.chain"})
final class ImportCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "CRN_FILE", description = "The configuration, in JSON.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CHAIN",
            order = 1,
            description = "Write to a file, not to standard output.")
    private @Nullable Path output;

    @Override
    public void run(Root root) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        Sinew sinew = root.sinew();
        Chain chain = sinew.imported(file)
                .orElseThrow(() -> new BadInputException(file
                        + " line 1: this is not a CRN Toolbox configuration, which has \"tasks\" and \"connections\""));
        if (output == null) {
            root.terminal().print(out -> ChainResource.write(chain, out));
            return;
        }
        DataOptions.checkOutput(output, file.toString());
        ChainResource.write(chain, output);
        Set<String> known = sinew.components().stream().map(ComponentInfo::id).collect(Collectors.toSet());
        List<String> placeholders = chain.getNodes().stream()
                .filter(node -> !known.contains(node.getType()))
                .map(Node::getId)
                .toList();
        root.terminal()
                .print(
                        root.json()
                                ? Json.object()
                                                .with("output", output.toString())
                                                .with("nodes", chain.getNodes().size())
                                                .with("placeholders", placeholders)
                                        + "\n"
                                : Words.printable("Wrote "
                                                + Words.count(chain.getNodes().size(), "node") + " to " + output
                                                + (placeholders.isEmpty()
                                                        ? ""
                                                        : "; before it can run, replace "
                                                                + String.join(", ", placeholders)))
                                        + "\n");
    }
}
