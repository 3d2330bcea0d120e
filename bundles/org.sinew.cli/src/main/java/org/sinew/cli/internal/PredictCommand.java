package org.sinew.cli.internal;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.api.format.AtomicFile;
import org.sinew.engine.DataSet;
import org.sinew.engine.Model;
import org.sinew.engine.Sinew;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = "Apply a model to recordings, giving CSV of recording,start,end,activity,confidence.",
        footer = {"  sinew predict my.model today.csv", "  sinew predict my.model week/ -o activities.csv"})
final class PredictCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A file written by 'sinew train'.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Write to a file, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--disturb",
            paramLabel = "SPEC",
            order = 3,
            description = "Disturb the data first, as in drop:sensors=hip,from=1min. Repeatable.")
    List<String> disturbances = new ArrayList<>();

    @Option(
            names = "--node",
            paramLabel = "NODE",
            order = 11,
            description = "The node to print, if the chain has several outputs.")
    private @Nullable String node;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        Model model = node == null ? Model.load(file) : Model.load(file).upTo(node);
        try (DataSet recordings = reading.open(sinew, data)) {
            AtomicFile.Content decisions = out -> {
                Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                DecisionRows rows = new DecisionRows(writer, root.json());
                sinew.predict(
                        model,
                        disturbances.isEmpty() ? recordings : sinew.disturb(recordings, disturbances),
                        rows::add);
                rows.end();
            };
            if (output == null) {
                root.terminal().printWhole(decisions);
            } else {
                DataOptions.checkOutput(output, file.toString(), data);
                AtomicFile.write(output, decisions);
            }
        }
    }
}
