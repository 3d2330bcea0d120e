package org.sinew.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.workbench.internal.shell.Launch;

/**
 * What {@code sinew workbench} runs: it takes the folder of plug-ins and the files to open, and returns when the window
 * is closed. It names no class of SWT, which has none on a system that it does not support.
 */
@Component(property = "sinew.application=workbench")
public final class WorkbenchApplication implements BiConsumer<Path, List<Path>> {
    private final Catalogue catalogue;
    private final PlugIns plugIns;

    @Activate
    public WorkbenchApplication(@Reference Catalogue catalogue, @Reference PlugIns plugIns) {
        this.catalogue = catalogue;
        this.plugIns = plugIns;
    }

    @Override
    public void accept(Path dropins, List<Path> files) {
        try {
            Launch.connect();
        } catch (UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    "the workbench needs GTK 3, which is not installed.\n"
                            + "Install it with 'sudo apt install libgtk-3-0' or 'sudo dnf install gtk3'. The other commands work without it.",
                    e);
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException(
                    "the workbench does not run on " + System.getProperty("os.name") + " for "
                            + System.getProperty("os.arch")
                            + "; it needs Linux or macOS on x86-64 or ARM 64, or Windows on x86-64",
                    e);
        }
        String home =
                Objects.requireNonNullElse(System.getenv("SINEW_STATE"), System.getProperty("user.home") + "/.sinew");
        Launch.run(catalogue, plugIns, dropins, Path.of(home), files);
    }
}
