package org.sinew.experiments.internal.opportunity;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Inspection;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.experiments.internal.Course;

/** Vargas 2018, chapter 5. */
@Component
@Describe(
        id = "opportunity",
        name = "The OPPORTUNITY challenge",
        help =
                "Compares the challenge's five baselines with Vargas's chain: on the challenge's split, for each user alone, on new users, and on drinking.",
        parameters = OpportunityStudy.Parameters.class)
public final class OpportunityStudy implements Experiment {
    static final String LOCOMOTION = "locomotion";
    static final String GESTURES = "gestures";

    /** The sections of the chapter. */
    public enum Scenario {
        CHALLENGE,
        USER_DEPENDENT,
        USER_INDEPENDENT,
        DRINKING
    }

    public record Parameters(
            @Parameter(help = "The parts of the study; all if none is named.")
            List<Scenario> scenarios,

            @Parameter(help = "The chains to compare; all if none is named.")
            List<Entrant> methods,

            @Parameter(
                    help = "The tracks of OPPORTUNITY to recognise. Other data has its one.",
                    byDefault = "locomotion,gestures")
            List<String> tracks,

            @Parameter(help = "The label of drinking; by default the one that has 'drink' in it.")
            String drink,

            @Parameter(
                    help = "Whether to repeat Vargas's choice among nine windows by the out-of-bag error.",
                    byDefault = "false")
            boolean windows) {
        public Parameters {
            scenarios = scenarios.isEmpty() ? List.of(Scenario.values()) : scenarios;
            methods = methods.isEmpty()
                    ? List.of(Entrant.values())
                    : methods.stream().distinct().toList();
        }
    }

    @Override
    public Report run(Sinew user, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Course course = new Course(user.monitor(), context);
        Sinew sinew = user.withMonitor(course);
        boolean original = data.format().equals("opportunity");
        List<Report.Section> sections = new ArrayList<>();
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String track : original ? given.tracks() : List.of("")) {
            try (DataSet reopened =
                    original ? sinew.read(data.name(), Map.of("track", track)) : data.only(any -> true)) {
                Inspection found = sinew.inspect(reopened);
                String like = found.labels().keySet().stream().anyMatch(label -> label.matches("(?i).*walk.*"))
                        ? LOCOMOTION
                        : GESTURES;
                Arena arena = new Arena(original ? track : like, reopened, original);
                sections.addAll(new Contest(sinew, course, arena, found, given, figures).sections());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        if (sections.isEmpty()) {
            throw new BadInputException(
                    "there is nothing to do: drinking needs a label of drinking (--drink), and users need two subjects");
        }
        return new Report(
                "The OPPORTUNITY study of Vargas (2018)",
                Stream.concat(notes(original), course.warnings().stream()).toList(),
                sections,
                figures);
    }

    private static Stream<String> notes(boolean original) {
        return Stream.of(
                original
                        ? "The data is read in OPPORTUNITY's layout, with the sensors on the body and, as in the challenge, without quaternions."
                        : "This is not OPPORTUNITY. The published figures were measured there, and stand beside these only for orientation."
                                + " Thirds of each subject's time stand in for its runs.",
                "The baselines take the mean of each channel in windows of 0.5 s with half overlap. Vargas's chain takes ten features of each"
                        + " channel and magnitude in windows of 0.5 s with 66% overlap, and a forest of 150 trees. Its selection keeps a fifth of them,"
                        + " chosen on each training set.",
                "Published figures are the weighted F1 with the null class, from tables 5.2 to 5.5 of the thesis. Its baselines are those of Chavarriaga et al. (2013).");
    }
}
