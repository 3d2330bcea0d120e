package org.sinew.opportunistic.internal.transfer.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.Observation;
import org.sinew.opportunistic.internal.transfer.Match;
import org.sinew.opportunistic.internal.transfer.ModelTransfer;
import org.sinew.opportunistic.internal.transfer.Recogniser;
import org.sinew.opportunistic.internal.transfer.TemplateTransfer;
import org.sinew.opportunistic.internal.transfer.mapping.BestFit;
import org.sinew.opportunistic.internal.transfer.mapping.Identification;
import org.sinew.opportunistic.internal.transfer.mapping.Mapping;
import org.sinew.opportunistic.internal.transfer.mapping.Pair;

/** The transfer from one sensor to another, for one wearer (Baños 2014, section 5.4.1). */
final class Route {
    private final Division division;
    private final Sensor source;
    private final Sensor target;
    private final TransferStudy.Parameters given;
    private final Map<Figure, Double> sums = new EnumMap<>(Figure.class);

    /** What is measured: accuracies on the second half, and then BestFit. */
    enum Figure {
        SOURCE,
        TARGET,
        UNMAPPED,
        PUBLISHED_TEMPLATES,
        PUBLISHED_MODELS,
        TEMPLATES,
        MODELS,
        LONG_TEMPLATES,
        LONG_MODELS,
        LONG_DECISIONS,
        LONG_BOTH,
        PUBLISHED_FIT,
        FIT,
        HELD_OUT_FIT
    }

    /** The mappings between two sensors, both ways. Each is absent if the gestures are too incomplete. */
    record Bridge(Optional<Mapping> forth, Optional<Mapping> back) {
        static Bridge of(List<Gesture> gestures, Sensor source, Sensor target, Identification how) {
            return new Bridge(fit(gestures, source, target, how), fit(gestures, target, source, how));
        }

        private static Optional<Mapping> fit(List<Gesture> gestures, Sensor from, Sensor to, Identification how) {
            return Optional.of(pairs(gestures, from, to))
                    .filter(pairs -> !pairs.isEmpty())
                    .map(pairs -> how.fit(pairs, to.rateHz()));
        }

        Bridge reversed() {
            return new Bridge(back, forth);
        }
    }

    private Route(Division division, Sensor source, Sensor target, TransferStudy.Parameters given) {
        this.division = division;
        this.source = source;
        this.target = target;
        this.given = given;
    }

    /** From one sensor to the other, and back. */
    static List<Map<Figure, Double>> bothWays(
            Division division, Sensor one, Sensor other, TransferStudy.Parameters given) {
        Route forth = new Route(division, one, other, given);
        Route back = new Route(division, other, one, given);
        Identification blended = given.how(Identification.Form.BLENDED);
        Bridge lasting = Bridge.of(division.firstHalf(), one, other, blended);
        for (int fold = 0; fold < division.folds().size(); fold++) {
            List<Gesture> draw = division.draws().get(fold);
            Bridge published = Bridge.of(draw, one, other, given.how(Identification.Form.PUBLISHED));
            Bridge brief = Bridge.of(draw, one, other, blended);
            forth.measure(fold, published, brief, lasting);
            back.measure(fold, published.reversed(), brief.reversed(), lasting.reversed());
        }
        return List.of(forth.figures(), back.figures());
    }

    private static List<Pair> pairs(List<Gesture> gestures, Sensor from, Sensor to) {
        return gestures.stream()
                .flatMap(gesture ->
                        Pair.of(gesture.window(from), from.signal(), gesture.window(to), to.signal()).stream())
                .toList();
    }

    private void measure(int index, Bridge published, Bridge brief, Bridge lasting) {
        List<Gesture> test = division.folds().get(index);
        if (test.isEmpty()) {
            return;
        }
        Fold fold = new Fold(division.training(index), test);
        fold.baselines();
        fold.transfer(published, Figure.PUBLISHED_TEMPLATES, Figure.PUBLISHED_MODELS);
        fold.transfer(brief, Figure.TEMPLATES, Figure.MODELS);
        fold.withDecisions(fold.transfer(lasting, Figure.LONG_TEMPLATES, Figure.LONG_MODELS));
        List<Pair> pairs = pairs(test, source, target);
        Map.of(Figure.PUBLISHED_FIT, published, Figure.FIT, brief)
                .forEach((figure, bridge) -> bridge.forth()
                        .ifPresent(mapping ->
                                sums.merge(figure, test.size() * BestFit.of(mapping::apply, pairs), Double::sum)));
    }

