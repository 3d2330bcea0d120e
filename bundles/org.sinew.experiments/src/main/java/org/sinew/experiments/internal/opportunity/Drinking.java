package org.sinew.experiments.internal.opportunity;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Decision;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Inspection;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Ward;
import org.sinew.experiments.internal.Course;
import org.sinew.model.Chain;

/** Section 5.4: a chain for drinking alone, with windows as long as a drink and only the lower arms' sensors. */
record Drinking(Sinew sinew, Course course, Arena arena, String label) {
    private static final List<Report.Measure> MEASURES = Stream.concat(
                    Stream.of("Events", "Returns", "Correct", "Deleted", "Inserted")
                            .map(name -> new Report.Measure(name, Report.Style.COUNT)),
                    Stream.of("Deletion", "Fragmenting", "Underfill", "Insertion")
                            .map(Contest::fraction))
            .toList();

    /** Empty if the labels have none for drinking. */
    static Optional<String> label(Inspection found, String named, Arena arena) {
        Optional<String> label = found.labels().keySet().stream()
                .filter(name -> named.isEmpty()
                        ? name.toLowerCase(Locale.ROOT).contains("drink")
                        : name.equalsIgnoreCase(named))
                .findFirst();
        if (label.isEmpty() && !named.isEmpty() && !arena.original()) {
            throw new BadInputException("there is no label '" + named + "'; the labels are "
                    + String.join(", ", found.labels().keySet()));
        }
        return label;
    }

    /** With the result of the chain for all activities. */
    Report.Section section(Inspection found, Evaluation general) {
        List<String> arms = found.sensors().stream()
                .filter(sensor -> sensor.placement().matches("(?i).*(lower.?arm|forearm).*"))
                .map(Inspection.SensorSummary::name)
                .toList();
        Chain chain =
                Entrant.VARGAS.chain(sinew, List.of("window.length=6s", "sensors.sensors=" + String.join(",", arms)));
        DataSet data = arena.challengeData()
                .relabelled(name -> name.equals(label) || name.isEmpty() ? name : Decision.NULL_CLASS);
        Evaluation focused = course.phase("Drinking", 1, () -> sinew.evaluate(chain, data, arena.challengeSplit()));
        Report.Table table = new Report.Table(
                List.of("Chain", ""),
                MEASURES,
                List.of(
                        row("all activities, 0.5 s", general),
                        new Report.Row(List.of("", "published"), Published.DRINKING.get(0)),
                        row("drinking alone, 6 s", focused),
                        new Report.Row(List.of("", "published"), Published.DRINKING.get(1))));
        return new Report.Section(
                "Drinking",
                "Ward's metrics of '" + label
                        + "' on the challenge's split: counts of events, then rates of frames. The chain for drinking alone uses "
                        + (arms.isEmpty() ? "all sensors" : String.join(" and ", arms))
                        + ". Its published underfill includes overfill.",
                List.of(table),
                List.of());
    }

    private Report.Row row(String name, Evaluation result) {
        Ward ward = result.ward().getOrDefault(label, Ward.of(new BitSet(), new BitSet(), new BitSet()));
        return new Report.Row(
                List.of(name, "measured"),
                List.of(
                        (double) ward.events(),
                        (double) ward.returns(),
                        (double) ward.count(Ward.Run.CORRECT),
                        (double) ward.count(Ward.Run.DELETED),
                        (double) ward.count(Ward.Run.INSERTED),
                        ward.rate(Ward.Frame.DELETION),
                        ward.rate(Ward.Frame.FRAGMENTING),
                        ward.rate(Ward.Frame.START_UNDERFILL) + ward.rate(Ward.Frame.END_UNDERFILL),
                        ward.rate(Ward.Frame.INSERTION)));
    }
}
