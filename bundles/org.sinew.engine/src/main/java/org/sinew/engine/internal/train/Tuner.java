package org.sinew.engine.internal.train;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Grid;
import org.sinew.engine.Split;
import org.sinew.engine.Tuning;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Progress;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/**
 * Chooses a point of a grid from training windows alone, and tests the choosing as a whole: nested cross-validation.
 */
public final class Tuner {
    private static final int INNER_FOLDS = 5;

    private final Job job;
    private final Source data;
    private final Grid grid;
    private final List<List<String>> points;
    private final List<Chain> chains;
    private final List<Corpus> corpora;

    /** Folds are laid out on the windows of the first point. */
    private final Corpus reference;

    /** The score of each point on some training windows, and how they were divided. */
    private record Scores(double[] byPoint, String split) {
        int best() {
            int best = 0;
            for (int p = 1; p < byPoint.length; p++) {
                best = byPoint[p] > byPoint[best] ? p : best;
            }
            return best;
        }
    }

    public Tuner(Job job, Chain chain, Source data, Grid grid) {
        this.job = job;
        this.data = data;
        this.grid = grid;
        points = grid.points();
        chains = points.stream().map(point -> Chains.with(chain, point)).toList();
        List<Graph> graphs =
                chains.stream().map(variant -> Evaluator.toOutput(job, variant)).toList();
        List<Sensor> sensors = data.sensors(job);
        corpora = Corpus.read(
                job,
                graphs.stream()
                        .map(graph -> Evaluator.plan(job, graph, sensors))
                        .toList(),
                data,
                false);
        reference = corpora.get(0);
        Trainer.classes(reference.samples(), data.name());
        if (grid.score() == Grid.Score.OUT_OF_BAG
                && corpora.stream().anyMatch(corpus -> Folds.overlap(corpus.samples()))) {
            job.warn("the out-of-bag error flatters overlapping windows, and favours more overlap; inner folds do not");
        }
    }

    /** Only chooses. */
    public Tuning choose() {
        return tuning(onAll(), Optional.empty(), List.of());
    }

    public Tuning crossValidate(Split wanted) {
        Split split = Folds.feasible(job, wanted, reference.samples(), data.name());
        List<Fold> folds = folds(job, split, reference.samples(), data.name());
        Round[] rounds = new Round[folds.size()];
        Integer[] chosen = new Integer[folds.size()];
        Progress progress = job.progress("Tuning and testing", folds.size());
        job.forEach(folds.size(), f -> {
            Fold fold = folds.get(f);
            String what = data.name() + " without " + fold.name();
            chosen[f] = scores(job.repeat(fold.repeat()), fold.training(), what, done -> progress.set(f, 0.99 * done))
                    .best();
            rounds[f] = round(fold, what, corpora.get(chosen[f]), corpora.get(chosen[f]));
            progress.set(f, 1);
        });
        return tuning(
                onAll(),
                Optional.of(Judge.evaluation(split.toString(), List.of(rounds), 1, reference)),
                List.of(chosen));
    }

    public Tuning testOn(Source test) {
        test.requireAnyOf(job, reference.plan().sensors());
        Scores scores = onAll();
        Corpus best = corpora.get(scores.best());
        Corpus other = Corpus.read(job, best.plan(), test, false);
        Round round = round(new Fold(test.name(), 0, any -> true, any -> true), data.name(), best, other);
        return tuning(scores, Optional.of(Judge.evaluation("test", List.of(round), 1, other)), List.of(scores.best()));
    }

    private Tuning tuning(Scores scores, Optional<Evaluation> evaluation, List<Integer> chosen) {
        return new Tuning(
                chains.get(scores.best()),
                IntStream.range(0, points.size())
                        .mapToObj(p -> new Tuning.Point(points.get(p), scores.byPoint[p]))
                        .toList(),
                scores.best(),
                scores.split,
                evaluation,
                chosen);
    }

    private Round round(Fold fold, String what, Corpus corpus, Corpus tested) {
        List<Trace.Sample> training = corpus.samples(fold.training());
        List<Trace.Sample> test = tested.samples(fold.test());
        Plan trained = Round.train(job.repeat(fold.repeat()), corpus, training, what, new HashMap<>(), done -> {});
        Round.warnOfUnseen(job, training, test, what);
        return new Round(
                fold, training.size(), new Scorer(job, trained, corpus, test).score(), Round.importances(trained));
    }

