package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.engine.Confusion;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Split;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.plan.Graph;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.run.Scope;
import org.sinew.engine.internal.run.Tap;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Progress;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

/** Trains the whole chain afresh in each fold, and scores it on what the fold holds out. */
public final class Evaluator {
    private static final double TRAINING_SHARE = 0.9;

    private final Job job;
    private final Plan untrained;
    private final String name;
    private final Corpus corpus;

    private record Outcome(String actual, String predicted) {}

    private record Round(String name, long trainingWindows, List<Outcome> outcomes) {}

    public Evaluator(Job job, Chain chain, Source data) {
        this.job = job;
        Graph graph =
                new Graph(job, Chains.upTo(chain, new Graph(job, chain).output().id()));
        untrained = new Plan(job, graph, data.sensors(job), Learned.NOTHING);
        // Refuses an output that is not a single stream before the data is read.
        untrained.output();
        name = data.name();
        corpus = new Corpus(job, untrained, data);
        Trainer.classes(corpus.samples(), name);
    }

    public Evaluation crossValidate(Split wanted) {
        Split split = Folds.feasible(job, wanted, corpus.samples(), name);
        List<Folds.Held> folds = Folds.of(job, split, corpus.samples(), name);
        Round[] rounds = new Round[folds.size()];
        Progress progress = job.progress("Training and testing", rounds.length);
        job.forEach(rounds.length, f -> {
            Folds.Held held = folds.get(f);
            Set<Trace.Sample> test = new HashSet<>(held.samples());
            List<Trace.Sample> training = corpus.samples().stream()
                    .filter(sample -> !test.contains(sample))
                    .toList();
            rounds[f] = round(training, name + " without " + held.name(), held, done -> progress.set(f, done));
        });
        return evaluation(split.toString(), List.of(rounds));
    }

    public Evaluation testOn(Source test) {
        test.requireAnyOf(job, untrained.sensors());
        Folds.Held held = new Folds.Held(test.name(), new Corpus(job, untrained, test).samples());
        Progress progress = job.progress("Training and testing", 1);
        return evaluation("test", List.of(round(corpus.samples(), name, held, done -> progress.set(0, done))));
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
        Learned learned = trainer.fit(done -> progress.accept(done * TRAINING_SHARE));
        List<Outcome> outcomes = test(new Plan(job, untrained.graph(), untrained.sensors(), learned), held.samples());
        if (outcomes.size() < held.samples().size()) {
            job.warn((held.samples().size() - outcomes.size()) + " windows of " + held.name()
                    + " got no decision and are not scored");
        }
        progress.accept(1);
        return new Round(held.name(), training.size(), outcomes);
    }

    private List<Outcome> test(Plan plan, List<Trace.Sample> samples) {
        Site output = plan.output();
        Scope scope = corpus.scopeUpTo(output.vertex());
        Set<Trace.Sample> held = new HashSet<>(samples);
        List<Trace> traces =
                samples.stream().map(Trace.Sample::trace).distinct().toList();
        List<List<Outcome>> byTrace = Stream.<List<Outcome>>generate(ArrayList::new)
                .limit(traces.size())
                .toList();
        job.forEach(
                traces.size(),
                t -> traces.get(t).replay(plan, scope, new Tap() {
                    @Override
                    public void gave(Site site, Packet packet) {
                        if (packet instanceof Decision decision && site.key().equals(output.key())) {
                            Trace.Sample sample = traces.get(t).at(decision.span());
                            if (sample != null && held.contains(sample)) {
                                byTrace.get(t).add(new Outcome(sample.label(), decision.activity()));
                            }
                        }
                    }
                }));
        return byTrace.stream().flatMap(List::stream).toList();
    }

    private static Evaluation evaluation(String split, List<Round> rounds) {
        List<Evaluation.Fold> folds = new ArrayList<>();
        for (Round round : rounds) {
            Confusion own = confusion(round.outcomes());
            folds.add(new Evaluation.Fold(
                    round.name(),
                    round.trainingWindows(),
                    own.windows(),
                    own.accuracy(),
                    own.macroF1(),
                    own.weightedF1()));
        }
        return new Evaluation(
                split,
                confusion(rounds.stream()
                        .flatMap(round -> round.outcomes().stream())
                        .toList()),
                folds);
    }

    private static Confusion confusion(List<Outcome> outcomes) {
        List<String> classes = outcomes.stream()
                .flatMap(outcome -> Stream.of(outcome.actual(), outcome.predicted()))
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        long[][] counts = new long[classes.size()][classes.size()];
        outcomes.forEach(outcome -> counts[classes.indexOf(outcome.actual())][classes.indexOf(outcome.predicted())]++);
        return new Confusion(classes, counts);
    }
}
