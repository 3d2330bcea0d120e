package org.sinew.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.api.Describe;
import org.sinew.api.Part;

/**
 * The tests that every component must pass. Extend {@link DriverContract}, {@link FeatureContract},
 * {@link ClassifierContract} or {@link FusionContract}, or this class for any other kind.
 */
public abstract class ComponentContract<T> {
    protected ComponentContract() {}

    /** Makes the component under test. */
    protected abstract T component();

    /** Parameters as a user would type them, where the defaults will not do. */
    protected Map<String, String> settings() {
        return Map.of();
    }

    /** The components that its {@link Part} parameters name. */
    protected List<?> parts() {
        return List.of();
    }

    /** A context with the settings and the defaults. */
    protected final TestContext context() {
        return Settings.bind(component(), settings(), parts());
    }

    @Test
    public void isDescribed() {
        Describe about = Settings.describe(component());
        assertTrue(
                about.id().matches("[a-z][a-z0-9]*([-.][a-z0-9]+)*"),
                "an id is in lower case, with hyphens, unlike '" + about.id() + "'");
        assertFalse(about.name().isBlank(), "it needs a name");
        assertFalse(about.help().isBlank(), "it needs a help text");
    }

    @Test
    public void declaresItsParameters() {
        Stream.of(Settings.describe(component()).parameters().getRecordComponents())
                .forEach(Settings::check);
    }

    @Test
    public void canBeMadeByTheFramework() {
        Class<?> type = component().getClass();
        assertTrue(Modifier.isPublic(type.getModifiers()), "the class must be public");
        assertDoesNotThrow(
                () -> type.getConstructor().newInstance(), "it needs a public constructor without arguments");
    }

    @Test
    public void hasOnlyFinalFields() {
        for (Class<?> type = component().getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                assertTrue(
                        field.isSynthetic() || Modifier.isFinal(field.getModifiers()),
                        "one instance serves all threads, so it cannot keep state in the field '" + field.getName()
                                + "'");
            }
        }
    }

    /** Fails unless the results for the cases from 0 up are the same on several threads at once as they are alone. */
    static void assertSameOnManyThreads(int cases, IntFunction<double[]> result) throws InterruptedException {
        List<double[]> alone = IntStream.range(0, cases).mapToObj(result).toList();
        int threads = 4;
        List<Callable<Boolean>> tasks = IntStream.range(0, threads)
                .<Callable<Boolean>>mapToObj(thread -> () -> IntStream.range(thread, thread + 200)
                        .allMatch(turn -> Arrays.equals(alone.get(turn % cases), result.apply(turn % cases))))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Boolean> same : pool.invokeAll(tasks)) {
                assertTrue(same.get(), "results change when several threads call it at once; share no scratch arrays");
            }
        } catch (ExecutionException e) {
            throw new AssertionError("it fails when several threads call it at once", e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /** Fails unless there are so many values, none negative, that sum to 1. */
    static void assertShares(double[] shares, int count, String what) {
        String shown = what + " " + Arrays.toString(shares);
        assertEquals(count, shares.length, "the number of " + shown);
        assertTrue(DoubleStream.of(shares).allMatch(share -> share >= 0), shown + " must be numbers, and not negative");
        assertEquals(1, DoubleStream.of(shares).sum(), 1e-6, "the sum of the " + shown);
    }
}
