package org.sinew.experiments.internal.opportunity;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.sinew.engine.Confusion;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Grid;
import org.sinew.engine.Inspection;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.engine.Tuning;
import org.sinew.experiments.internal.Course;

/** The scenarios on one track of labels. */
final class Contest {
    private static final Report.Measure PUBLISHED = fraction("Published");

    private final Sinew sinew;
    private final Course course;
    private final Arena arena;
    private final Inspection found;
    private final OpportunityStudy.Parameters given;
    private final Map<String, Double> figures;
    private final Map<Entrant, Evaluation> challenge = new EnumMap<>(Entrant.class);

    /** With {@code figures} to put the headline results in. */
    Contest(
            Sinew sinew,
            Course course,
            Arena arena,
            Inspection found,
            OpportunityStudy.Parameters given,
            Map<String, Double> figures) {
        this.sinew = sinew;
        this.course = course;
        this.arena = arena;
        this.found = found;
        this.given = given;
        this.figures = figures;
    }

    static Report.Measure fraction(String name) {
        return new Report.Measure(name, Report.Style.FRACTION);
    }

    List<Report.Section> sections() {
        List<Report.Section> sections = new ArrayList<>();
        if (given.windows()) {
            sections.add(windows());
        }
        for (OpportunityStudy.Scenario scenario : new TreeSet<>(given.scenarios())) {
            Optional<Report.Section> section = switch (scenario) {
                case CHALLENGE -> Optional.of(challenge());
                case USER_DEPENDENT -> found.subjects().isEmpty() ? Optional.empty() : Optional.of(dependent());
                case USER_INDEPENDENT -> found.subjects().size() < 2 ? Optional.empty() : Optional.of(independent());
                case DRINKING ->
                    Drinking.label(found, given.drink(), arena)
                            .map(label -> new Drinking(sinew, course, arena, label)
                                    .section(found, onChallenge(Entrant.VARGAS)));
            };
            section.ifPresent(sections::add);
        }
        return sections;
    }

    private String titled(String scenario) {
        return scenario + (arena.original() ? ": " + arena.track() : "");
    }

    private Evaluation onChallenge(Entrant entrant) {
        return challenge.computeIfAbsent(
                entrant,
                none -> course.phase(
                        titled("Challenge") + ", " + entrant.title(),
                        1,
                        () -> sinew.evaluate(
                                entrant.chain(sinew, arena.settings()),
                                arena.challengeData(),
                                arena.challengeSplit())));
    }

    private Report.Section challenge() {
        List<Report.Row> rows = new ArrayList<>();
        for (Entrant entrant : given.methods()) {
            Evaluation result = onChallenge(entrant);
            Confusion pooled = result.pooled();
            rows.add(new Report.Row(
                    List.of(entrant.title()),
                    List.of(
                            pooled.weightedF1(),
                            Published.challenge(arena.track(), entrant),
                            pooled.weighted(false).f1(),
                            pooled.macroF1(),
                            result.weightedAuc())));
            figure("challenge", entrant, pooled.weightedF1());
        }
        return section(
                "Challenge",
                arena.original()
                        ? "Tested on ADL4 and ADL5 of subjects 2 and 3, and trained on the other runs of subjects 1 to 3."
                        : "Each third of every subject's time is tested, by a chain trained on the other thirds of all. Published: "
                                + arena.track() + ".",
                new Report.Table(
                        List.of("Method"),
                        List.of(
                                fraction("Weighted F1"),
                                PUBLISHED,
                                fraction("Without null"),
                                fraction("Macro F1"),
                                new Report.Measure("Weighted AUC", Report.Style.NUMBER)),
                        rows));
    }

    private Report.Section dependent() {
        return section(
                "User-dependent",
                "Weighted F1 of chains that were trained on the one subject"
                        + (arena.original()
                                ? ", and tested on their ADL4 and ADL5."
                                : ", as the mean over its thirds."),
                bySubject(
                        "userDependent",
                        entrant -> course.phase(
                                titled("User-dependent") + ", " + entrant.title(),
                                arena.original() ? found.subjects().size() : 1,
                                () -> arena.dependent(sinew, entrant.chain(sinew, arena.settings()), found.subjects())),
                        (subject, entrant) -> Published.dependent(arena.track(), subject, entrant)));
    }

    private Report.Section independent() {
        return section(
                "User-independent",
                "Weighted F1 on each subject, of chains that were trained on all the others.",
                bySubject(
                        "userIndependent",
                        entrant -> course
                                .phase(
                                        titled("User-independent") + ", " + entrant.title(),
                                        1,
                                        () -> sinew.evaluate(
                                                entrant.chain(sinew, arena.settings()), arena.data(), Split.BY_SUBJECT))
                                .folds()
                                .stream()
                                .collect(Collectors.toMap(Evaluation.Fold::name, Evaluation.Fold::weightedF1)),
                        (subject, entrant) -> Published.independent(arena.track(), subject, entrant)));
    }

    private Report.Table bySubject(
            String scenario,
            Function<Entrant, Map<String, Double>> scoring,
            ToDoubleBiFunction<String, Entrant> published) {
        List<Report.Measure> measures = new ArrayList<>();
        for (String subject : found.subjects()) {
            measures.addAll(arena.original() ? List.of(fraction(subject), PUBLISHED) : List.of(fraction(subject)));
        }
        measures.addAll(List.of(fraction("Mean"), PUBLISHED));
        List<Report.Row> rows = new ArrayList<>();
        for (Entrant entrant : given.methods()) {
            Map<String, Double> scores = scoring.apply(entrant);
            List<Double> values = new ArrayList<>();
            for (String subject : found.subjects()) {
                values.add(scores.getOrDefault(subject, Double.NaN));
                if (arena.original()) {
                    values.add(published.applyAsDouble(subject, entrant));
                }
            }
            double mean = scores.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            values.addAll(List.of(mean, Published.mean(subject -> published.applyAsDouble(subject, entrant))));
            rows.add(new Report.Row(List.of(entrant.title()), values));
            figure(scenario, entrant, mean);
        }
        return new Report.Table(List.of("Method"), measures, rows);
    }

    /** Table 5.1 and figure 5.1. On OPPORTUNITY, the challenge's test runs are left out. */
    private Report.Section windows() {
        Grid grid = Grid.EMPTY
                .with("window.length", List.of("500ms", "1.5s", "3s"))
                .with("window.overlap", List.of("0", "0.5", "0.66"));
        DataSet training =
                arena.challengeData().only(file -> !arena.original() || !file.matches("(?is)(.*/)?S[23]-ADL[45][^/]*"));
        Tuning tuning = sinew.tune(
                Entrant.VARGAS.chain(sinew, arena.settings()), training, grid.withScore(Grid.Score.OUT_OF_BAG));
        return section(
                "Windows",
                "Vargas chose 0.5 s and 66% in this way, and the other sections keep his choice.",
                new Report.Table(
                        List.of("Window"),
                        List.of(fraction("Out-of-bag accuracy")),
                        tuning.points().stream()
                                .map(point -> new Report.Row(
                                        List.of(String.join(", ", point.assignments())
                                                .replace("window.", "")),
                                        List.of(point.score())))
                                .toList()));
    }

    private Report.Section section(String scenario, String text, Report.Table table) {
        return new Report.Section(titled(scenario), text, List.of(table), List.of());
    }

    private void figure(String scenario, Entrant entrant, double value) {
        figures.put(
                (arena.original() ? arena.track() + "." : "") + scenario + "."
                        + entrant.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                value);
    }
}
