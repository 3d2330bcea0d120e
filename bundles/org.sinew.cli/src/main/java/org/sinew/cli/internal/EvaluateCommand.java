package org.sinew.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Cross-validate a chain on labelled recordings.",
        footer = {
            "  sinew evaluate forest recordings/",
            "  sinew evaluate forest recordings/ --set window.length=1s --set window.overlap=0.5",
            "  sinew evaluate my.chain recordings/ --split subject:5 --json",
            "  sinew evaluate robust recordings/ --disturb noise:sensors=2,sigma=0.5g",
            "  sinew evaluate forest monday/ --test tuesday/"
        })
final class EvaluateCommand implements Subcommand {
    @Mixin
    ChainOptions chain = new ChainOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = "--split",
            paramLabel = "SPLIT",
            order = 1,
            description =
                    "subject (the default: hold out each in turn), subject:5 (five folds), recording, recording:5 or random:10.")
    private @Nullable String split;

    @Option(
            names = "--test",
            paramLabel = "DATA",
            order = 2,
            description = "Train on all of the first data and test on this.")
    private @Nullable String test;

    @Option(
            names = "--disturb",
            paramLabel = "SPEC",
            order = 3,
            description = "Disturb the test data, as in drop:sensors=3 or rotate:sensors=all. Repeatable.")
    List<String> disturbances = new ArrayList<>();

    @Option(
            names = "--node",
            paramLabel = "NODE",
            order = 11,
            description = "The node to score, if the chain has several outputs.")
    private @Nullable String node;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        if (split != null && test != null) {
            throw new BadInputException("give --split or --test, not both");
        }
        Evaluation result = evaluate(root.sinew());
        if (root.json()) {
            root.terminal().printJson(EvaluationReport.json(result));
        } else {
            root.terminal().print(Words.printable(chain.name + " on " + data) + ": " + EvaluationReport.text(result));
        }
    }

    private Evaluation evaluate(Sinew sinew) throws IOException {
        Split folds = split == null ? Split.BY_SUBJECT : Split.parse(split);
        Chain loaded = node == null ? chain.load(sinew) : Chains.upTo(chain.load(sinew), node);
        try (DataSet recordings = reading.open(sinew, data)) {
            if (test == null) {
                return sinew.evaluate(loaded, recordings, folds, List.of(disturbances))
                        .get(0);
            }
            try (DataSet held = reading.open(sinew, test)) {
                return sinew.evaluate(loaded, recordings, held, List.of(disturbances))
                        .get(0);
            }
        }
    }
}
