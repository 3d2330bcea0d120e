package org.sinew.engine.internal.train;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Sensor;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Split;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.disturb.Effect;
import org.sinew.engine.internal.disturb.Fate;
import org.sinew.engine.internal.disturb.Spec;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Progress;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** Trains the whole chain afresh in each fold, and scores it on what the fold holds out, under each condition. */
public final class Evaluator {
    private static final double TRAINING_SHARE = 0.9;

    private final Job job;
    private final Plan untrained;
    private final Source data;
    private final List<List<Map<String, Fate>>> conditions = new ArrayList<>();
    private final boolean disturbing;
    private final Corpus corpus;
    private @Nullable Twins twins;

    /** With {@code scorer} only if there are disturbances to come: a trained chain is large. */
    private record Round(
            String name,
            long trainingWindows,
            Outcomes clean,
            @Nullable Scorer scorer) {}

    /** Each condition lists the disturbances that act together; an empty one is the data as it is. */
    public Evaluator(Job job, Chain chain, Source data, List<List<String>> wanted) {
        this.job = job;
        this.data = data;
        // One effect for all specs that differ only in their sensors, so that their fates are equal.
        Map<String, Optional<Effect>> effects = new HashMap<>();
        List<List<Spec>> specs = wanted.stream()
                .map(texts -> texts.stream()
                        .map(text -> Spec.parse(job, text).sharing(effects))
                        .toList())
                .toList();
        Graph graph =
                new Graph(job, Chains.upTo(chain, new Graph(job, chain).output().id()));
        List<Sensor> sensors = data.sensors(job);
        untrained = new Plan(job, graph, sensors, Learned.NOTHING);
        // Refuses an output that is not a single stream before the data is read.
        untrained.output();
        // Choices are among all the data's sensors, so that chains that use only some of them meet the same ones.
        List<String> names = sensors.stream().map(Sensor::name).toList();
        specs.forEach(together -> conditions.add(together.isEmpty() ? List.of() : Fate.choices(job, together, names)));
        disturbing = specs.stream().anyMatch(together -> !together.isEmpty());
        corpus = new Corpus(job, untrained, data, disturbing);
        Trainer.classes(corpus.samples(), data.name());
    }

    public List<Evaluation> crossValidate(Split wanted) {
        Split split = Folds.feasible(job, wanted, corpus.samples(), data.name());
        List<Folds.Held> folds = Folds.of(job, split, corpus.samples(), data.name());
        Round[] rounds = new Round[folds.size()];
        Progress progress = job.progress("Training and testing", rounds.length);
        job.forEach(rounds.length, f -> {
            Folds.Held held = folds.get(f);
            Set<Trace.Sample> test = new HashSet<>(held.samples());
            List<Trace.Sample> training = corpus.samples().stream()
                    .filter(sample -> !test.contains(sample))
                    .toList();
            rounds[f] = round(training, data.name() + " without " + held.name(), held, done -> progress.set(f, done));
        });
        return evaluations(split.toString(), List.of(rounds), corpus, data);
    }

    public List<Evaluation> testOn(Source test) {
        test.requireAnyOf(job, untrained.sensors());
        Corpus other = new Corpus(job, untrained, test, disturbing);
        Progress progress = job.progress("Training and testing", 1);
        Round round = round(
                corpus.samples(),
                data.name(),
                new Folds.Held(test.name(), other.samples()),
                done -> progress.set(0, done));
        return evaluations("test", List.of(round), other, test);
    }

    private Round round(List<Trace.Sample> training, String what, Folds.Held held, DoubleConsumer progress) {
        Trainer trainer = new Trainer(job, corpus, training, what);
        List<String> unseen = held.samples().stream()
                .map(Trace.Sample::label)
                .distinct()
                .filter(label -> !trainer.classes().contains(label))
                .toList();
        if (!unseen.isEmpty()) {
            job.warn(what + " has no window of " + Names.list(unseen) + ", so those test windows can only be wrong");
        }
        Learned learned = trainer.fit(Optional.empty(), done -> progress.accept(done * TRAINING_SHARE));
        Scorer scorer =
                new Scorer(job, new Plan(job, untrained.graph(), untrained.sensors(), learned), corpus, held.samples());
        Outcomes clean = conditions.contains(List.<Map<String, Fate>>of()) ? scorer.score() : new Outcomes();
        progress.accept(1);
        return new Round(held.name(), training.size(), clean, disturbing ? scorer : null);
    }

    private List<Evaluation> evaluations(String split, List<Round> rounds, Corpus test, Source source) {
        List<Evaluation> evaluations = new ArrayList<>();
        for (List<Map<String, Fate>> choices : conditions) {
            List<Outcomes> outcomes = choices.isEmpty()
                    ? rounds.stream().map(Round::clean).toList()
                    : disturbed(rounds, choices, test, source);
            List<Evaluation.Fold> folds = new ArrayList<>();
            int tries = Math.max(1, choices.size());
            for (int r = 0; r < rounds.size(); r++) {
                Confusion own = outcomes.get(r).confusion();
                folds.add(new Evaluation.Fold(
                        rounds.get(r).name(),
                        rounds.get(r).trainingWindows(),
                        own.windows() / tries,
                        own.accuracy(),
                        own.macroF1(),
                        own.weightedF1()));
            }
            evaluations.add(new Evaluation(
                    split,
                    outcomes.stream().reduce(new Outcomes(), Outcomes::addAll).confusion(),
                    folds,
                    tries));
        }
        return evaluations;
    }

    private List<Outcomes> disturbed(List<Round> rounds, List<Map<String, Fate>> choices, Corpus test, Source source) {
        Twins read = twins(choices, test, source);
        Progress progress = job.progress("Testing with disturbances", rounds.size());
        List<Outcomes> outcomes = new ArrayList<>();
        for (Round round : rounds) {
            progress.set(outcomes.size(), 0);
            outcomes.add(requireNonNull(round.scorer()).score(choices, read));
            progress.set(outcomes.size() - 1, 1);
        }
        return outcomes;
    }

    /** Conditions that differ only in how many sensors they touch share their readings. */
    private Twins twins(List<Map<String, Fate>> choices, Corpus test, Source source) {
        Set<String> used = untrained.sensors().stream().map(Sensor::name).collect(Collectors.toSet());
        Map<String, Set<Fate>> needed = new LinkedHashMap<>();
        choices.forEach(fates -> fates.forEach((lane, fate) -> {
            if (used.contains(lane) && !fate.spares(lane)) {
                needed.computeIfAbsent(lane, none -> new LinkedHashSet<>()).add(fate);
            }
        }));
        if (twins == null || !twins.has(needed)) {
            // Lets the old readings go before the new ones are made.
            twins = null;
            twins = new Twins(job, test, source, needed);
        }
        return twins;
    }
}
