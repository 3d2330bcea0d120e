package org.sinew.workbench.internal.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Faults;

/**
 * Runs Eclipse's workbench on the calling thread. Sinew's own launcher has started the framework, so this stands in for
 * the product that Eclipse's launcher would describe.
 */
public final class Launch implements IApplicationContext {
    private static final String BUNDLE = "platform:/plugin/org.sinew.workbench/";
    private static final Map<String, String> BRANDING = Map.of(
            "applicationXMI", "org.sinew.workbench/Application.e4xmi",
            "applicationCSS", BUNDLE + "workbench.css",
            "lifeCycleURI", Frame.contribution(Startup.class),
            "persistState", "false",
            "clearPersistedState", "true");

    private final Desk desk;
    private final List<Path> files;
    private Runnable running = () -> {};

    private Launch(Desk desk, List<Path> files) {
        this.desk = desk;
        this.files = files;
    }

    /** Opens the display, or says what is missing. */
    public static void connect() {
        // Without this, SWT prints warnings on every desktop but GNOME and Xfce.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        Display.setAppName("Sinew");
        try {
            Display.getDefault();
        } catch (SWTError e) {
            String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
            throw new IllegalStateException(
                    "the workbench needs a display, but "
                            + (display.isEmpty() ? "DISPLAY is not set" : display + " cannot be opened")
                            + ".\nStart it on a desktop or through 'ssh -X', or install xvfb and use xvfb-run. The other commands need no display.",
                    e);
        }
    }

    public static void run(Catalogue catalogue, PlugIns plugIns, Path dropins, Path home, List<Path> files) {
        Display display = Display.getDefault();
        try (Desk desk = new Desk(catalogue, plugIns, dropins, home, work -> later(display, work))) {
            new E4Application().start(new Launch(desk, files));
        } catch (Exception e) {
            throw new IllegalStateException("the workbench failed: " + Faults.sentence(e), e);
        }
    }

    private static void later(Display display, Runnable work) {
        try {
            display.asyncExec(work);
        } catch (SWTException e) {
            if (!display.isDisposed()) {
                throw e;
            }
        }
    }

    static String icon(String name) {
        return BUNDLE + "icons/" + name + ".svg";
    }

    Desk desk() {
        return desk;
    }

    List<Path> files() {
        return files;
    }

    void whenRunning(Runnable work) {
        running = work;
    }

    @Override
    public void applicationRunning() {
        desk.window().execute(running);
    }

    @Override
    public Map<String, String[]> getArguments() {
        return Map.of(APPLICATION_ARGS, new String[0]);
    }

    @Override
    public @Nullable String getBrandingProperty(String key) {
        return BRANDING.get(key);
    }

    @Override
    public Bundle getBrandingBundle() {
        return FrameworkUtil.getBundle(Launch.class);
    }

    @Override
    public String getBrandingName() {
        return "Sinew";
    }

    @Override
    public String getBrandingDescription() {
        return "The Sinew workbench";
    }

    @Override
    public String getBrandingId() {
        return "org.sinew.workbench";
    }

    @Override
    public String getBrandingApplication() {
        return "org.eclipse.e4.ui.workbench.swt.E4Application";
    }

    @Override
    public void setResult(Object result, IApplication application) {
        throw new IllegalStateException("the workbench returns its result");
    }
}
