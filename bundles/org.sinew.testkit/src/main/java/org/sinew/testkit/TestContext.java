package org.sinew.testkit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import org.sinew.api.Context;
import org.sinew.api.Describe;

/** A context with given parameters. It runs tasks last to first, which shows up a dependence on their order. */
public final class TestContext implements Context {
    private final Record parameters;
    private final long seed;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private TestContext(Record parameters, long seed) {
        this.parameters = parameters;
        this.seed = seed;
    }

    public static TestContext of(Record parameters) {
        return new TestContext(parameters, 1);
    }

    /** For a component without parameters. */
    public static TestContext empty() {
        return of(new Describe.NoParameters());
    }

    public TestContext withSeed(long newSeed) {
        return new TestContext(parameters, newSeed);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public <P extends Record> P parameters(Class<P> type) {
        return type.cast(parameters);
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        for (int i = count - 1; i >= 0; i--) {
            task.accept(i);
        }
    }

    @Override
    public void progress(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new AssertionError("progress runs from 0 to 1, but was " + fraction);
        }
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
