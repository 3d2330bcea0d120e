package org.sinew.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Starts every jar in the product's {@code plugins} folder and runs the command line, which is a service.
 *
 * <p>The framework's storage is a fresh temporary folder. A kept one saves little time, and would need a writable
 * installation, a lock against other Sinews, and care after each upgrade.
 */
public final class Launcher {
    private static final int INTERRUPTED = 130;
    private static final String APPLICATION = "(sinew.application=cli)";

    private static final String WORKBENCH = "workbench";
    private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

    private Launcher() {}

    public static void main(String[] arguments) {
        int status;
        try {
            Path jar = Path.of(Launcher.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            System.getProperties()
                    .putIfAbsent(
                            "sinew.dropins",
                            jar.resolveSibling("../dropins").normalize().toString());
            List<Path> folders =
                    new ArrayList<>(List.of(jar.resolveSibling("../plugins").normalize()));
            // Eclipse's user interface would more than double the start of every other command.
            if (List.of(arguments).contains(WORKBENCH)) {
                folders.add(jar.resolveSibling("../" + WORKBENCH).normalize());
            }
            status = run(start(folders), arguments);
        } catch (IOException | BundleException | InvalidSyntaxException | URISyntaxException e) {
            System.err.println("sinew: cannot start: " + (e instanceof BundleException ? e.getMessage() : e));
            status = 1;
        }
        STATUS.complete(status);
        System.exit(status);
    }

    private static BundleContext start(List<Path> folders) throws IOException, BundleException {
        Path storage = Files.createTempDirectory("sinew-");
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow(() -> new BundleException("there is no OSGi framework in lib/"))
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        // Nothing in the storage is used again, so Equinox need not save its state there on a timer.
                        "eclipse.stateSaveDelayInterval",
                        "-1",
                        "osgi.locking",
                        "none",
                        "osgi.instance.area",
                        storage.resolve("workspace").toString(),
                        "eclipse.application.launchDefault",
                        "false"));
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(main, framework, storage), "sinew-shutdown"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        for (Path folder : folders) {
            start(context, folder);
        }
        return context;
    }

    private static void start(BundleContext context, Path folder) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                bundles.add(install(context, file));
            }
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
        }
    }

    /**
     * In place, except that Eclipse cannot read the workbench's style sheet from a jar whose path holds a per cent
     * sign.
     */
    private static Bundle install(BundleContext context, Path jar) throws IOException, BundleException {
        if (jar.endsWith("org.sinew.workbench.jar")) {
            return context.installBundle(WORKBENCH, Files.newInputStream(jar));
        }
        // Equinox takes what follows "file:" as a plain path, without decoding it.
        return context.installBundle("reference:file:" + jar.toAbsolutePath());
    }

    private static int run(BundleContext context, String[] arguments) throws InvalidSyntaxException, BundleException {
        ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), APPLICATION);
        if (found == null) {
            throw new BundleException("the command line's bundle is missing from plugins/");
        }
        @SuppressWarnings("unchecked") // The service property stands for the type argument.
        ToIntFunction<String[]> application = (ToIntFunction<String[]>) context.getService(found[0]);
        return application.applyAsInt(arguments);
    }

    /** Ctrl-C interrupts the command, which gets some seconds to finish its files and choose the exit status. */
    private static void shutDown(Thread main, Framework framework, Path storage) {
        if (STATUS.isDone()) {
            stop(framework, storage);
            return;
        }
        main.interrupt();
        int status = STATUS.completeOnTimeout(INTERRUPTED, 8, TimeUnit.SECONDS).join();
        stop(framework, storage);
        Runtime.getRuntime().halt(status);
    }

    private static void stop(Framework framework, Path storage) {
        try {
            framework.stop();
            framework.waitForStop(5000);
            try (Stream<Path> files = Files.walk(storage)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (BundleException | IOException | UncheckedIOException e) {
            System.err.println("warning: cannot tidy up " + storage + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
