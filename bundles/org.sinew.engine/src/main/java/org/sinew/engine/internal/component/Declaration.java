package org.sinew.engine.internal.component;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.api.Part;
import org.sinew.engine.ComponentInfo;

/**
 * One declared parameter, and how its text becomes a value.
 *
 * @param item the class of a single value; for a part, the interface that the component implements
 */
record Declaration(String name, Parameter declared, Class<?> item, boolean list, boolean part) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Map<Class<?>, String> WORDS = Map.ofEntries(
            Map.entry(boolean.class, "boolean"),
            Map.entry(Boolean.class, "boolean"),
            Map.entry(int.class, "integer"),
            Map.entry(Integer.class, "integer"),
            Map.entry(OptionalInt.class, "integer"),
            Map.entry(long.class, "integer"),
            Map.entry(Long.class, "integer"),
            Map.entry(double.class, "number"),
            Map.entry(Double.class, "number"),
            Map.entry(OptionalDouble.class, "number"),
            Map.entry(String.class, "text"),
            Map.entry(Duration.class, "duration"));

    static List<Declaration> all(Class<? extends Record> parameters) {
        return Stream.of(parameters.getRecordComponents()).map(Declaration::of).toList();
    }

    private static Declaration of(RecordComponent field) {
        Parameter declared = field.getAnnotation(Parameter.class);
        boolean list = field.getType() == List.class;
        Type type = list ? argument(field.getGenericType()) : field.getGenericType();
        boolean part = type instanceof ParameterizedType generic && generic.getRawType() == Part.class;
        if (declared != null
                && (part ? argument(type) : type) instanceof Class<?> item
                && (part || item.isEnum() || WORDS.containsKey(item))) {
            return new Declaration(Names.hyphenated(field.getName()), declared, item, list, part);
        }
        throw new IllegalStateException(field.getDeclaringRecord().getName() + "." + field.getName()
                + " needs @Parameter and one of the types that it lists");
    }

    private static Type argument(Type type) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Object.class;
    }

    private String word() {
        return part ? Kind.wordFor(item) : WORDS.getOrDefault(item, "choice");
    }

    private boolean mayBeEmpty() {
        return list || item == String.class || item == OptionalInt.class || item == OptionalDouble.class;
    }

    private List<String> constants() {
        return item.isEnum()
                ? Stream.of(item.getEnumConstants())
                        .map(constant -> Names.hyphenated(((Enum<?>) constant).name()))
                        .toList()
                : List.of();
    }

    ComponentInfo.ParameterInfo info(Components components) {
        return new ComponentInfo.ParameterInfo(
                name,
                declared.help(),
                word(),
                list,
                declared.byDefault().isEmpty() && !mayBeEmpty(),
                declared.byDefault(),
                declared.unit(),
                declared.min(),
                declared.max(),
                part ? List.copyOf(components.of(item).keySet()) : constants());
    }

    /** The value of one item that is not a part. */
    Object parse(String written) {
        String text = written.strip();
        if (item == String.class) {
            return written;
        } else if (text.isEmpty() && !list && mayBeEmpty()) {
            return item == OptionalInt.class ? OptionalInt.empty() : OptionalDouble.empty();
        } else if (text.isEmpty()) {
            throw new BadInputException("a value is needed");
        }
        return switch (word()) {
            case "boolean" -> truth(text);
            case "integer" -> integer(text);
            case "number" -> item == OptionalDouble.class ? OptionalDouble.of(number(text)) : (Object) number(text);
            case "duration" -> duration(text);
            default -> choice(text);
        };
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException("'" + text + "' is not true or false");
        };
    }

    private Object integer(String text) {
        if (!text.matches("[-+]?\\d{1,18}")) {
            throw new BadInputException("'" + text + "' is not a whole number");
        }
        long value = Long.parseLong(text);
        checkRange((double) value, text, "");
        if (item == long.class || item == Long.class) {
            return value;
        } else if (value != (int) value) {
            throw new BadInputException(text + " is too large");
        }
        return item == OptionalInt.class ? OptionalInt.of((int) value) : (Object) (int) value;
    }

    /** A number may be followed by its declared unit: {@code 20Hz}. */
    private double number(String text) {
        int digits = text.length() - declared.unit().length();
        String bare = text.regionMatches(
                        true, digits, declared.unit(), 0, declared.unit().length())
                ? text.substring(0, digits).strip()
                : text;
        if (!NUMBER.matcher(bare).matches() || Double.isInfinite(Double.parseDouble(bare))) {
            throw new BadInputException("'" + text + "' is not a number such as 2 or 0.5");
        }
        checkRange(Double.parseDouble(bare), text, declared.unit().isEmpty() ? "" : " " + declared.unit());
        return Double.parseDouble(bare);
    }

    private Duration duration(String text) {
        Duration value = Durations.parse(text);
        checkRange(value.toNanos() / 1e9, text, "s");
        return value;
    }

    private Object choice(String text) {
        int index = constants().indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new BadInputException("'" + text + "' is not one of " + String.join(", ", constants()));
        }
        return item.getEnumConstants()[index];
    }

    private void checkRange(double value, String text, String unit) {
        if (value < declared.min() || value > declared.max()) {
            boolean low = value < declared.min();
            String bound = BigDecimal.valueOf(low ? declared.min() : declared.max())
                    .stripTrailingZeros()
                    .toPlainString();
            throw new BadInputException(
                    text + (low ? " is below the least value, " : " is above the greatest value, ") + bound + unit);
        }
    }
}
