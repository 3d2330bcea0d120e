package org.sinew.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Runs a contract's tests by hand, so that a test can expect some of them to fail. */
final class Verdict {
    private Verdict() {}

    /** The names of the tests that fail. */
    static Set<String> of(ComponentContract<?> contract) {
        Set<String> failed = new TreeSet<>();
        for (Method method : contract.getClass().getMethods()) {
            if (method.isAnnotationPresent(Test.class)) {
                try {
                    method.invoke(contract);
                } catch (InvocationTargetException e) {
                    failed.add(method.getName());
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return failed;
    }
}
