package org.sinew.cli.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.Integration;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Sinew;

/** The demo's last part: a model of one sensor learns a second from a simulated person, who gives no labels. */
record NewcomerDemo(NewcomerStatus status, double before, double after) {
    static final String OLD = "right-arm";
    static final String NEW = "left-leg";
    static final Duration HALF = Duration.ofMinutes(30);

    /** A simulated person's longer recording begins as the shorter one does, so its later half is unseen. */
    static NewcomerDemo run(Sinew sinew, Model teacher) throws IOException {
        String person = "sim:?subjects=1&first-subject=6&sensors=" + OLD + "," + NEW + "&duration=";
        try (DataSet earlier = sinew.read(person + HALF.toMinutes() + "min", Map.of());
                DataSet whole = sinew.read(person + 2 * HALF.toMinutes() + "min", Map.of())) {
            Integration result = sinew.integrate(teacher, earlier, NewcomerOptions.DEFAULT);
            return new NewcomerDemo(
                    result.newcomers().get(0), accuracy(sinew, teacher, whole), accuracy(sinew, result.model(), whole));
        }
    }

    private static double accuracy(Sinew sinew, Model model, DataSet whole) throws IOException {
        Timeline later = new Timeline(model.classes(), List.of());
        whole.read(later);
        sinew.predict(model, whole, (recording, decision) -> {
            if (decision.span().start() >= HALF.toNanos()) {
                later.add(decision);
            }
        });
        return later.accuracy();
    }

    String text() {
        return Words.wrap(SessionReport.text(status), "   ", "     ") + "   Accuracy in the next " + HALF.toMinutes()
                + " minutes: " + Words.percent(before) + " before, " + Words.percent(after) + " after\n";
    }

    Json json() {
        return SessionReport.json(Json.object(), status)
                .with("accuracyBefore", before)
                .with("accuracyAfter", after);
    }
}
