package org.sinew.engine;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that recordings can be written in. Features can be written in the first two. */
public enum FileForm {
    CSV,
    ARFF,

    /** A labelled series for each bout, as sktime and aeon read them. */
    TS,

    /** Sinew's own recordings, which keep every sensor's clock. */
    SINEW;

    /** The form whose ending a name has, before any {@code .gz}. */
    public static Optional<FileForm> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return Stream.of(values()).filter(form -> name.endsWith("." + form)).findFirst();
    }

    /** Its files' ending, without the point. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
