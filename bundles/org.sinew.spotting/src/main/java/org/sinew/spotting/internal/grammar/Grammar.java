package org.sinew.spotting.internal.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sinew.api.BadInputException;

/**
 * Rules such as {@code meal -> prepare eat [0.7] | eat}. A symbol that has no rule is the name of an event. Symbols are
 * numbered, those with rules first.
 */
final class Grammar {
    private static final int MOST_SYMBOLS = 200;
    private static final int MOST_RULES = 2000;
    private static final Pattern TOKEN = Pattern.compile("->|[|;]|\\[([^\\]]*)]?|(?:(?!->)[^\\s|;\\[\\]])+|\\S");

    private final List<String> symbols = new ArrayList<>();
    private final List<List<Rule>> rules = new ArrayList<>();
    private final double[][] leftCorners;
    private final double[][] units;

    /** Rules are equal only if they are the same. */
    record Rule(int left, int[] right, double chance) {}

    private record Written(String left, List<String> right, double chance, String place) {}

    /** Each line holds rules, with semicolons between them. */
    Grammar(List<String> lines) {
        List<Written> written = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            parse(lines.get(line), "rule " + (line + 1) + ", character ", written);
        }
        Map<String, List<Written>> byLeft =
                written.stream().collect(Collectors.groupingBy(Written::left, LinkedHashMap::new, Collectors.toList()));
        if (written.isEmpty() || written.size() > MOST_RULES || byLeft.size() > MOST_SYMBOLS) {
            throw new BadInputException("a grammar has from 1 to " + MOST_RULES + " alternatives, for at most "
                    + MOST_SYMBOLS + " symbols");
        }
        symbols.addAll(byLeft.keySet());
        written.stream()
                .flatMap(rule -> rule.right.stream())
                .distinct()
                .filter(name -> !byLeft.containsKey(name))
                .forEach(symbols::add);
        byLeft.values().forEach(own -> rules.add(numbered(own)));
        requireEnding(byLeft);
        leftCorners = closure(rule -> true);
        units = closure(rule -> rule.right.length == 1);
    }

    private static void parse(String line, String place, List<Written> written) {
        Deque<MatchResult> tokens = TOKEN.matcher(line).results().collect(Collectors.toCollection(ArrayDeque::new));
        Supplier<String> here = () ->
                place + (tokens.isEmpty() ? line.length() + 1 : tokens.element().start() + 1);
        Predicate<String> take =
                form -> !tokens.isEmpty() && tokens.element().group().matches(form) && tokens.poll() != null;
        Supplier<Optional<String>> symbol = () -> Optional.ofNullable(tokens.peek())
                .map(MatchResult::group)
                .filter(any -> take.test("(?!->)[^|;\\[\\]]+"));
        while (!tokens.isEmpty()) {
            String left = symbol.get()
                    .orElseThrow(() ->
                            new BadInputException(here.get() + ": a rule begins with a name, as in meal -> cook eat"));
            if (!take.test("->")) {
                throw new BadInputException(here.get() + ": '->' belongs here");
            }
            do {
                String at = here.get();
                List<String> right = Stream.generate(symbol)
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .toList();
                if (right.isEmpty()) {
                    throw new BadInputException(at + ": a name belongs here; an alternative cannot be empty");
                }
                boolean stated = !tokens.isEmpty() && tokens.element().group().startsWith("[");
                written.add(new Written(left, right, stated ? chance(here.get(), tokens.remove()) : Double.NaN, at));
            } while (take.test("\\|"));
            if (!tokens.isEmpty() && !take.test(";")) {
                throw new BadInputException(here.get() + ": '|' or ';' belongs here");
            }
        }
    }

    private static double chance(String place, MatchResult token) {
        double chance =
                token.group().matches("\\[\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*]") ? Double.parseDouble(token.group(1)) : 0;
        if (chance <= 0 || chance > 1) {
            throw new BadInputException(place + ": a probability above 0 and up to 1 belongs here, as in [0.7]");
        }
        return chance;
    }

    /** Alternatives without a probability share what the others leave. */
    private List<Rule> numbered(List<Written> own) {
        double left = 1
                - own.stream()
                        .mapToDouble(Written::chance)
                        .filter(Double::isFinite)
                        .sum();
        long open = own.stream().filter(rule -> Double.isNaN(rule.chance)).count();
        if (open == 0 ? Math.abs(left) > 0.011 : left <= 1e-9) {
            throw new BadInputException(
                    own.get(0).place + ": the probabilities of '" + own.get(0).left + "' must add up to 1");
        }
        return own.stream()
                .map(rule -> new Rule(
                        symbols.indexOf(rule.left),
                        rule.right.stream().mapToInt(symbols::indexOf).toArray(),
                        Double.isNaN(rule.chance)
                                ? left / (double) open
                                : open == 0 ? rule.chance / (1 - left) : rule.chance))
                .toList();
    }

    private void requireEnding(Map<String, List<Written>> byLeft) {
        Set<String> endless = new LinkedHashSet<>(byLeft.keySet());
        boolean shrinking = true;
        while (shrinking) {
            Set<String> before = Set.copyOf(endless);
            shrinking = endless.removeIf(name -> byLeft.getOrDefault(name, List.of()).stream()
                    .anyMatch(rule -> Collections.disjoint(rule.right, before)));
        }
        endless.stream().findFirst().map(byLeft::get).ifPresent(own -> {
            throw new BadInputException(own.get(0).place + ": '" + own.get(0).left
                    + "' never ends in events; give it an alternative that does");
        });
    }

    /**
     * Stolcke's R: the chance, summed over all chains of these rules, of getting from one symbol to another at the
     * left.
     */
    private double[][] closure(Predicate<Rule> counted) {
        RealMatrix rest = MatrixUtils.createRealIdentityMatrix(rules.size());
        rules.stream()
                .flatMap(List::stream)
                .filter(counted)
                .filter(rule -> hasRules(rule.right[0]))
                .forEach(rule -> rest.addToEntry(rule.left, rule.right[0], -rule.chance));
        double[][] sums = new LUDecomposition(rest, 0).getSolver().getInverse().getData();
        if (!Stream.of(sums).flatMapToDouble(Arrays::stream).allMatch(sum -> Math.abs(sum) < 1e12)) {
            throw new BadInputException("the probability of leaving a recursion is too small to work with; raise it");
        }
        Stream.of(sums).forEach(row -> Arrays.setAll(row, to -> row[to] < 1e-12 ? 0 : row[to]));
        return sums;
    }

    /** A symbol's number, or -1. */
    int number(String name) {
        return symbols.indexOf(name);
    }

    String name(int symbol) {
        return symbols.get(symbol);
    }

    int composites() {
        return rules.size();
    }

    boolean hasRules(int symbol) {
        return symbol < rules.size();
    }

    List<Rule> rules(int symbol) {
        return rules.get(symbol);
    }

    double leftCorner(int from, int to) {
        return leftCorners[from][to];
    }

    double unit(int from, int to) {
        return units[from][to];
    }
}
