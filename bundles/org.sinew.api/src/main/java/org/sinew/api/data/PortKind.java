package org.sinew.api.data;

import java.util.Locale;

/** What a wire carries. */
public enum PortKind {
    SIGNAL,
    WINDOWS,
    FEATURES,
    DECISIONS,
    EVENTS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
