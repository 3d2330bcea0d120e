package org.sinew.opportunistic.internal.bannach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Part;
import org.sinew.api.data.Sensor;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.opportunistic.internal.bannach.method.Sample;
import org.sinew.opportunistic.internal.bannach.method.Shares;

/**
 * A lesson as plain rows, those with an answer first.
 *
 * @param scores the teacher's
 * @param values of the features
 */
record LessonRows(ScaledFeatures features, double[][] scores, double[][] values, int[] answers) {

    /** Ward's time grows with the square of the rows, and it runs for each feature. */
    private static final int MOST_ROWS = 1000;

    static LessonRows of(Lesson lesson, List<Sensor> sensors, List<Part<FeatureExtractor>> extractors, long seed) {
        List<Observation> all = new ArrayList<>(lesson.observations());
        Collections.shuffle(all, new Random(seed));
        List<Observation> kept = all.stream()
                .sorted(Comparator.comparing(observation -> observation.label().isEmpty()))
                .limit(MOST_ROWS)
                .toList();
        ScaledFeatures features = ScaledFeatures.over(kept, extractors, sensors);
        return new LessonRows(
                features,
                kept.stream()
                        .map(observation -> observation.decision().orElseThrow().scores())
                        .toArray(double[][]::new),
                kept.stream().map(features::of).toArray(double[][]::new),
                kept.stream()
                        .mapToInt(observation -> observation.label().orElse(Sample.UNKNOWN))
                        .toArray());
    }

    Sample with(int feature) {
        return new Sample(
                scores, Stream.of(values).mapToDouble(row -> row[feature]).toArray(), answers);
    }

    /** The answers, and the teacher's decisions for as many further rows as make up {@code least}. */
    FewLabels labels(int least) {
        int answered = (int)
                IntStream.of(answers).filter(answer -> answer != Sample.UNKNOWN).count();
        int count = Math.max(answered, Math.min(least, answers.length));
        return new FewLabels(
                IntStream.range(0, count)
                        .map(row -> row < answered ? answers[row] : Shares.best(scores[row]))
                        .toArray(),
                answered);
    }

    /**
     * What a baseline is told.
     *
     * @param classes those of the first rows
     * @param answered how many of them the user gave
     */
    record FewLabels(int[] classes, int answered) {

        Optional<Outcome> objection() {
            long different = IntStream.of(classes).distinct().count();
            return different < 2
                    ? Optional.of(new Outcome.Declined("it needs labels for two activities, but has them for "
                            + different + " (" + origin() + ")"))
                    : Optional.empty();
        }

        String origin() {
            return answered + " of the user's answers and " + (classes.length - answered) + " of the model's decisions";
        }
    }
}
