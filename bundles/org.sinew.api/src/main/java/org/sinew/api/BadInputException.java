package org.sinew.api;

import org.jspecify.annotations.Nullable;

/**
 * A fault that the user can mend: in data, a chain, a parameter or a model. The message names the place and the mend,
 * and is shown without a stack trace. The engine adds the node and lane to what a component throws.
 */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
