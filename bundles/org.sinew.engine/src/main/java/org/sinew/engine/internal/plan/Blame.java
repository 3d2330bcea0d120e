package org.sinew.engine.internal.plan;

import java.util.concurrent.CancellationException;
import org.sinew.api.BadInputException;

/** Names the node in a failure once, although the failure then passes through every node upstream. */
public final class Blame {
    private Blame() {}

    private interface Placed {
        boolean pastJoin();
    }

    /** Whether a failure came from a node that serves all sensors. */
    public static boolean isPastJoin(RuntimeException failure) {
        return failure instanceof Placed placed && placed.pastJoin();
    }

    static RuntimeException on(String place, boolean pastJoin, Throwable thrown) {
        if (thrown instanceof Placed || thrown instanceof CancellationException) {
            return (RuntimeException) thrown;
        }
        return thrown instanceof BadInputException
                ? new Refusal(place + ": " + thrown.getMessage(), pastJoin, thrown)
                : new Failure(place + " failed: " + thrown, pastJoin, thrown);
    }

    private static final class Refusal extends BadInputException implements Placed {
        private static final long serialVersionUID = 1L;

        private final boolean pastJoin;

        Refusal(String message, boolean pastJoin, Throwable cause) {
            super(message, cause);
            this.pastJoin = pastJoin;
        }

        @Override
        public boolean pastJoin() {
            return pastJoin;
        }
    }

    private static final class Failure extends IllegalStateException implements Placed {
        private static final long serialVersionUID = 1L;

        private final boolean pastJoin;

        Failure(String message, boolean pastJoin, Throwable cause) {
            super(message, cause);
            this.pastJoin = pastJoin;
        }

        @Override
        public boolean pastJoin() {
            return pastJoin;
        }
    }
}
