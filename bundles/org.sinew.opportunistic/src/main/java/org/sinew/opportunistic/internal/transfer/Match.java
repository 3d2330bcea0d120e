package org.sinew.opportunistic.internal.transfer;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.Observation;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;
import org.sinew.opportunistic.internal.transfer.mapping.Mapping;
import org.sinew.opportunistic.internal.transfer.mapping.Pair;
import org.sinew.opportunistic.internal.transfer.mapping.Stored;

/**
 * One of the teacher's sensors, and how well it and the newcomer predict each other in the direction that is wanted.
 *
 * @param fit BestFit on held-out windows
 */
public record Match(Sensor known, double fit, List<Pair> pairs, double rateHz) {
    static final String MAPPING =
            "The mapping: Sinew's blend of one for each kind of movement, or the one that Baños published.";
    public static final String TAPS = "The past samples that the published mapping takes, after its static delay.";
    public static final String REACH = "How far the mapping may look back and ahead.";
    static final String LEAST_FIT = "The BestFit on held-out windows below which the sensor is declined.";

    private static final int MOST_WINDOWS = 600;
    private static final String SENSOR = "stands-in-for";

    /** Which sensor is the mapping's input. */
    public enum Direction {
        TO_NEWCOMER,
        FROM_NEWCOMER
    }

    /** Learns from the teacher's sensor with the best fit, or declines if even that is poor. */
    static Outcome withBest(
            Lesson lesson,
            Direction direction,
            Identification how,
            double leastFit,
            Context context,
            Function<Match, Outcome> learning) {
        List<Sensor> sensors =
                lesson.teacher().sensors().stream().filter(Match::isSmall).toList();
        if (sensors.isEmpty() || !isSmall(lesson.newcomer())) {
            return new Outcome.Declined(
                    "a mapping joins sensors of at most " + Identification.MOST_CHANNELS + " channels, and "
                            + (sensors.isEmpty()
                                    ? "the model has none"
                                    : "it has " + lesson.newcomer().channels().size()));
        }
        Match[] matches = new Match[sensors.size()];
        context.forEach(
                matches.length,
                s -> matches[s] = of(lesson.observations(), sensors.get(s), lesson.newcomer(), direction, how));
        Optional<Match> best = Stream.of(matches)
                .filter(match -> !Double.isNaN(match.fit()))
                .max(Comparator.comparingDouble(Match::fit));
        if (best.isEmpty()) {
            return new Outcome.Declined(
                    "too little data: a mapping needs more windows in which it and a sensor of the model are both complete and moving");
        }
        if (best.get().fit() < leastFit) {
            return new Outcome.Declined(String.format(
                    Locale.ROOT,
                    "a poor fit: its signals follow no sensor of the model (at best %s, with BestFit %.2f where %.2f is needed)",
                    best.get().known().name(),
                    best.get().fit(),
                    leastFit));
        }
        return learning.apply(best.get());
    }

    /** The fit is NaN if the windows are too few, or the output is constant. */
    public static Match of(
            List<Observation> observations, Sensor known, Sensor newcomer, Direction direction, Identification how) {
        Sensor from = direction == Direction.TO_NEWCOMER ? known : newcomer;
        Sensor to = direction == Direction.TO_NEWCOMER ? newcomer : known;
        List<Observation> both = observations.stream()
                .filter(one -> one.window(from.name()).isPresent()
                        && one.window(to.name()).isPresent())
                .sorted(Comparator.comparingLong(one -> one.span().start()))
                .toList();
        int count = Math.min(MOST_WINDOWS, both.size());
        List<Pair> pairs = IntStream.range(0, count)
                .mapToObj(i -> both.get((int) ((long) i * both.size() / count)))
                .flatMap(one -> Pair.of(
                        one.window(from.name()).orElseThrow(),
                        from.signal(),
                        one.window(to.name()).orElseThrow(),
                        to.signal())
                        .stream())
                .toList();
        return new Match(known, how.heldOutFit(pairs, to.rateHz()).orElse(Double.NaN), pairs, to.rateHz());
    }

    public Mapping mapping(Identification how) {
        return how.fit(pairs, rateHz);
    }

    String summary() {
        return String.format(Locale.ROOT, "it can stand in for %s (BestFit %.2f)", known.name(), fit);
    }

    static State.Builder state(Sensor known) {
        return State.builder().texts(SENSOR, List.of(known.name()));
    }

    /** The teacher's sensor that a state names. */
    static Sensor known(State state, Teacher teacher) {
        Optional<Sensor> known = teacher.sensors().stream()
                .filter(sensor -> state.texts(SENSOR).equals(List.of(sensor.name())))
                .findFirst();
        Stored.require(known.isPresent(), SENSOR);
        return known.orElseThrow();
    }

    private static boolean isSmall(Sensor sensor) {
        return sensor.channels().size() <= Identification.MOST_CHANNELS;
    }
}
