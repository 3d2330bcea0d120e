package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "chain",
        description = "Check a chain and print it: the way to start your own from a preset.",
        footer = {"  sinew chain forest -o my.chain", "  sinew chain my.chain --set classifier.trees=300"})
final class ChainCommand implements Subcommand {
    @Mixin
    ChainOptions chain = new ChainOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Write to a file, not to standard output.")
    private @Nullable Path output;

    @Override
    public void run(Root root) throws IOException {
        Chain loaded = chain.load(root.sinew());
        if (output == null) {
            root.terminal().print(out -> ChainResource.write(loaded, out));
        } else {
            ChainResource.write(loaded, output);
        }
    }
}
