package org.sinew.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.format.AtomicFile;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.FileForm;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "features",
        description = "Write a chain's features for other tools: a row for each window, with its subject and label.",
        footer = {
            "  sinew features forest recordings/ -o features.csv",
            "  sinew features forest recordings/ --set window.length=2s -o features.arff"
        })
final class FeaturesCommand implements Subcommand {
    @Mixin
    ChainOptions chain = new ChainOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Write to a .csv or .arff file, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 2,
            description = "csv (the default) or arff, if the name does not tell.")
    private @Nullable String to;

    @Option(
            names = "--node",
            paramLabel = "NODE",
            order = 11,
            description = "The node whose features to write (default: the last before any that learns).")
    private @Nullable String node;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        FileForm form = ConvertCommand.form(to, output);
        Path file = output;
        if (file != null) {
            DataOptions.checkOutput(file, chain.name, data);
        } else if (root.json()) {
            throw new BadInputException("features are a table; with --json, name a file for it with -o");
        }
        Sinew sinew = root.sinew();
        Chain loaded = node == null ? chain.load(sinew) : Chains.upTo(chain.load(sinew), node);
        try (DataSet recordings = reading.open(sinew, data)) {
            if (file == null) {
                root.terminal().printWhole(out -> sinew.writeFeatures(loaded, recordings, form, out));
                return;
            }
            AtomicLong windows = new AtomicLong();
            AtomicFile.write(file, plain -> {
                OutputStream out =
                        file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(plain) : plain;
                windows.set(sinew.writeFeatures(loaded, recordings, form, out));
                if (out instanceof GZIPOutputStream packing) {
                    packing.finish();
                }
            });
            root.terminal()
                    .print(
                            root.json()
                                    ? Json.object()
                                                    .with("output", file.toString())
                                                    .with("format", form.toString())
                                                    .with("windows", windows.get())
                                            + "\n"
                                    : "Wrote " + Words.count(windows.get(), "window") + " to "
                                            + Words.printable(file.toString()) + "\n");
        }
    }
}
