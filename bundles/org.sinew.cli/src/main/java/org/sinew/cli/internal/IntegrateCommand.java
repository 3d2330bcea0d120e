package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Sensor;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Integration;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Sinew;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "integrate",
        description = {
            "Let a model learn new sensors from unlabelled recordings.",
            "The recordings hold them beside the model's own. Labels, if there are any, answer --questions, and make templates where a new sensor is absent."
        },
        footer = {
            "  sinew integrate wrist.model wrist-and-ankle/ -o both.model",
            "  sinew integrate wrist.model monday.sinew --strategy teacher-labelling -o both.model",
            "  sinew integrate both.model --roll-back -o wrist.model"
        })
final class IntegrateCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model that teaches.")
    Path model = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            order = 1,
            description = "The model file to write. It may be the one that is read.")
    Path output = Path.of("");

    @Option(names = "--roll-back", order = 2, description = "Instead, give up the sensor that was adopted last.")
    boolean rollBack;

    @Mixin
    LearningOptions learning = new LearningOptions();

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        if (rollBack != data.isEmpty()) {
            throw new BadInputException(
                    rollBack
                            ? "--roll-back takes no data"
                            : "the data is missing; write sinew integrate MODEL DATA -o MODEL");
        }
        Model before = Model.load(model);
        DataOptions.checkOutput(output, data);
        Integration result = rollBack ? rolledBack(before) : integrated(root.sinew(), before);
        result.model().save(output);
        List<String> sensors =
                result.model().sensors().stream().map(Sensor::name).toList();
        if (root.json()) {
            root.terminal()
                    .printJson(Json.object()
                            .with("model", output.toString())
                            .with("sensors", sensors)
                            .with(
                                    "newcomers",
                                    result.newcomers().stream()
                                            .map(status -> SessionReport.json(Json.object(), status))
                                            .toList()));
            return;
        }
        for (NewcomerStatus status : result.newcomers()) {
            root.terminal().print(Words.wrap(SessionReport.text(status), "", "  "));
        }
        boolean changed = sensors.size() != before.sensors().size();
        root.terminal()
                .print(Words.wrap(
                        Words.printable("Saved " + output + (changed ? "" : ", unchanged") + ". Its sensors: "
                                + String.join(", ", sensors)),
                        "",
                        "  "));
    }

    private Integration integrated(Sinew sinew, Model before) throws IOException {
        try (DataSet recordings = reading.open(sinew, data)) {
            return sinew.integrate(before, recordings, learning.options());
        }
    }

    private static Integration rolledBack(Model grown) {
        Model earlier = grown.rolledBack();
        String sensor = grown.adopted().get(earlier.adopted().size());
        return new Integration(
                earlier,
                List.of(new NewcomerStatus(
                        sensor, NewcomerStatus.Phase.ROLLED_BACK, "the model is as it was before the adoption")));
    }
}
