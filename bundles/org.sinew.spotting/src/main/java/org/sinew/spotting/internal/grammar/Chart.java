package org.sinew.spotting.internal.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Earley's parser with forward and inner probabilities (Stolcke 1995), fed one event at a time. Left recursion and
 * cycles of single symbols are summed in closed form.
 */
final class Chart {
    private final Grammar grammar;
    private final List<Grammar.Rule> goals;
    private final List<Map<Item, Chances>> sets = new ArrayList<>();

    private record Item(Grammar.Rule rule, int dot, int origin) {
        boolean isComplete() {
            return dot == rule.right().length;
        }

        int expected() {
            return isComplete() ? -1 : rule.right()[dot];
        }

        Item advanced() {
            return new Item(rule, dot + 1, origin);
        }
    }

    private record Chances(double forward, double inner) {
        Chances plus(Chances other) {
            return new Chances(forward + other.forward, inner + other.inner);
        }

        Chances times(double factor) {
            return new Chances(forward * factor, inner * factor);
        }
    }

    /** The goals are equally likely beforehand. */
    Chart(Grammar grammar, List<Integer> symbols) {
        this.grammar = grammar;
        goals = symbols.stream()
                .map(symbol -> new Grammar.Rule(-1, new int[] {symbol}, 1))
                .toList();
        Map<Item, Chances> first = new LinkedHashMap<>();
        goals.forEach(goal -> first.put(new Item(goal, 0, 0), new Chances(1.0 / goals.size(), 1)));
        sets.add(first);
        predict(first);
    }

    /** Takes an event, and gives the chance that a goal begins with the events so far. At 0, nothing has changed. */
    double scan(int event) {
        Map<Item, Chances> set = new LinkedHashMap<>();
        latest().forEach((item, chances) -> {
            if (item.expected() == event) {
                set.put(item.advanced(), chances);
            }
        });
        double prefix = set.values().stream().mapToDouble(Chances::forward).sum();
        if (prefix > 0) {
            sets.add(set);
            complete(set);
            predict(set);
        }
        return prefix;
    }

    /** The chance that a goal gives exactly the events so far. */
    double chanceOf(int goal) {
        return latest().getOrDefault(new Item(goals.get(goal), 1, 0), new Chances(0, 0)).inner;
    }

    /** Whether any event could still follow. */
    boolean isOpen() {
        return !latest().keySet().stream().allMatch(Item::isComplete);
    }

    private Map<Item, Chances> latest() {
        return sets.get(sets.size() - 1);
    }

    private void predict(Map<Item, Chances> set) {
        double[] wanted = new double[grammar.composites()];
        set.forEach((item, chances) -> {
            for (int symbol = 0;
                    !item.isComplete() && grammar.hasRules(item.expected()) && symbol < wanted.length;
                    symbol++) {
                wanted[symbol] += chances.forward * grammar.leftCorner(item.expected(), symbol);
            }
        });
        for (int symbol = 0; symbol < wanted.length; symbol++) {
            for (Grammar.Rule rule : wanted[symbol] > 0 ? grammar.rules(symbol) : List.<Grammar.Rule>of()) {
                set.put(new Item(rule, 0, sets.size() - 1), new Chances(wanted[symbol] * rule.chance(), rule.chance()));
            }
        }
    }

    /** From the shortest completed stretch to the longest, so that each is whole before it is used. */
    private void complete(Map<Item, Chances> set) {
        double[][] done = new double[sets.size() - 1][grammar.composites()];
        set.forEach((item, chances) -> note(done, item, chances));
        for (int origin = done.length - 1; origin >= 0; origin--) {
            double[] inner = done[origin];
            int[] found = IntStream.range(0, inner.length)
                    .filter(symbol -> inner[symbol] > 0)
                    .toArray();
            for (Map.Entry<Item, Chances> waiting : found.length == 0
                    ? Set.<Map.Entry<Item, Chances>>of()
                    : sets.get(origin).entrySet()) {
                Item item = waiting.getKey();
                boolean unit = item.rule.left() >= 0 && item.rule.right().length == 1;
                if (!unit && !item.isComplete() && grammar.hasRules(item.expected())) {
                    double factor = IntStream.of(found)
                            .mapToDouble(symbol -> inner[symbol] * grammar.unit(item.expected(), symbol))
                            .sum();
                    if (factor > 0) {
                        set.merge(item.advanced(), waiting.getValue().times(factor), Chances::plus);
                        note(done, item.advanced(), waiting.getValue().times(factor));
                    }
                }
            }
        }
    }

    private static void note(double[][] done, Item item, Chances chances) {
        if (item.isComplete() && item.rule.left() >= 0) {
            done[item.origin][item.rule.left()] += chances.inner;
        }
    }
}
