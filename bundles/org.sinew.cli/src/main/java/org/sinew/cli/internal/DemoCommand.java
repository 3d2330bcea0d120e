package org.sinew.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sinew.api.data.Sensor;
import org.sinew.cli.internal.report.EvaluationJson;
import org.sinew.cli.internal.report.EvaluationText;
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
        description = "Evaluate, train and apply a recogniser on the simulated wearer, while sensors fail and arrive.",
        footer = {"  sinew demo", "  sinew demo --seed 7"})
final class DemoCommand implements Subcommand {
    private static final String PEOPLE = "sim:?subjects=5";
    private static final String SIXTH = "sim:?subjects=1&first-subject=6";

    private static final List<String> MISHAPS =
            List.of("drop:sensors=left-leg,from=2min", "rotate:sensors=right-arm,from=3min");

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        Chain forest = sinew.preset("forest");
        try (DataSet people = sinew.read(PEOPLE, Map.of());
                DataSet person = sinew.read(SIXTH, Map.of())) {
            say(root, """
                    Five simulated people wear five sensors each.

                    1. Evaluating the forest preset, holding out one person at a time

                    """);
            Chain arm = Chains.with(forest, "sensors.sensors=" + NewcomerDemo.OLD);
            Evaluation one = sinew.evaluate(arm, people, Split.BY_SUBJECT);
            say(root, "   Right arm alone:  " + EvaluationText.headline(one.pooled()) + "\n");
            Evaluation all = sinew.evaluate(forest, people, Split.BY_SUBJECT);
            say(root, "   All five sensors: " + EvaluationText.headline(all.pooled()) + "\n\n");

            Model model = sinew.train(sinew.preset("robust"), people);
            say(
                    root,
                    "2. Trained the robust preset on all five: "
                            + Words.count(model.provenance().windows(), "window") + ", "
                            + model.classes().size()
                            + " activities\n\n3. Recognising a sixth simulated person. The left leg's sensor is lost at 2 min,\n"
                            + "   and the right arm's is rotated at 3 min.\n\n");
            Timeline timeline = new Timeline(
                    model.classes(), model.sensors().stream().map(Sensor::name).toList());
            List<Json> decisions = new ArrayList<>();
            person.read(timeline);
            sinew.predict(model, sinew.disturb(person, MISHAPS), (recording, decision) -> {
                timeline.add(decision);
                decisions.add(DecisionRows.json(recording, decision));
            });
            say(root, timeline.draw(root.terminal().unicode()).indent(3).replaceAll("(?m) +$", ""));
            say(
                    root,
                    "\n4. A new sensor arrives. A forest knows only the right arm, and the sixth person puts a sensor\n   on the left leg as well, for "
                            + NewcomerDemo.HALF.toMinutes() + " minutes and without labels.\n\n");
            NewcomerDemo newcomer = NewcomerDemo.run(sinew, sinew.train(arm, people));
            say(root, newcomer.text() + """

                    The same on your own recordings:

                       sinew evaluate robust FOLDER --disturb rotate:sensors=1
                       sinew train robust FOLDER -o my.model
                       sinew predict my.model NEW.csv
                       sinew integrate my.model MORE-SENSORS.csv -o grown.model
                    """);
            if (root.json()) {
                root.terminal()
                        .printJson(Json.object()
                                .with("simulated", true)
                                .with("oneSensor", EvaluationJson.of(one))
                                .with("allSensors", EvaluationJson.of(all))
                                .with("disturbances", MISHAPS)
                                .with("timeline", decisions)
                                .with("newcomer", newcomer.json()));
            }
        }
    }

    private static void say(Root root, String text) throws IOException {
        if (!root.json()) {
            root.terminal().print(text);
        }
    }
}
