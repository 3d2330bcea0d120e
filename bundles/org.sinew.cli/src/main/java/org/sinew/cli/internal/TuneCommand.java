package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.cli.internal.report.EvaluationJson;
import org.sinew.cli.internal.report.EvaluationText;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Grid;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.engine.Tuning;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = {
            "Try a grid of parameters, and test the best without flattering it.",
            "Each fold chooses on its own training data, so the test has no part in the choice."
        },
        footer = {
            "  sinew tune forest recordings/ --grid window.length=1s,2s,5s --grid classifier.trees=50,150",
            "  sinew tune forest recordings/ --grid features.features=fs2,fs3,mean+std -o best.chain",
            "  sinew tune forest recordings/ --grid classifier.max-depth=5,10,20 --by out-of-bag --split none"
        })
final class TuneCommand implements Subcommand {
    private static final String NONE = "none";

    @Mixin
    ChainOptions chain = new ChainOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = DataOptions.DATA)
    String data = "";

    @Option(
            names = "--grid",
            paramLabel = "NODE.PARAMETER=A,B,C",
            required = true,
            order = 0,
            description = "Values to try. The items of a list are joined by +. Repeatable.")
    List<String> axes = new ArrayList<>();

    @Mixin
    TestOptions testing = new TestOptions();

    @Option(
            names = "--by",
            paramLabel = "SCORE",
            order = 5,
            description = "What chooses: macro-f1 (the default), weighted-f1, accuracy or out-of-bag.")
    String score = Grid.Score.MACRO_F1.toString();

    @Option(
            names = "--inner",
            paramLabel = "SPLIT",
            order = 6,
            description =
                    "How training data is divided for choosing (default: by subject in up to 5 folds; blocks:5 for one subject).")
    private @Nullable String inner;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CHAIN",
            order = 7,
            description = "Write the chain with the best parameters. With --split none, nothing is tested.")
    private @Nullable Path output;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        testing.check(chain.name, data);
        boolean untested = NONE.equalsIgnoreCase(testing.split);
        if (untested && testing.page != null) {
            throw new BadInputException("a report is of a test; leave out --split none");
        } else if (output != null) {
            DataOptions.checkOutput(output, data);
        }
        Optional<Split> folds = untested ? Optional.empty() : Optional.of(testing.folds());
        Grid grid = grid();
        Chain loaded = chain.load(root.sinew());
        try (Trial trial = new Trial(root, testing, reading, data)) {
            Sinew sinew = trial.sinew();
            Tuning tuning = trial.test()
                    .map(held -> sinew.tune(loaded, trial.data(), grid, held))
                    .or(() -> folds.map(split -> sinew.tune(loaded, trial.data(), grid, split)))
                    .orElseGet(() -> sinew.tune(loaded, trial.data(), grid));
            if (output != null) {
                ChainResource.write(tuning.chain(), output);
            }
            String text = root.json() ? json(tuning, grid) + "\n" : text(tuning, grid);
            if (tuning.evaluation().isPresent()) {
                trial.publish(
                        text, chain.name, tuning.chain(), tuning.evaluation().get(), Optional.of(tuning));
            } else {
                root.terminal().print(text);
            }
        }
    }

    private Grid grid() {
        Grid grid = Grid.EMPTY.withScore(Stream.of(Grid.Score.values())
                .filter(known -> known.toString().equalsIgnoreCase(score.replaceFirst("(?i)^oob$", "out-of-bag")))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--by takes macro-f1, weighted-f1, accuracy or out-of-bag, not '" + score + "'")));
        for (String axis : axes) {
            String[] sides = axis.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException(
                        "'" + axis + "' is not NODE.PARAMETER=A,B,C, such as window.length=1s,2s,5s");
            }
            grid = grid.with(
                    sides[0].strip(),
                    Stream.of(sides[1].split(",", -1))
                            .map(value -> value.strip().replaceAll("(?<!^|\\d[eE])\\+", ","))
                            .toList());
        }
        if (inner != null && grid.score() == Grid.Score.OUT_OF_BAG) {
            throw new BadInputException("the out-of-bag error needs no inner folds; leave out --inner");
        }
        return inner == null ? grid : grid.withInnerSplit(Split.parse(inner));
    }

    private static Json json(Tuning tuning, Grid grid) {
        return tuning.evaluation()
                .map(EvaluationJson::of)
                .orElseGet(Json::object)
                .with("best", tuning.points().get(tuning.best()).assignments())
                .with("by", grid.score().toString())
                .with("innerSplit", tuning.innerSplit())
                .with(
                        "points",
                        tuning.points().stream()
                                .map(point -> Json.object()
                                        .with("set", point.assignments())
                                        .with("score", point.score()))
                                .toList())
                .with("chosen", tuning.chosen());
    }

    private String text(Tuning tuning, Grid grid) {
        boolean tested = tuning.evaluation().isPresent();
        Table table = new Table("Parameters", ">Score", tested ? ">Chosen in folds" : "", "");
        for (int p = 0; p < tuning.points().size(); p++) {
            Tuning.Point point = tuning.points().get(p);
            table.row(
                    String.join("  ", point.assignments()),
                    Words.percent(point.score()),
                    tested ? String.valueOf(Collections.frequency(tuning.chosen(), p)) : "",
                    p == tuning.best() ? "best" : "");
        }
        return Words.printable(chain.name + " on " + data) + ": "
                + Words.count(tuning.points().size(), "point") + ", scored by " + grid.score()
                + (tuning.innerSplit().isEmpty() ? " accuracy" : " on the folds " + tuning.innerSplit()) + "\n\n"
                + table + "\n"
                + "These scores made the choice, so they flatter it"
                + (tested ? ". The figures to quote follow.\n\n" : "; nothing was tested.\n")
                + tuning.evaluation()
                        .map(result -> "Choosing anew in each fold: " + EvaluationText.of(result))
                        .orElse("")
                + (output == null ? "" : "\nSaved the best as " + Words.printable(output.toString()) + "\n");
    }
}
