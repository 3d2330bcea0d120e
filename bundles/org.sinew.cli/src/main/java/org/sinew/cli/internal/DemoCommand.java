package org.sinew.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Model;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import picocli.CommandLine.Command;

@Command(
        name = "demo",
        description = "Evaluate, train and apply a recogniser on the simulated wearer.",
        footer = {"  sinew demo", "  sinew demo --seed 7"})
final class DemoCommand implements Subcommand {
    private static final String PEOPLE = "sim:?subjects=5";
    private static final String NEWCOMER = "sim:?subjects=1&first-subject=6";
    private static final String ONE_SENSOR = "right-arm";

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        Chain forest = sinew.preset("forest");
        try (DataSet people = sinew.read(PEOPLE, Map.of());
                DataSet person = sinew.read(NEWCOMER, Map.of())) {
            say(
                    root,
                    "Five simulated people wear five sensors each.\n\n1. Evaluating the forest preset, holding out one person at a time\n\n");
            Evaluation one =
                    sinew.evaluate(Chains.with(forest, "sensors.sensors=" + ONE_SENSOR), people, Split.BY_SUBJECT);
            say(root, "   Right arm alone:  " + EvaluationReport.headline(one.pooled()) + "\n");
            Evaluation all = sinew.evaluate(forest, people, Split.BY_SUBJECT);
            say(root, "   All five sensors: " + EvaluationReport.headline(all.pooled()) + "\n\n");

            Model model = sinew.train(forest, people);
            say(
                    root,
                    "2. Trained on all five: " + Words.count(model.provenance().windows(), "window") + ", "
                            + model.classes().size() + " activities\n\n3. Recognising a sixth simulated person\n\n");
            Timeline timeline = new Timeline(model.classes());
            List<Json> decisions = new ArrayList<>();
            person.read(timeline);
            sinew.predict(model, person, (recording, decision) -> {
                timeline.add(decision);
                decisions.add(DecisionRows.json(recording, decision));
            });
            say(
                    root,
                    timeline.draw(root.terminal().unicode()).indent(3).replaceAll("(?m) +$", "")
                            + "\nThe same on your own recordings:\n\n   sinew evaluate forest FOLDER\n   sinew train forest FOLDER -o my.model\n"
                            + "   sinew predict my.model NEW.csv\n");
            if (root.json()) {
                root.terminal()
                        .printJson(Json.object()
                                .with("simulated", true)
                                .with("oneSensor", EvaluationReport.json(one))
                                .with("allSensors", EvaluationReport.json(all))
                                .with("timeline", decisions));
            }
        }
    }

    private static void say(Root root, String text) throws IOException {
        if (!root.json()) {
            root.terminal().print(text);
        }
    }
}
