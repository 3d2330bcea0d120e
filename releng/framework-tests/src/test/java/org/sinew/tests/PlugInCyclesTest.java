package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.sinew.api.Catalogue;
import org.sinew.api.PlugIns;
import org.sinew.api.PlugIns.Outcome;
import org.sinew.api.data.Decision;
import org.sinew.engine.SensorStatus;
import org.sinew.engine.SensorStatus.State;
import org.sinew.engine.Session;
import org.sinew.engine.SessionListener;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;

class PlugInCyclesTest {
    private static final int CYCLES = 100;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
    private final BlockingQueue<SensorStatus> statuses = new LinkedBlockingQueue<>();
    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

    @InjectService
    PlugIns plugIns;

    @InjectService
    Catalogue catalogue;

    @Test
    void driverThatComesAndGoesInOneSessionLeavesNoThreadAndNoClassLoader(@TempDir Path folder) throws Exception {
        SessionListener listener = new SessionListener() {
            @Override
            public void decision(Decision decision) {}

            @Override
            public void status(SensorStatus status) {
                statuses.add(status);
            }
        };
        try (Closeable watch = plugIns.watch(folder, change -> outcomes.add(change.outcome()));
                Session session = Sinew.of(catalogue).start(SessionOptions.DEFAULT, listener)) {
            session.attach("wrist", "example:?rate=500");
            // The framework starts some threads of its own on first use, and keeps them.
            cycle(folder);
            // Only their numbers: the first driver's thread may still be ending, and would hold its class loader.
            Set<Long> before = Thread.getAllStackTraces().keySet().stream()
                    .map(Thread::getId)
                    .collect(Collectors.toSet());

            for (int cycle = 1; cycle < CYCLES; cycle++) {
                cycle(folder);
            }

            assertThat(loaders).hasSize(CYCLES);
            awaitNone(
                    "new threads",
                    () -> Thread.getAllStackTraces().keySet().stream()
                            .filter(thread -> !before.contains(thread.getId()))
                            .map(Thread::getName)
                            .toList());
            awaitNone(
                    "cycles whose class loader is still held",
                    () -> IntStream.range(0, CYCLES)
                            .filter(cycle -> !loaders.get(cycle).refersTo(null))
                            .boxed()
                            .toList());
            assertThat(session.await(Duration.ZERO)).as("the session has ended").isFalse();
        }
    }

    private void cycle(Path folder) throws Exception {
        Path jar = Files.copy(
                Path.of(FrameworkUtil.getBundle(getClass()).getBundleContext().getProperty("example.driver")),
                folder.resolve("example.jar"));
        assertThat(outcomes.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isEqualTo(Outcome.INSTALLED);
        catalogue.components().stream()
                .map(Object::getClass)
                .filter(type -> type.getSimpleName().equals("ExampleDriver"))
                .forEach(type -> loaders.add(new WeakReference<>(type.getClassLoader())));
        await(State.ONLINE);

        Files.delete(jar);
        assertThat(outcomes.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isEqualTo(Outcome.REMOVED);
        assertThat(await(State.LOST).reason()).contains("plug-in was removed");
    }

    private SensorStatus await(State state) throws InterruptedException {
        while (true) {
            SensorStatus status = statuses.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(status).as("%s in cycle %d", state, loaders.size()).isNotNull();
            assertThat(status.state()).as(status.reason()).isNotEqualTo(State.FAILED);
            if (status.state() == state) {
                return status;
            }
        }
    }

    private static void awaitNone(String what, Supplier<List<?>> left) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!left.get().isEmpty() && end - System.nanoTime() > 0) {
            System.gc();
            TimeUnit.MILLISECONDS.sleep(200);
        }
        assertThat(left.get()).as(what).isEmpty();
    }
}
