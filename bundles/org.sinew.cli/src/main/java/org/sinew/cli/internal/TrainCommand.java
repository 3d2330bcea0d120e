package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.api.stage.Findings;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Model;
import org.sinew.engine.Provenance;
import org.sinew.engine.Sinew;
import org.sinew.model.Chain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        description = {
            "Fit a chain to labelled recordings and save the model.",
            "With a model as CHAIN, retrain only what added or removed sensors and activities call for."
        },
        footer = {
            "  sinew train forest recordings/ -o my.model",
            "  sinew train forest recordings/ --set window.length=2s -o quick.model"
        })
final class TrainCommand implements Subcommand {
    private static final int TOP_FEATURES = 5;

    @Mixin
    ChainOptions chain = new ChainOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            order = 1,
            description = "The model file to write.")
    Path output = Path.of("");

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        boolean again = ChainOptions.isModel(chain.name);
        if (again && !chain.assignments.isEmpty()) {
            throw new BadInputException("--set changes a chain; a model keeps the parameters that it was trained with");
        }
        Function<DataSet, Model> training =
                again ? retraining(sinew, Model.load(Path.of(chain.name))) : training(sinew, chain.load(sinew));
        DataOptions.checkOutput(output, chain.name, data);
        Model model;
        try (DataSet recordings = reading.open(sinew, data)) {
            model = training.apply(recordings);
        }
        Map<String, Findings> findings = sinew.findings(model);
        model.save(output);
        if (root.json()) {
            root.terminal().printJson(json(model, findings));
        } else {
            root.terminal().print(text(model, findings));
        }
    }

    private static Function<DataSet, Model> training(Sinew sinew, Chain chain) {
        return recordings -> sinew.train(chain, recordings);
    }

    private static Function<DataSet, Model> retraining(Sinew sinew, Model earlier) {
        return recordings -> sinew.retrain(earlier, recordings);
    }

    private Json json(Model model, Map<String, Findings> findings) {
        return Json.object()
                .with("model", output.toString())
                .with("recordings", model.provenance().recordings())
                .with("windows", model.provenance().windows())
                .with("subjects", model.provenance().subjects())
                .with("classes", model.classes())
                .with("sensors", model.sensors().stream().map(Sensor::name).toList())
                .with(
                        "findings",
                        findings.entrySet().stream()
                                .map(found -> Json.object()
                                        .with("node", found.getKey())
                                        .with(
                                                "outOfBagError",
                                                found.getValue().outOfBagError().orElse(Double.NaN))
                                        .with(
                                                "importances",
                                                Json.of(found.getValue().importances())))
                                .toList());
    }

    private String text(Model model, Map<String, Findings> findings) {
        Provenance from = model.provenance();
        List<String> lines = new ArrayList<>();
        lines.add("Saved " + output + ", trained on " + Words.count(from.windows(), "window") + " of "
                + Words.count(from.recordings(), "recording") + ".");
        lines.add("Sensors: " + model.sensors().stream().map(Sensor::name).collect(Collectors.joining(", ")));
        lines.add("Classes: " + String.join(", ", model.classes()));
        findings.forEach((node, found) -> {
            String of = findings.size() > 1 ? " of " + node : "";
            found.outOfBagError()
                    .ifPresent(error -> lines.add("Out-of-bag error" + of + ": " + Words.percent(error)
                            + " (on people it knows; 'sinew evaluate' tests on new ones)"));
            if (!found.importances().isEmpty()) {
                lines.add("Most important features" + of + ": "
                        + found.importances().entrySet().stream()
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed())
                                .limit(TOP_FEATURES)
                                .map(Map.Entry::getKey)
                                .collect(Collectors.joining(", ")));
            }
        });
        return lines.stream()
                .map(line -> Words.wrap(Words.printable(line), "", "  "))
                .collect(Collectors.joining());
    }
}
