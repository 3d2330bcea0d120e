package org.sinew.formats.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What there is to say about how a table was read. */
final class Remarks {
    private final Consumer<String> warnings;
    private final Set<String> notes = new LinkedHashSet<>();

    Remarks(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** For {@code inspect} alone. It names no file, so that a folder of like tables has it once. */
    void note(String assumption) {
        notes.add(assumption);
    }

    /** An assumption that may well be wrong, which every command warns of. */
    void doubt(String assumption) {
        note(assumption);
        warn(assumption);
    }

    void warn(String message) {
        warnings.accept(message);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
