package org.sinew.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Decision;

/** Counts of windows by true and predicted class, and the scores that follow. Scores are fractions from 0 to 1. */
public final class Confusion {
    private final List<String> classes;
    private final long[][] counts;

    /** Takes {@code counts[actual][predicted]}. */
    public Confusion(List<String> classes, long[][] counts) {
        this.classes = List.copyOf(classes);
        this.counts = Stream.of(counts).map(long[]::clone).toArray(long[][]::new);
    }

    public List<String> classes() {
        return classes;
    }

    public long count(int actual, int predicted) {
        return counts[actual][predicted];
    }

    public long windows() {
        return indexes().mapToLong(this::windows).sum();
    }

    /** The windows that truly are of a class. */
    public long windows(int actual) {
        return LongStream.of(counts[actual]).sum();
    }

    public double accuracy() {
        return share((double) indexes().mapToLong(c -> counts[c][c]).sum(), windows());
    }

    /** 0 for a class that was never predicted. */
    public double precision(int c) {
        return share((double) counts[c][c], predicted(c));
    }

    /** 0 for a class that never occurred. */
    public double recall(int c) {
        return share((double) counts[c][c], windows(c));
    }

    public double f1(int c) {
        return share(2.0 * counts[c][c], windows(c) + predicted(c));
    }

    /** Precision, recall and F1, each averaged over classes. */
    public record Means(double precision, double recall, double f1) {}

    /**
     * The plain means over the classes that occurred or were predicted.
     *
     * @param withNull whether {@code null} is one of them. Its windows count against the others' precision anyway
     */
    public Means macro(boolean withNull) {
        return means(withNull, c -> windows(c) + predicted(c) > 0 ? 1 : 0);
    }

    /** The same with each class weighted by its windows. */
    public Means weighted(boolean withNull) {
        return means(withNull, this::windows);
    }

    public double macroF1() {
        return macro(true).f1();
    }

    public double weightedF1() {
        return weighted(true).f1();
    }

    private Means means(boolean withNull, IntToLongFunction weight) {
        int[] counted = indexes()
                .filter(c -> withNull || !classes.get(c).equals(Decision.NULL_CLASS))
                .toArray();
        long whole = IntStream.of(counted).mapToLong(weight).sum();
        ToDoubleFunction<IntToDoubleFunction> mean = score -> share(
                IntStream.of(counted)
                        .mapToDouble(c -> score.applyAsDouble(c) * (double) weight.applyAsLong(c))
                        .sum(),
                whole);
        return new Means(
                mean.applyAsDouble(this::precision), mean.applyAsDouble(this::recall), mean.applyAsDouble(this::f1));
    }

    private long predicted(int c) {
        return indexes().mapToLong(actual -> counts[actual][c]).sum();
    }

    private IntStream indexes() {
        return IntStream.range(0, classes.size());
    }

    private static double share(double part, long whole) {
        return whole == 0 ? 0 : part / whole;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Confusion that
                && classes.equals(that.classes)
                && Arrays.deepEquals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(counts);
    }

    @Override
    public String toString() {
        return classes + " " + Arrays.deepToString(counts);
    }
}
