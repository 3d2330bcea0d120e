package org.sinew.platform.internal.dropins;

import java.nio.file.Path;
import org.osgi.framework.Bundle;

/** Where a bundle came from, which its location records. */
final class Origin {
    private static final String DROPPED = "dropin:";

    private Origin() {}

    static String location(Path jar) {
        return DROPPED + jar.toAbsolutePath().normalize();
    }

    static boolean isDropped(Bundle bundle) {
        return bundle.getLocation().startsWith(DROPPED);
    }

    /** The name of the jar, as the user knows it. */
    static String of(Bundle bundle) {
        return isDropped(bundle)
                ? Path.of(bundle.getLocation().substring(DROPPED.length()))
                        .getFileName()
                        .toString()
                : "Sinew";
    }
}
