package org.sinew.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The chain that a command works on. */
final class ChainOptions {
    @Parameters(index = "0", paramLabel = "CHAIN", description = "A chain file, or a preset such as forest.")
    String name = "";

    @Option(
            names = "--set",
            paramLabel = "NODE.PARAMETER=VALUE",
            order = 10,
            description = "Override a parameter, as in window.length=2s. Repeatable.")
    List<String> assignments = new ArrayList<>();

    /** The chain with its overrides, checked before any data is touched. */
    Chain load(Sinew sinew) {
        Chain chain = Chains.with(sinew.chain(name), assignments);
        sinew.check(chain);
        return chain;
    }

    /** Whether a name is that of a model file, not of a chain. */
    static boolean isModel(String name) throws IOException {
        File file = new File(name);
        if (name.endsWith(".model") || !file.isFile() || !file.canRead()) {
            return name.endsWith(".model");
        }
        try (InputStream in = Files.newInputStream(file.toPath())) {
            return in.read() == 'P' && in.read() == 'K';
        }
    }
}
