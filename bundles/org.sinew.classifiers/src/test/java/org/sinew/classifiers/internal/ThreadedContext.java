package org.sinew.classifiers.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sinew.api.Context;

/** A context that really runs tasks side by side, and keeps the progress that it is told. */
record ThreadedContext(Record values, long seed, List<Double> reported) implements Context {
    ThreadedContext(Record values, long seed) {
        this(values, seed, Collections.synchronizedList(new ArrayList<>()));
    }

    @Override
    public <P extends Record> P parameters(Class<P> type) {
        return type.cast(values);
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        IntStream.range(0, count).parallel().forEach(task);
    }

    @Override
    public void progress(double fraction) {
        reported.add(fraction);
    }

    @Override
    public void warn(String message) {
        throw new AssertionError(message);
    }
}
