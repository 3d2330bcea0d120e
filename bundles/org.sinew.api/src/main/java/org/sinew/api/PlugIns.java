package org.sinew.api;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Installs plug-ins from a folder. The platform offers this as a service; there is none on a plain class path. */
@ProviderType
public interface PlugIns {
    /**
     * Starts the jars in a folder before it returns, and then follows the folder until the result is closed: a jar that
     * is added, replaced or removed is installed, updated or uninstalled. The folder need not exist yet. Closing
     * uninstalls them all.
     *
     * @param changes hears what became of each jar
     */
    Closeable watch(Path folder, Consumer<Change> changes);

    /**
     * What became of a jar.
     *
     * @param reason in plain words if it failed; otherwise the bundle's name and version
     */
    record Change(Path jar, Outcome outcome, String reason) {}

    /** How a change ended. */
    enum Outcome {
        INSTALLED,
        UPDATED,
        REMOVED,
        FAILED
    }
}
