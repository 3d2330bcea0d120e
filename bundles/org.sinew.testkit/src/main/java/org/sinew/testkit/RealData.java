package org.sinew.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the public recordings that some tests need, in the folder named by {@code SINEW_DATA}. */
public final class RealData {
    private RealData() {}

    /** The data set's folder. Without it the test is skipped, or fails if {@code CI} is {@code true}. */
    public static Path folder(String name) {
        String root = System.getenv("SINEW_DATA");
        Path folder = Path.of(root == null ? "" : root, name);
        require(root != null && Files.exists(folder), "set SINEW_DATA to a folder that holds " + name);
        return folder;
    }

    /** Skips the test if something that it needs is absent, or fails it if {@code CI} is {@code true}. */
    public static void require(boolean present, String mend) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(mend);
        }
        if (!present) {
            System.err.println("Test skipped: " + mend);
            Assumptions.abort(mend);
        }
    }
}
