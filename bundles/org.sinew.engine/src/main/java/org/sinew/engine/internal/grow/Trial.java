package org.sinew.engine.internal.grow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sinew.api.data.Decision;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Observation;
import org.sinew.engine.Question;
import org.sinew.engine.internal.stage.GraftStage;

/** A graft beside the current model, on windows that it has not learned from. */
final class Trial {

    /** The share of the teacher's surer half of decisions that a graft may overturn without being proved right. */
    private static final double MOST_OVERTURNED = 1.0 / 3;

    private final String sensor;
    private final Graft graft;
    private final List<String> classes;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<List<String>, Integer> disputes = new HashMap<>();
    private int windows;
    private int graftRight;
    private int teacherRight;
    private int answers;

    private record Verdict(double teacherConfidence, boolean agrees) {}

    Trial(String sensor, Graft graft, List<String> classes) {
        this.sensor = sensor;
        this.graft = graft;
        this.classes = classes;
    }

    int windows() {
        return windows;
    }

    /** Gives a question if the two disagree. One that was put before is put again ever more rarely. */
    Optional<Question> add(Observation observation) {
        windows++;
        Decision current = observation.decision().orElseThrow();
        // A graft that stands back while its teacher is there is judged by what it would say alone.
        Observation alone = new Observation(
                observation.span(),
                Map.of(sensor, observation.window(sensor).orElseThrow()),
                Optional.empty(),
                OptionalInt.empty());
        Optional<double[]> scores = GraftStage.scores(graft, observation, classes.size())
                .or(() -> GraftStage.scores(graft, alone, classes.size()));
        if (scores.isEmpty()) {
            return Optional.empty();
        }
        String proposed =
                Decision.best(observation.span(), classes, scores.get()).activity();
        boolean agrees = proposed.equals(current.activity());
        verdicts.add(new Verdict(current.confidence(), agrees));
        return !agrees
                        && Integer.bitCount(disputes.merge(List.of(current.activity(), proposed), 1, Integer::sum) + 1)
                                == 1
                ? Optional.of(new Question(sensor, observation.span(), current.activity(), proposed))
                : Optional.empty();
    }

    void answer(Question question, String truth) {
        answers++;
        graftRight += truth.equals(question.proposed()) ? 1 : 0;
        teacherRight += truth.equals(question.current()) ? 1 : 0;
    }

    /** Answers outrank the teacher, as in Bannach's fault reduction (2015, section 7.2). */
    Optional<String> objection() {
        if (verdicts.isEmpty()) {
            return Optional.of("it had no say in any of the " + windows + " windows of its trial");
        } else if (teacherRight > 2 * graftRight + 1) {
            return Optional.of("where they disagreed, the current model was right " + teacherRight
                    + " times and the grown one " + graftRight);
        }
        List<Verdict> surer = verdicts.stream()
                .sorted(Comparator.comparingDouble(Verdict::teacherConfidence))
                .skip(verdicts.size() / 2)
                .toList();
        long overturned = surer.stream().filter(verdict -> !verdict.agrees()).count();
        return overturned > MOST_OVERTURNED * surer.size() && graftRight <= teacherRight
                ? Optional.of("in its trial it overturned " + overturned + " of the model's " + surer.size()
                        + " surest decisions")
                : Optional.empty();
    }

    String summary() {
        return "in its trial it agreed with the model in "
                + verdicts.stream().filter(Verdict::agrees).count() + " of " + verdicts.size() + " windows"
                + (answers == 0 ? "" : " and was right in " + graftRight + " of " + answers + " answers");
    }
}
