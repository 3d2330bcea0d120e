package org.sinew.engine.internal.plan;

import java.util.concurrent.CancellationException;
import org.sinew.api.BadInputException;

/** Names the node in a failure once, although the failure then passes through every node upstream. */
public final class Blame {
    private Blame() {}

    private interface Placed {}

    static RuntimeException on(String place, Throwable thrown) {
        if (thrown instanceof Placed || thrown instanceof CancellationException) {
            return (RuntimeException) thrown;
        }
        return thrown instanceof BadInputException
                ? new Refusal(place + ": " + thrown.getMessage(), thrown)
                : new Failure(place + " failed: " + thrown, thrown);
    }

    private static final class Refusal extends BadInputException implements Placed {
        private static final long serialVersionUID = 1L;

        Refusal(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private static final class Failure extends IllegalStateException implements Placed {
        private static final long serialVersionUID = 1L;

        Failure(String message, Throwable cause) {
            super(message, cause);
        }
    }
}
