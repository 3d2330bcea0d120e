package org.sinew.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sinew.api.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "workbench",
        description = "Open the window in which chains are drawn, trained and watched.",
        footer = {"  sinew workbench", "  sinew workbench my.chain"})
final class WorkbenchCommand implements Subcommand {
    @Parameters(paramLabel = "FILE", description = "A chain to edit, or a model to run.")
    List<Path> files = new ArrayList<>();

    @Override
    public void run(Root root) {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new BadInputException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
            }
        }
        root.openWorkbench(files);
    }
}
