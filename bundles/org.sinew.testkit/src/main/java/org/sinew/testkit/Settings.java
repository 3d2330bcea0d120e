package org.sinew.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Describe;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.api.Part;

/** Makes a component's parameters from text, as the engine does. A fault in a declaration fails the test. */
final class Settings {
    private final Map<String, String> given;
    private final List<?> parts;
    private final Set<String> used = new HashSet<>();

    private Settings(Map<String, String> given, List<?> parts) {
        this.given = given;
        this.parts = parts;
    }

    static TestContext bind(Object component, Map<String, String> given, List<?> parts) {
        Settings settings = new Settings(given, parts);
        TestContext context = settings.context(component, "");
        for (String name : given.keySet()) {
            assertTrue(settings.used.contains(name), "there is no parameter '" + name + "'");
        }
        return context;
    }

    static Describe describe(Object component) {
        Describe about = component.getClass().getAnnotation(Describe.class);
        if (about == null) {
            throw new AssertionError(component.getClass().getName() + " needs @Describe");
        }
        return about;
    }

    /** Checks one declaration and its default. */
    static void check(RecordComponent field) {
        Parameter declared = declared(field);
        String name = field.getName();
        assertFalse(declared.help().isBlank(), "parameter '" + name + "' needs a help text");
        assertTrue(declared.min() <= declared.max(), "parameter '" + name + "' has a min above its max");
        if (!isPart(item(field))) {
            parser(field);
            if (!declared.byDefault().isEmpty()) {
                texts(field, declared.byDefault()).forEach(text -> parse(field, text));
            }
        }
    }

    private TestContext context(Object component, String prefix) {
        Class<? extends Record> type = describe(component).parameters();
        RecordComponent[] fields = type.getRecordComponents();
        Object[] values = Stream.of(fields).map(field -> value(field, prefix)).toArray();
        try {
            Constructor<? extends Record> constructor = type.getDeclaredConstructor(
                    Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return TestContext.of(constructor.newInstance(values));
        } catch (InvocationTargetException e) {
            throw new AssertionError(type.getName() + " refuses its values: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + type.getName(), e);
        }
    }

    private Object value(RecordComponent field, String prefix) {
        String name = prefix + hyphenated(field.getName());
        used.add(name);
        List<Object> values = texts(
                        field, given.getOrDefault(name, declared(field).byDefault()))
                .stream()
                .map(text -> isPart(item(field)) ? part(field, text, prefix) : parse(field, text))
                .toList();
        return field.getType() == List.class ? values : values.get(0);
    }

    private Object part(RecordComponent field, String id, String prefix) {
        Class<?> type = (Class<?>) argument(item(field));
        Object part = parts.stream()
                .filter(other -> type.isInstance(other) && describe(other).id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("parameter '" + field.getName() + "' needs the component '" + id
                        + "'; return it from parts()"));
        return new Part<>(part, context(part, prefix + id + "."));
    }

    private static List<String> texts(RecordComponent field, String text) {
        return field.getType() != List.class
                ? List.of(text)
                : Stream.of(text.split(","))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    private static Object parse(RecordComponent field, String text) {
        try {
            return parser(field).apply(text);
        } catch (IllegalArgumentException | BadInputException e) {
            throw new AssertionError(
                    "parameter '" + field.getName() + "' "
                            + (text.isEmpty()
                                    ? "has no default, so the test must set it"
                                    : "cannot be '" + text + "': " + e.getMessage()),
                    e);
        }
    }

    private static Function<String, Object> parser(RecordComponent field) {
        Parameter declared = declared(field);
        Function<String, Integer> integer = text -> inRange(Integer.valueOf(text), declared);
        Function<String, Double> number = text -> inRange(
                Double.valueOf(text.replaceFirst("(?i)\\s*" + Pattern.quote(declared.unit()) + "$", "")), declared);
        if (item(field) instanceof Class<?> type && type.isEnum()) {
            return text -> Stream.of(type.getEnumConstants())
                    .filter(constant -> hyphenated(((Enum<?>) constant).name()).equals(hyphenated(text)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("there is no such choice"));
        }
        return switch (item(field).getTypeName()) {
            case "java.lang.String" -> text -> text;
            case "boolean", "java.lang.Boolean" -> Settings::truth;
            case "int", "java.lang.Integer" -> integer::apply;
            case "long", "java.lang.Long" -> text -> inRange(Long.valueOf(text), declared);
            case "double", "java.lang.Double" -> number::apply;
            case "java.util.OptionalInt" ->
                text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(integer.apply(text));
            case "java.util.OptionalDouble" ->
                text -> text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number.apply(text));
            case "java.time.Duration" -> text -> duration(text, declared);
            default ->
                throw new AssertionError(
                        "parameter '" + field.getName() + "' must have one of the types that @Parameter lists");
        };
    }

    private static Duration duration(String text, Parameter declared) {
        Duration duration = Durations.parse(text);
        inRange(duration.toNanos() / 1e9, declared);
        return duration;
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("it is not true or false");
        };
    }

    private static <N extends Number> N inRange(N value, Parameter declared) {
        if (!(value.doubleValue() >= declared.min() && value.doubleValue() <= declared.max())) {
            throw new IllegalArgumentException("it runs from " + declared.min() + " to " + declared.max());
        }
        return value;
    }

    private static Parameter declared(RecordComponent field) {
        Parameter declared = field.getAnnotation(Parameter.class);
        if (declared == null) {
            throw new AssertionError("parameter '" + field.getName() + "' needs @Parameter");
        }
        return declared;
    }

    private static Type item(RecordComponent field) {
        return field.getType() == List.class ? argument(field.getGenericType()) : field.getGenericType();
    }

    private static boolean isPart(Type type) {
        return type instanceof ParameterizedType generic
                && generic.getRawType() == Part.class
                && argument(type) instanceof Class;
    }

    private static Type argument(Type type) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : Object.class;
    }

    private static String hyphenated(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }
}
