package org.sinew.signal.internal.toolbox;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;

/**
 * Parses arithmetic. The result can read the row that it is given and call the functions below, and nothing else. A
 * comparison gives 1 or 0, and whatever touches a missing value is missing.
 */
final class Expression {
    private static final int LONGEST = 10_000;
    private static final int DEEPEST = 100;
    private static final int MOST_TERMS = 1000;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*|\\[([^\\]]+)]|\\$(\\d{1,4})");

    /** From the loosest binding to the tightest; in each level, a longer symbol stands before its own start. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("<=", ">=", "==", "!=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            Map.entry("abs", Math::abs),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("round", x -> Math.floor(x + 0.5)),
            Map.entry("sign", Math::signum));
    private static final Map<String, DoubleBinaryOperator> OF_TWO =
            Map.of("min", Math::min, "max", Math::max, "atan2", StrictMath::atan2, "hypot", StrictMath::hypot);

    private final String text;
    private final ToIntFunction<String> variables;
    private int at;
    private int depth;
    private int terms;

    /** A value worked out from a row. */
    @FunctionalInterface
    interface Term {
        double of(double[] row);
    }

    /** With the place in the row of each name, which throws {@link BadInputException} for an unknown one. */
    Expression(String text, ToIntFunction<String> variables) {
        if (text.length() > LONGEST) {
            throw new BadInputException("an expression has at most " + LONGEST + " characters");
        }
        this.text = text;
        this.variables = variables;
    }

    Term whole() {
        Term term = level(0);
        requireEnd();
        return term;
    }

    /** {@code NAME = EXPRESSION}, any number of times, with semicolons between. */
    Map<String, Term> assignments() {
        Map<String, Term> all = new LinkedHashMap<>();
        do {
            if (atEnd() && !all.isEmpty()) {
                break;
            }
            Matcher name = match(NAME);
            if (name == null || name.group(2) != null || all.containsKey(assigned(name))) {
                throw fault("a new channel's name belongs here, as in speed = sqrt(a^2 + b^2)");
            }
            at = name.end();
            expect("=");
            all.put(assigned(name), level(0));
        } while (take(";"));
        requireEnd();
        return all;
    }

    private static String assigned(Matcher name) {
        return Objects.requireNonNullElse(name.group(1), name.group()).toLowerCase(Locale.ROOT);
    }

    private Term level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Term term = level(level + 1);
        for (Optional<String> symbol = operator(level); symbol.isPresent(); symbol = operator(level)) {
            term = binary(operation(symbol.get()), term, level(level + 1));
        }
        return term;
    }

    private Optional<String> operator(int level) {
        for (String symbol : LEVELS.get(level)) {
            if (take(symbol)) {
                return Optional.of(symbol);
            }
        }
        return Optional.empty();
    }

    private static DoubleBinaryOperator operation(String symbol) {
        return switch (symbol) {
            case "+" -> Double::sum;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> (a, b) -> a / b;
            case "%" -> (a, b) -> a % b;
            case "<" -> (a, b) -> truth(a < b);
            case ">" -> (a, b) -> truth(a > b);
            case "<=" -> (a, b) -> truth(a <= b);
            case ">=" -> (a, b) -> truth(a >= b);
            case "==" -> (a, b) -> truth(a == b);
            case "!=" -> (a, b) -> truth(a != b);
            case "&&" -> (a, b) -> truth(a != 0 && b != 0);
            default -> (a, b) -> truth(a != 0 || b != 0);
        };
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static Term binary(DoubleBinaryOperator operation, Term left, Term right) {
        return row -> {
            double a = left.of(row);
            double b = right.of(row);
            return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operation.applyAsDouble(a, b);
        };
    }

    /** A power binds more tightly than a sign before it, and groups to the right. */
    private Term signed() {
        if (++depth > DEEPEST || ++terms > MOST_TERMS) {
            throw fault("it is nested more than " + DEEPEST + " deep, or has more than " + MOST_TERMS + " terms");
        }
        Term term;
        if (take("-")) {
            Term inner = signed();
            term = row -> -inner.of(row);
        } else {
            Term base = atom();
            term = take("^") ? binary(StrictMath::pow, base, signed()) : base;
        }
        depth--;
        return term;
    }

    private Term atom() {
        if (take("(")) {
            Term inner = level(0);
            expect(")");
            return inner;
        }
        Matcher number = match(NUMBER);
        if (number != null) {
            at = number.end();
            double value = Double.parseDouble(number.group());
            return row -> value;
        }
        Matcher name = match(NAME);
        if (name == null) {
            throw fault(atEnd() ? "it ends where a value belongs" : "a number, a channel or a bracket belongs here");
        } else if (text.substring(name.end()).stripLeading().startsWith("(")) {
            return call(name);
        } else if (name.group().equals("pi")) {
            at = name.end();
            return row -> Math.PI;
        }
        try {
            int index = variables.applyAsInt(Stream.of(name.group(1), name.group(2), name.group())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow());
            at = name.end();
            return row -> row[index];
        } catch (BadInputException e) {
            throw fault(e.getMessage());
        }
    }

    private Term call(Matcher name) {
        DoubleUnaryOperator ofOne = OF_ONE.get(name.group());
        DoubleBinaryOperator ofTwo = OF_TWO.get(name.group());
        if (ofOne == null && ofTwo == null) {
            throw fault("there is no function '" + name.group() + "'; there are "
                    + Stream.concat(OF_ONE.keySet().stream(), OF_TWO.keySet().stream())
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        at = name.end();
        expect("(");
        Term first = level(0);
        if (ofOne != null) {
            expect(")");
            return row -> ofOne.applyAsDouble(first.of(row));
        }
        expect(",");
        Term second = level(0);
        expect(")");
        return binary(requireNonNull(ofTwo), first, second);
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = atEnd() ? null : pattern.matcher(text).region(at, text.length());
        return matcher != null && matcher.lookingAt() ? matcher : null;
    }

    private boolean atEnd() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    private boolean take(String symbol) {
        boolean there = !atEnd() && text.startsWith(symbol, at);
        at += there ? symbol.length() : 0;
        return there;
    }

    private void expect(String symbol) {
        if (!take(symbol)) {
            throw fault("'" + symbol + "' belongs here");
        }
    }

    private void requireEnd() {
        if (!atEnd()) {
            throw fault("an operator belongs here, not '" + text.charAt(at) + "'");
        }
    }

    private BadInputException fault(String problem) {
        return new BadInputException("at character " + (at + 1) + " of '"
                + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "': " + problem);
    }
}
