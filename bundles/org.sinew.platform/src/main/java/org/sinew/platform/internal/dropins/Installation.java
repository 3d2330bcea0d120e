package org.sinew.platform.internal.dropins;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.sinew.api.PlugIns.Change;
import org.sinew.api.PlugIns.Outcome;

/**
 * Keeps the framework in step with the jars of one folder. A plug-in runs whole or not at all, and those that do not
 * run are tried again whenever the folder changes, since another jar may be what they lacked or what was in their way.
 */
final class Installation {
    private static final Duration LONGEST_REFRESH = Duration.ofSeconds(30);

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final ComponentCheck components;
    private final SortedMap<Path, Slot> slots = new TreeMap<>();

    /** One file, and what became of it. */
    private static final class Slot {
        private final Jar jar;
        private final boolean replacesRunning;
        private @Nullable Bundle bundle;
        private String fault = "";
        private @Nullable Change told;

        Slot(Jar jar, boolean replacesRunning) {
            this.jar = jar;
            this.replacesRunning = replacesRunning;
        }

        boolean runs() {
            return told != null && fault.isEmpty();
        }

        /** Nothing if the listener knows already. */
        Optional<Change> news() {
            if (told != null
                    && (fault.isEmpty()
                            ? told.outcome() != Outcome.FAILED
                            : told.reason().equals(fault))) {
                return Optional.empty();
            }
            Outcome success = replacesRunning && told == null ? Outcome.UPDATED : Outcome.INSTALLED;
            told = fault.isEmpty()
                    ? new Change(jar.file(), success, jar.title())
                    : new Change(jar.file(), Outcome.FAILED, fault);
            return Optional.of(told);
        }
    }

    Installation(BundleContext context, ServiceComponentRuntime runtime) {
        this.context = context;
        wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        components = new ComponentCheck(context, runtime);
    }

    List<Change> apply(Folder.News news) {
        List<Change> changes = new ArrayList<>();
        List<Slot> leaving = new ArrayList<>();
        for (Path file : news.gone()) {
            Slot slot = requireNonNull(slots.remove(file));
            leaving.add(slot);
            if (slot.runs()) {
                changes.add(new Change(file, Outcome.REMOVED, slot.jar.title()));
            }
        }
        for (Jar jar : news.arrived()) {
            Slot old = slots.get(jar.file());
            if (old != null) {
                leaving.add(old);
            }
            slots.put(jar.file(), new Slot(jar, old != null && old.runs()));
        }
        uninstall(leaving);
        // Each step is done for all jars before the next, so that their order does not matter.
        slots.values().forEach(slot -> slot.fault = slot.bundle == null ? install(slot) : "");
        step(this::start);
        step(components::fault);
        for (Slot slot : slots.values()) {
            if (slot.bundle != null && !slot.fault.isEmpty()) {
                stop(slot.bundle);
            }
            slot.news().ifPresent(changes::add);
        }
        return changes;
    }

    void clear() {
        List<Slot> leaving = List.copyOf(slots.values());
        slots.clear();
        uninstall(leaving);
    }

    private void step(Function<Bundle, String> faultOf) {
        for (Slot slot : slots.values()) {
            if (slot.bundle != null && slot.fault.isEmpty()) {
                slot.fault = faultOf.apply(slot.bundle);
            }
        }
    }

    private String install(Slot slot) {
        if (!slot.jar.fault().isEmpty()) {
            return slot.jar.fault();
        }
        for (Bundle other : context.getBundles()) {
            if (slot.jar.clashesWith(other)) {
                return Origin.of(other) + " already holds " + other.getSymbolicName() + " " + other.getVersion()
                        + (Origin.isDropped(other) ? "; remove one of the two jars" : "; remove this jar");
            }
        }
        // Given a stream, the framework works on a copy, and the file stays free to be replaced.
        try (InputStream in = Files.newInputStream(slot.jar.file())) {
            slot.bundle = context.installBundle(Origin.location(slot.jar.file()), in);
            return "";
        } catch (BundleException | IOException e) {
            return e instanceof BundleException refusal && refusal.getType() == BundleException.MANIFEST_ERROR
                    ? Jar.wrongManifest(e)
                    : "it cannot be installed (" + Faults.root(e) + "); copy it again";
        }
    }

    private String start(Bundle bundle) {
        if (!wiring.resolveBundles(List.of(bundle))) {
            Optional<String> lack = Needs.unmet(bundle, context, wiring);
            if (lack.isPresent()) {
                return lack.get();
            }
        }
        if (isFragment(bundle)) {
            return bundle.getState() == Bundle.RESOLVED
                    ? ""
                    : "it is a fragment that cannot join its running host; start Sinew again";
        }
        try {
            // A lazy activation policy is ignored, so that a fault shows now and not in the middle of a session.
            bundle.start(Bundle.START_TRANSIENT);
            return "";
        } catch (BundleException e) {
            return e.getType() == BundleException.RESOLVE_ERROR
                    ? "it does not fit the bundles that are installed; embed the libraries that it needs. The framework says: "
                            + String.valueOf(e.getMessage())
                                    .replaceAll("\\s+", " ")
                                    .strip()
                    : "its activator failed: " + Faults.explain(Faults.root(e));
        }
    }

    /** Only a refresh lets go of a removed bundle's class loader, and unwires the bundles that used it. */
    private void uninstall(List<Slot> leaving) {
        List<Bundle> bundles =
                leaving.stream().flatMap(slot -> Stream.ofNullable(slot.bundle)).toList();
        if (bundles.isEmpty()) {
            return;
        }
        Collection<Bundle> affected = wiring.getDependencyClosure(bundles);
        slots.values().stream()
                .flatMap(slot -> Stream.ofNullable(slot.bundle))
                .filter(affected::contains)
                .forEach(Installation::stop);
        for (Bundle bundle : bundles) {
            stop(bundle);
            quietly(bundle::uninstall);
        }
        CountDownLatch refreshed = new CountDownLatch(1);
        wiring.refreshBundles(bundles, event -> refreshed.countDown());
        try {
            // If a plug-in hangs, the others are better served late than never.
            refreshed.await(LONGEST_REFRESH.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void stop(Bundle bundle) {
        if (bundle.getState() == Bundle.ACTIVE) {
            quietly(() -> bundle.stop(Bundle.STOP_TRANSIENT));
        }
    }

    private static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    private interface Ending {
        void run() throws BundleException;
    }

    private static void quietly(Ending ending) {
        try {
            ending.run();
        } catch (BundleException | IllegalStateException e) {
            // A bundle stops even if its activator throws, and one that is gone already needs no more.
            return;
        }
    }
}
