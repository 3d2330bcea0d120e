package org.sinew.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.cli.internal.report.EvaluationJson;
import org.sinew.cli.internal.report.EvaluationText;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Evaluation;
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
            "  sinew evaluate robust recordings/ --report report.html",
            "  sinew evaluate robust recordings/ --disturb noise:sensors=2,sigma=0.5g",
            "  sinew evaluate forest monday/ --test tuesday/"
        })
final class EvaluateCommand implements Subcommand {
    @Mixin
    ChainOptions chain = new ChainOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Mixin
    TestOptions testing = new TestOptions();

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
        testing.check(chain.name, data);
        Split folds = testing.folds();
        Chain loaded = node == null ? chain.load(root.sinew()) : Chains.upTo(chain.load(root.sinew()), node);
        try (Trial trial = new Trial(root, testing, reading, data)) {
            List<List<String>> conditions = List.of(disturbances);
            Evaluation result = trial.test()
                    .map(held -> trial.sinew().evaluate(loaded, trial.data(), held, conditions))
                    .orElseGet(() -> trial.sinew().evaluate(loaded, trial.data(), folds, conditions))
                    .get(0);
            String text = root.json()
                    ? EvaluationJson.of(result) + "\n"
                    : Words.printable(chain.name + " on " + data) + ": " + EvaluationText.of(result);
            trial.publish(text, chain.name, loaded, result, Optional.empty());
        }
    }
}