    private Map<Figure, Double> figures() {
        int tested = division.folds().stream().mapToInt(List::size).sum();
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        sums.forEach((figure, sum) -> figures.put(figure, sum / tested));
        List<Observation> seen = division.firstHalf().stream()
                .map(gesture -> gesture.observation(Optional.empty(), source, target))
                .toList();
        figures.put(
                Figure.HELD_OUT_FIT,
                Match.of(seen, source, target, Match.Direction.TO_NEWCOMER, given.how(Identification.Form.BLENDED))
                        .fit());
        return figures;
    }

    private Function<Window, double[]> trained(Sensor sensor, List<Recogniser.Example> examples) {
        Recogniser recogniser = Recogniser.of(given.features(), given.classifier(), sensor, division.classes());
        return recogniser
                .train(examples)
                .map(recogniser::restore)
                .orElse(window -> new double[division.classes().size()]);
    }

    /** A teacher trained on some gestures of the second half, and the others as the test. */
    private final class Fold {
        private final List<Gesture> training;
        private final List<Gesture> test;
        private final SensorTeacher teacher;
        private final Lesson lesson;

        Fold(List<Gesture> training, List<Gesture> test) {
            this.training = training;
            this.test = test;
            SensorTeacher own =
                    new SensorTeacher(source, division.classes(), trained(source, examples(training, source)));
            teacher = own;
            lesson = new Lesson(
                    target,
                    own,
                    division.firstHalf().stream()
                            .map(gesture -> gesture.observation(own.decide(gesture.windows()), source, target))
                            .toList(),
                    training.stream()
                            .map(gesture -> gesture.observation(Optional.empty(), source)
                                    .withLabel(division.label(gesture)))
                            .toList());
        }

        void baselines() {
            score(Figure.SOURCE, gesture -> Optional.of(teacher.scoring().apply(gesture.window(source))));
            scoreTrainedOn(Figure.TARGET, examples(training, target));
            if (source.channels().equals(target.channels())) {
                score(Figure.UNMAPPED, gesture -> Optional.of(teacher.scoring().apply(gesture.window(target))));
            }
        }

        /** Returns the translated templates. */
        List<Recogniser.Example> transfer(Bridge bridge, Figure templates, Figure models) {
            List<Recogniser.Example> translated = bridge.forth()
                    .map(mapping -> TemplateTransfer.translated(lesson, source, mapping))
                    .orElse(List.of());
            scoreTrainedOn(templates, translated);
            Optional<Graft> graft = bridge.back().map(mapping -> ModelTransfer.graft(mapping, target, source, teacher));
            score(models, gesture -> graft.flatMap(own -> own.scores(gesture.observation(Optional.empty(), target))));
            return translated;
        }

        void withDecisions(List<Recogniser.Example> translated) {
            List<Recogniser.Example> decided = TemplateTransfer.decided(lesson, given.confidence());
            scoreTrainedOn(Figure.LONG_DECISIONS, decided);
            scoreTrainedOn(
                    Figure.LONG_BOTH,
                    Stream.concat(translated.stream(), decided.stream()).toList());
        }

        private void scoreTrainedOn(Figure figure, List<Recogniser.Example> examples) {
            Function<Window, double[]> scoring = trained(target, examples);
            score(figure, gesture -> Optional.of(scoring.apply(gesture.window(target))));
        }

        /** A gesture without a decision counts as wrong. */
        private void score(Figure figure, Function<Gesture, Optional<double[]>> scoring) {
            long count = test.stream()
                    .filter(gesture -> scoring.apply(gesture)
                            .map(scores -> Decision.best(gesture.span(), division.classes(), scores))
                            .filter(decision -> decision.confidence() > 0
                                    && decision.activity().equals(gesture.activity()))
                            .isPresent())
                    .count();
            sums.merge(figure, (double) count, Double::sum);
        }
    }

    private List<Recogniser.Example> examples(List<Gesture> gestures, Sensor sensor) {
        return gestures.stream()
                .map(gesture -> new Recogniser.Example(gesture.window(sensor), division.label(gesture)))
                .toList();
    }
}
