package org.sinew.engine.internal.train;

import java.util.function.Predicate;

/**
 * One round of a split. Its sides are rules, so they also divide the windows of another length. A window may be on
 * neither side; only separate test data has rules that both take all.
 */
record Fold(String name, int repeat, Predicate<Trace.Sample> test, Predicate<Trace.Sample> training) {
    static Fold holding(String name, int repeat, Predicate<Trace.Sample> test) {
        return new Fold(name, repeat, test, test.negate());
    }
}
