package org.sinew.engine.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Recording;
import org.sinew.engine.Split;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.work.Job;

/** Divides labelled windows into the folds of a split. */
final class Folds {
    private static final int FALLBACK_FOLDS = 10;
    private static final String OTHERWISE = "; use --split blocks:5, or --test with other data";

    private final Split split;
    private final List<Trace.Sample> samples;
    private final String data;
    private final int repeat;
    private final Random random;

    private Folds(Job job, Split split, List<Trace.Sample> samples, String data, int repeat) {
        this.split = split;
        this.samples = samples;
        this.data = data;
        this.repeat = repeat;
        random = new Random(job.repeat(repeat).seedFor("split"));
    }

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
        if ((split.by() != Split.By.SUBJECT && split.by() != Split.By.WITHIN) || nameless.isEmpty()) {
            return split;
        } else if (nameless.size() < recordings.size() || !split.held().isEmpty()) {
            throw new BadInputException(nameless.get(0).name() + " names no subject"
                    + (nameless.size() < recordings.size() ? ", but other recordings do" : "")
                    + "; add a 'subject' column to it, or use --split recording");
        } else if (split.by() == Split.By.WITHIN) {
            job.warn(data + " names no subjects, so it is taken for one person's");
            return split;
        } else if (recordings.size() == 1) {
            throw new BadInputException(
                    data + " is one recording with no 'subject' column, so it cannot be split by subject" + OTHERWISE);
        }
        job.warn(data + " names no subjects, so whole recordings are held out; one person may be on both sides");
        int folds = split.folds() == 0 && recordings.size() > FALLBACK_FOLDS ? FALLBACK_FOLDS : split.folds();
        return new Split(Split.By.RECORDING, folds, split.repeats(), List.of());
    }

    static List<Fold> of(Job job, Split split, List<Trace.Sample> samples, String data) {
        if (split.by() == Split.By.RANDOM) {
            job.warn("a random split flatters: " + (overlap(samples) ? "overlapping" : "neighbouring")
                    + " windows of one person land on both sides; --split subject and --split blocks do not");
        }
        List<Fold> all = new ArrayList<>();
        for (int repeat = 0; repeat < split.repeats(); repeat++) {
            String suffix = split.repeats() == 1 ? "" : ", round " + (repeat + 1);
            new Folds(job, split, samples, data, repeat)
                    .once()
                    .forEach(fold ->
                            all.add(new Fold(fold.name() + suffix, fold.repeat(), fold.test(), fold.training())));
        }
        return all;
    }

    static boolean overlap(List<Trace.Sample> samples) {
        return IntStream.range(1, samples.size())
                .anyMatch(s -> samples.get(s).trace() == samples.get(s - 1).trace()
                        && samples.get(s).span().start()
                                < samples.get(s - 1).span().end());
    }

    private List<Fold> once() {
        return switch (split.by()) {
            case SUBJECT, RECORDING -> split.held().isEmpty() ? byName() : List.of(named());
            case BLOCKS, WITHIN -> inBlocks();
            case RANDOM -> atRandom();
        };
    }

    private String nameOf(Trace.Sample sample) {
        return split.by() == Split.By.RECORDING
                ? sample.recording().name()
                : sample.recording().subject();
    }

    private List<String> names() {
        return samples.stream()
                .map(this::nameOf)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
    }

    private Fold holding(List<String> held, String otherwise) {
        Set<String> set = Set.copyOf(held);
        return Fold.holding(
                held.size() > 4 ? otherwise : String.join(", ", held), repeat, sample -> set.contains(nameOf(sample)));
    }

    private List<Fold> byName() {
        List<String> names = new ArrayList<>(names());
        int count = split.folds() == 0 ? names.size() : split.folds();
        if (names.size() < Math.max(2, count)) {
            throw new BadInputException(data + " has labelled windows of " + names.size() + " " + noun()
                    + (names.size() == 1 ? "" : "s") + " (" + Names.list(names) + "), too few for --split " + split
                    + (names.size() == 1 ? OTHERWISE : "; ask for fewer folds"));
        }
        if (count < names.size()) {
            Collections.shuffle(names, random);
        }
        return IntStream.range(0, count)
                .mapToObj(f -> holding(
                        dealt(names, f, count).stream().sorted(Names.NATURAL).toList(), "fold " + (f + 1)))
                .toList();
    }

    /** A recording may be named without its folders and its ending. */
    private Fold named() {
        List<String> names = names();
        Set<String> held = new TreeSet<>(Names.NATURAL);
        for (String wanted : split.held()) {
            String glob =
                    Stream.of(wanted.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
            Pattern pattern = Pattern.compile(
                    split.by() == Split.By.SUBJECT ? glob : "(.*[/#])?" + glob + "(\\.\\p{Alpha}+){0,2}(#.*)?",
                    Pattern.CASE_INSENSITIVE);
            List<String> found =
                    names.stream().filter(pattern.asMatchPredicate()).toList();
            if (found.isEmpty()) {
                throw new BadInputException(
                        data + " has no labelled " + noun() + " '" + wanted + "'; it has " + Names.list(names));
            }
            held.addAll(found);
        }
        if (held.size() == names.size()) {
            throw new BadInputException(
                    "--split " + split + " holds out all of " + data + ", which leaves nothing to train on");
        }
        return holding(List.copyOf(held), held.size() + " " + noun() + "s");
    }

    private String noun() {
        return split.by().name().toLowerCase(Locale.ROOT);
    }

    private List<Fold> inBlocks() {
        TimeBlocks blocks = new TimeBlocks(samples, split.folds());
        List<Fold> folds = new ArrayList<>();
        for (String subject : split.by() == Split.By.WITHIN ? names() : List.of("")) {
            Predicate<Trace.Sample> own =
                    sample -> subject.isEmpty() || nameOf(sample).equals(subject);
            for (int b = 0; b < split.folds(); b++) {
                int block = b;
                Fold fold = new Fold(
                        (subject.isEmpty() ? "" : subject + ", ") + "part " + (b + 1),
                        repeat,
                        own.and(sample -> blocks.holds(block, sample)),
                        own.and(sample -> blocks.isClearOf(block, sample)));
                if (samples.stream().noneMatch(fold.test()) || samples.stream().noneMatch(fold.training())) {
                    throw new BadInputException(
                            data + " has too few labelled windows" + (subject.isEmpty() ? "" : " of " + subject)
                                    + " for " + split.folds() + " parts; ask for fewer, or shorten the windows");
                }
                folds.add(fold);
            }
        }
        return folds;
    }

    private List<Fold> atRandom() {
        int count = split.folds();
        if (samples.size() < count) {
            throw new BadInputException(
                    data + " has " + samples.size() + " labelled windows, too few for " + count + " folds");
        }
        List<Trace.Sample> deck = new ArrayList<>(samples);
        Collections.shuffle(deck, random);
        deck.sort(Comparator.comparing(Trace.Sample::label));
        return IntStream.range(0, count)
                .mapToObj(f -> Fold.holding("fold " + (f + 1), repeat, Set.copyOf(dealt(deck, f, count))::contains))
                .toList();
    }

    private static <T> List<T> dealt(List<T> deck, int hand, int hands) {
        return IntStream.iterate(hand, i -> i < deck.size(), i -> i + hands)
                .mapToObj(deck::get)
                .toList();
    }
}
