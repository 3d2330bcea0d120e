package org.sinew.opportunistic.internal.bannach.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sinew.opportunistic.internal.bannach.method.Sample;
import org.sinew.opportunistic.internal.bannach.method.Trees;

/** One person's instances, from which cases are drawn as in section 5.4.3. */
final class Subject {

    static final int FEWEST_INSTANCES = 20;

    /** A case takes a sample of these many, since Ward's time grows with the square of its rows. */
    private static final int MOST_INSTANCES = 4000;

    private final List<Instance> instances;
    private final List<String> classes;
    private final List<Instance.Column> columns;

    /** Features that never change, or that over a quarter of the instances lack, are left out. */
    Subject(List<Instance> instances) {
        this.instances = instances;
        classes = instances.stream().map(Instance::activity).distinct().sorted().toList();
        Map<String, Integer> widths = new TreeMap<>();
        instances.forEach(
                instance -> instance.features().forEach((sensor, values) -> widths.put(sensor, values.length)));
        columns = widths.entrySet().stream()
                .flatMap(sensor -> IntStream.range(0, sensor.getValue())
                        .mapToObj(index -> new Instance.Column(sensor.getKey(), index)))
                .filter(column -> {
                    DoubleSummaryStatistics values = values(instances, column);
                    return values.getMax() > values.getMin() && values.getCount() >= 0.75 * instances.size();
                })
                .toList();
    }

    int size() {
        return instances.size();
    }

    boolean suffices() {
        return instances.size() >= FEWEST_INSTANCES && classes.size() > 1 && columns.size() > 1;
    }

    /** Two different features, and each class dealt at random: half to train, a quarter each to adapt and to test. */
    Case draw(Trees trees, long seed) {
        Random random = new Random(seed);
        int first = random.nextInt(columns.size());
        Instance.Column old = columns.get(first);
        Instance.Column added = columns.get((first + 1 + random.nextInt(columns.size() - 1)) % columns.size());
        List<Instance> all = new ArrayList<>(instances);
        all.removeIf(instance -> Double.isNaN(instance.value(old) + instance.value(added)));
        Collections.shuffle(all, random);
        List<Instance> deck = all.stream()
                .limit(MOST_INSTANCES)
                .sorted(Comparator.comparing(Instance::activity))
                .toList();
        List<Instance> training = hand(deck, 0, 2, random);
        List<Instance> adapting = hand(deck, 1, 4, random);
        ToDoubleFunction<Instance> x = scaled(training, old);
        ToDoubleFunction<Instance> y = scaled(adapting, added);
        return new Case(
                trees,
                sample(training, x, y),
                sample(adapting, x, y),
                sample(hand(deck, 3, 4, random), x, y),
                classes.size(),
                random.nextLong());
    }

    private static List<Instance> hand(List<Instance> deck, int first, int step, Random random) {
        List<Instance> hand = new ArrayList<>();
        for (int i = first; i < deck.size(); i += step) {
            hand.add(deck.get(i));
        }
        Collections.shuffle(hand, random);
        return hand;
    }

    /** From 0 to 1 over the instances in which the feature is first seen. */
    private static ToDoubleFunction<Instance> scaled(List<Instance> seen, Instance.Column column) {
        DoubleSummaryStatistics values = values(seen, column);
        double range = values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
        return instance -> (instance.value(column) - values.getMin()) / range;
    }

    private static DoubleSummaryStatistics values(List<Instance> seen, Instance.Column column) {
        return seen.stream()
                .mapToDouble(instance -> instance.value(column))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private Sample sample(List<Instance> part, ToDoubleFunction<Instance> old, ToDoubleFunction<Instance> added) {
        return new Sample(
                part.stream()
                        .map(instance -> new double[] {old.applyAsDouble(instance)})
                        .toArray(double[][]::new),
                part.stream().mapToDouble(added).toArray(),
                part.stream()
                        .mapToInt(instance -> classes.indexOf(instance.activity()))
                        .toArray());
    }
}
