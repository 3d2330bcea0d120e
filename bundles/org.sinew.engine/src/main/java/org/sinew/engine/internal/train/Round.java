package org.sinew.engine.internal.train;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.sinew.api.State;
import org.sinew.api.stage.Findings;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.plan.Key;
import org.sinew.engine.internal.plan.Learned;
import org.sinew.engine.internal.plan.Plan;
import org.sinew.engine.internal.plan.Site;
import org.sinew.engine.internal.work.Job;

/**
 * One fold, trained and tested.
 *
 * @param importances by the name of the feature, with its sensor in front
 */
record Round(Fold fold, long trainingWindows, List<Verdict> verdicts, Map<String, Double> importances) {
    /** Trains every node that learns on these windows alone. */
    static Plan train(
            Job job,
            Corpus corpus,
            List<Trace.Sample> training,
            String what,
            Map<String, Map<Key, State>> known,
            DoubleConsumer progress) {
        Learned learned = new Trainer(job, corpus, training, what).fit(Optional.empty(), known, progress);
        return new Plan(job, corpus.plan().graph(), corpus.plan().sensors(), learned);
    }

    static void warnOfUnseen(Job job, List<Trace.Sample> training, List<Trace.Sample> test, String what) {
        Set<String> seen = training.stream().map(Trace.Sample::label).collect(Collectors.toSet());
        List<String> unseen = test.stream()
                .map(Trace.Sample::label)
                .distinct()
                .filter(label -> !seen.contains(label))
                .toList();
        if (!unseen.isEmpty()) {
            job.warn(what + " has no window of " + Names.list(unseen) + ", so those test windows can only be wrong");
        }
    }

    /** What the nodes of a trained plan say of themselves. */
    static Map<Key, Findings> findings(Plan trained) {
        Map<Key, Findings> findings = new LinkedHashMap<>();
        for (Site site : trained.sites()) {
            if (site.step() instanceof Step.Ready ready && !ready.findings().equals(Findings.NONE)) {
                findings.put(site.key(), ready.findings());
            }
        }
        return findings;
    }

    static Map<String, Double> importances(Plan trained) {
        Map<String, Double> all = new LinkedHashMap<>();
        findings(trained)
                .forEach((key, found) -> found.importances()
                        .forEach((feature, share) -> all.merge(
                                key.lane().equals(Key.JOINED) ? feature : key.lane() + "." + feature,
                                share,
                                Double::sum)));
        return all;
    }

    Round with(List<Verdict> others) {
        return new Round(fold, trainingWindows, others, importances);
    }
}