    private Scores onAll() {
        Progress progress = job.progress("Tuning on all the data", 1);
        Scores scores = scores(job, any -> true, data.name(), done -> progress.set(0, 0.99 * done));
        progress.set(0, 1);
        return scores;
    }

    /** Every window that this trains on or scores passes {@code allowed}. */
    private Scores scores(Job own, Predicate<Trace.Sample> allowed, String what, DoubleConsumer whole) {
        double[] byPoint = new double[points.size()];
        if (grid.score() == Grid.Score.OUT_OF_BAG) {
            Progress progress = new Progress(points.size(), whole);
            tryPoints(own, allowed, what, (trained, p) -> {
                byPoint[p] = 1 - outOfBagError(trained);
                progress.set(p, 1);
            });
            return new Scores(byPoint, "");
        }
        List<Trace.Sample> samples = reference.samples(allowed);
        Split split = grid.innerSplit()
                .map(wanted -> Folds.feasible(own, wanted, samples, what))
                .orElseGet(() -> suitable(samples));
        List<Fold> folds = folds(own, split, samples, what);
        Progress progress = new Progress(folds.size(), whole);
        Confusion[][] results = new Confusion[points.size()][folds.size()];
        own.forEach(folds.size(), f -> {
            Fold fold = folds.get(f);
            tryPoints(
                    own.repeat(fold.repeat()),
                    allowed.and(fold.training()),
                    what + " and " + fold.name(),
                    (trained, p) -> {
                        Corpus corpus = corpora.get(p);
                        results[p][f] = Verdict.confusion(
                                new Scorer(own, trained, corpus, corpus.samples(allowed.and(fold.test()))).score());
                        progress.set(f, (p + 1.0) / points.size());
                    });
        });
        Arrays.setAll(byPoint, p -> score(Verdict.pooled(List.of(results[p]))));
        return new Scores(byPoint, split.toString());
    }

    /** Trains each point in turn. A node that two points set up alike, as they do all before it, is trained once. */
    private void tryPoints(Job own, Predicate<Trace.Sample> training, String what, ObjIntConsumer<Plan> taker) {
        Map<String, Map<Key, State>> known = new HashMap<>();
        for (int p = 0; p < points.size(); p++) {
            Corpus corpus = corpora.get(p);
            taker.accept(Round.train(own, corpus, corpus.samples(training), what, known, done -> {}), p);
        }
    }

    private List<Fold> folds(Job own, Split split, List<Trace.Sample> samples, String what) {
        if (split.by() == Split.By.RANDOM
                && corpora.stream().anyMatch(corpus -> !corpus.recipe().equals(reference.recipe()))) {
            throw new BadInputException(
                    "a random split deals out windows, which this grid changes; use subject or blocks");
        }
        return Folds.of(own, split, samples, what);
    }

    /** By subject, as the model will be used, where there are several. */
    private static Split suitable(List<Trace.Sample> samples) {
        Set<String> subjects =
                samples.stream().map(sample -> sample.recording().subject()).collect(Collectors.toSet());
        return subjects.size() < 2 || subjects.contains("")
                ? new Split(Split.By.BLOCKS, INNER_FOLDS)
                : new Split(Split.By.SUBJECT, subjects.size() > INNER_FOLDS ? INNER_FOLDS : 0);
    }

    private double score(Confusion confusion) {
        return switch (grid.score()) {
            case WEIGHTED_F1 -> confusion.weightedF1();
            case MACRO_F1 -> confusion.macroF1();
            case ACCURACY, OUT_OF_BAG -> confusion.accuracy();
        };
    }

    private static double outOfBagError(Plan trained) {
        return Round.findings(trained).values().stream()
                .flatMapToDouble(found -> found.outOfBagError().stream())
                .average()
                .orElseThrow(() -> new BadInputException(
                        "no node of the chain has an out-of-bag error, as random-forest has; choose on inner folds"));
    }
}
