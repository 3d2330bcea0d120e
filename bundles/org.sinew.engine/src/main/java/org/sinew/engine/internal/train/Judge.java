package org.sinew.engine.internal.train;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Span;
import org.sinew.api.format.Recording;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Importances;
import org.sinew.engine.Roc;
import org.sinew.engine.Ward;
import org.sinew.engine.internal.component.Names;

/** Works out every metric from the verdicts of some rounds, so that the verdicts need not be kept. */
final class Judge {
    private final List<Round> rounds;

    /** All verdicts, by pass, recording and time. */
    private final List<Placed> ordered = new ArrayList<>();

    private record Placed(int repeat, int recording, Verdict verdict) {
        static final Comparator<Placed> ORDER = Comparator.comparingInt(Placed::repeat)
                .thenComparingInt(placed -> placed.verdict.choice())
                .thenComparingInt(Placed::recording)
                .thenComparingLong(placed -> placed.span().start());

        Span span() {
            return verdict.sample().span();
        }

        boolean follows(Placed before) {
            return repeat == before.repeat
                    && verdict.choice() == before.verdict.choice()
                    && recording == before.recording
                    && span().start() <= before.span().end();
        }
    }

    private Judge(List<Round> rounds, List<Trace> traces) {
        this.rounds = rounds;
        // By identity: data sets that a program makes may repeat a name.
        IdentityHashMap<Recording, Integer> places = new IdentityHashMap<>();
        traces.forEach(trace -> places.put(trace.recording(), places.size()));
        for (Round round : rounds) {
            round.verdicts()
                    .forEach(verdict -> ordered.add(new Placed(
                            round.fold().repeat(),
                            places.getOrDefault(verdict.sample().recording(), 0),
                            verdict)));
        }
        ordered.sort(Placed.ORDER);
    }

    /** With the corpus that the test windows are from. */
    static Evaluation evaluation(String split, List<Round> rounds, int choices, Corpus test) {
        Judge judge = new Judge(rounds, test.traces());
        Confusion pooled =
                Verdict.confusion(judge.ordered.stream().map(Placed::verdict).toList());
        Map<String, Roc> rocs = new LinkedHashMap<>();
        Map<String, Ward> ward = new LinkedHashMap<>();
        int[] frames = judge.frames();
        for (String activity : pooled.classes()) {
            if (!activity.equals(Verdict.NOTHING)) {
                rocs.put(activity, Roc.of(judge.scores(activity, true), judge.scores(activity, false)));
                ward.put(activity, judge.ward(activity, frames));
            }
        }
        return new Evaluation(
                split,
                pooled,
                rounds.stream().map(round -> fold(round, choices)).toList(),
                choices,
                rounds.get(rounds.size() - 1).fold().repeat() + 1,
                Collections.unmodifiableMap(rocs),
                Collections.unmodifiableMap(ward),
                judge.timelines(),
                judge.importances(test.plan().sensors()));
    }

    private static Evaluation.Fold fold(Round round, int choices) {
        Confusion own = Verdict.confusion(round.verdicts());
        return new Evaluation.Fold(
                round.fold().name(),
                round.trainingWindows(),
                own.windows() / choices,
                own.accuracy(),
                own.macroF1(),
                own.weightedF1());
    }

    private double[] scores(String activity, boolean own) {
        return ordered.stream()
                .map(Placed::verdict)
                .filter(verdict -> verdict.sample().label().equals(activity) == own)
                .mapToDouble(verdict -> verdict.score(activity))
                .toArray();
    }

    /**
     * The number of each verdict's frame, with one left free wherever windows do not join, so that no event runs on.
     */
    private int[] frames() {
        int[] frames = new int[ordered.size()];
        for (int v = 1; v < frames.length; v++) {
            frames[v] = frames[v - 1] + (ordered.get(v).follows(ordered.get(v - 1)) ? 1 : 2);
        }
        return frames;
    }

    private Ward ward(String activity, int[] frames) {
        BitSet truth = new BitSet();
        BitSet said = new BitSet();
        BitSet scored = new BitSet();
        for (int v = 0; v < frames.length; v++) {
            truth.set(frames[v], ordered.get(v).verdict.sample().label().equals(activity));
            said.set(frames[v], ordered.get(v).verdict.said().equals(activity));
            scored.set(frames[v]);
        }
        return Ward.of(scored, truth, said);
    }

    private List<Evaluation.Timeline> timelines() {
        Map<String, List<Evaluation.Stretch>> byName = new TreeMap<>(Names.NATURAL);
        for (int v = 0;
                v < ordered.size()
                        && ordered.get(v).repeat == 0
                        && ordered.get(v).verdict.choice() == 0;
                v++) {
            Placed own = ordered.get(v);
            Recording recording = own.verdict.sample().recording();
            boolean followed = v + 1 < ordered.size() && ordered.get(v + 1).follows(own);
            Duration length = Duration.ofNanos(
                    (followed ? ordered.get(v + 1).span().start() : own.span().end())
                            - own.span().start());
            List<Evaluation.Stretch> line = byName.computeIfAbsent(
                    recording.subject().isEmpty() ? recording.name() : recording.subject(), name -> new ArrayList<>());
            Evaluation.Stretch last = line.isEmpty() ? null : line.get(line.size() - 1);
            if (last != null
                    && last.actual().equals(own.verdict.sample().label())
                    && last.predicted().equals(own.verdict.said())) {
                length = length.plus(line.remove(line.size() - 1).length());
            }
            line.add(new Evaluation.Stretch(length, own.verdict.sample().label(), own.verdict.said()));
        }
        return byName.entrySet().stream()
                .map(line -> new Evaluation.Timeline(line.getKey(), List.copyOf(line.getValue())))
                .toList();
    }

    private Importances importances(List<Sensor> sensors) {
        Function<String, Optional<Sensor>> owner = feature -> sensors.stream()
                .filter(sensor -> ("." + feature).contains("." + sensor.name() + "."))
                .min(Comparator.comparingInt((Sensor sensor) -> ("." + feature).indexOf("." + sensor.name() + "."))
                        .thenComparingInt(sensor -> -sensor.name().length()));
        Map<String, Double> features = new HashMap<>();
        rounds.forEach(
                round -> round.importances().forEach((feature, share) -> features.merge(feature, share, Double::sum)));
        return new Importances(
                shares(features, feature -> feature),
                shares(
                        features,
                        feature -> feature.replaceFirst("^.*\\.(?=\\p{Alpha})", "")
                                .replaceFirst("(-\\d+of\\d+)?(@.*)?$", "")),
                shares(
                        features,
                        feature -> owner.apply(feature).map(Sensor::name).orElse("(several)")),
                shares(
                        features,
                        feature -> owner.apply(feature).map(Sensor::placement).orElse("(several)")));
    }

    private static Map<String, Double> shares(Map<String, Double> features, UnaryOperator<String> group) {
        Map<String, Double> sums = new TreeMap<>();
        new TreeMap<>(features).forEach((feature, share) -> sums.merge(group.apply(feature), share, Double::sum));
        double whole = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<String, Double> ranked = new LinkedHashMap<>();
        sums.entrySet().stream()
                .filter(any -> whole > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(sum -> ranked.put(sum.getKey(), sum.getValue() / whole));
        return Collections.unmodifiableMap(ranked);
    }
}
