package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Recording;
import org.sinew.engine.Split;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.work.Job;

/** Divides labelled windows into the test sets of a cross-validation. */
final class Folds {
    private static final int FALLBACK_FOLDS = 10;

    private Folds() {}

    /** The windows that one fold holds out. */
    record Held(String name, List<Trace.Sample> samples) {}

    /** The split that can be done: recordings stand in for subjects if the data names none. */
    static Split feasible(Job job, Split split, List<Trace.Sample> samples, String data) {
        List<Recording> recordings = samples.stream()
                .map(Trace.Sample::trace)
                .distinct()
                .map(Trace::recording)
                .toList();
        List<Recording> nameless = recordings.stream()
                .filter(recording -> recording.subject().isEmpty())
                .toList();
        if (split.by() != Split.By.SUBJECT || nameless.isEmpty()) {
            return split;
        } else if (nameless.size() < recordings.size()) {
            throw new BadInputException(nameless.get(0).name() + " names no subject, but other recordings do; add a"
                    + " 'subject' column to it, or use --split recording");
        } else if (recordings.size() == 1) {
            throw new BadInputException(data + " is one recording with no 'subject' column, so it cannot be split by"
                    + " subject; use --split random:10, or --test with other data");
        }
        job.warn(data + " names no subjects, so whole recordings are held out; one person may be on both sides");
        return new Split(
                Split.By.RECORDING,
                split.folds() == 0 && recordings.size() > FALLBACK_FOLDS ? FALLBACK_FOLDS : split.folds());
    }

    static List<Held> of(Job job, Split split, List<Trace.Sample> samples, String data) {
        Random random = new Random(job.seedFor("split"));
        if (split.by() == Split.By.RANDOM) {
            job.warn("a random split flatters: neighbouring windows of one person land on both sides");
            return atRandom(split.folds(), samples, random, data);
        }
        boolean bySubject = split.by() == Split.By.SUBJECT;
        Map<String, List<Trace.Sample>> groups = samples.stream()
                .collect(Collectors.groupingBy(sample -> bySubject
                        ? sample.trace().recording().subject()
                        : sample.trace().recording().name()));
        List<String> names = new ArrayList<>(groups.keySet());
        names.sort(Names.NATURAL);
        int count = split.folds() == 0 ? names.size() : split.folds();
        if (names.size() < Math.max(2, count)) {
            throw new BadInputException(data + " has labelled windows of " + names.size()
                    + (bySubject ? " subject" : " recording")
                    + (names.size() == 1 ? "" : "s") + " (" + Names.list(names) + "), too few for --split " + split
                    + (names.size() == 1
                            ? "; use --split random:10, or --test with other data"
                            : "; ask for fewer folds"));
        }
        if (count < names.size()) {
            Collections.shuffle(names, random);
        }
        List<Held> folds = new ArrayList<>();
        for (int f = 0; f < count; f++) {
            List<String> held =
                    dealt(names, f, count).stream().sorted(Names.NATURAL).toList();
            folds.add(new Held(
                    held.size() > 4 ? "fold " + (f + 1) : String.join(", ", held),
                    held.stream()
                            .flatMap(name -> groups.getOrDefault(name, List.of()).stream())
                            .toList()));
        }
        return folds;
    }

    private static List<Held> atRandom(int count, List<Trace.Sample> samples, Random random, String data) {
        if (samples.size() < count) {
            throw new BadInputException(
                    data + " has " + samples.size() + " labelled windows, too few for " + count + " folds");
        }
        List<Trace.Sample> deck = new ArrayList<>(samples);
        Collections.shuffle(deck, random);
        deck.sort(Comparator.comparing(Trace.Sample::label));
        return IntStream.range(0, count)
                .mapToObj(f -> new Held("fold " + (f + 1), dealt(deck, f, count)))
                .toList();
    }

    private static <T> List<T> dealt(List<T> deck, int hand, int hands) {
        return IntStream.iterate(hand, i -> i < deck.size(), i -> i + hands)
                .mapToObj(deck::get)
                .toList();
    }
}
