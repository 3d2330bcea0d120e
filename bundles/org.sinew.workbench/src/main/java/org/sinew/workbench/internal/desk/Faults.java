package org.sinew.workbench.internal.desk;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Failures in words. */
public final class Faults {
    private Faults() {}

    public static String sentence(Throwable fault) {
        String text;
        if (fault instanceof NoSuchFileException absent) {
            text = absent.getFile() + " does not exist";
        } else if (fault instanceof AccessDeniedException denied) {
            text = denied.getFile() + ": permission denied";
        } else if (fault instanceof OutOfMemoryError) {
            text = "out of memory; start Sinew with more, as in SINEW_JAVA_OPTS=-Xmx8g";
        } else {
            text = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
        }
        return text;
    }
}
