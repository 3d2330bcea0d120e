package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.tests.Workbench.Thing;

/** Prints times, and judges none. releng/benchmarks/workbench runs it; the test suite does not. */
class WorkbenchBenchmark {
    private static final int NODES = 200;
    private static final int COLUMNS = 10;

    @TempDir
    Path folder;

    @Test
    void dragging() throws IOException {
        String nodes = IntStream.range(0, NODES)
                .mapToObj(n -> "{\"id\": \"node-%d\", \"type\": %s, \"at\": [%d, %d]}"
                        .formatted(
                                n,
                                n == 0 ? "\"source\"" : "\"jerk\", \"from\": \"node-" + Math.max(0, n - COLUMNS) + "\"",
                                n % COLUMNS * 200,
                                n / COLUMNS * 72))
                .collect(Collectors.joining(",\n"));
        Files.writeString(folder.resolve("large.chain"), "{\"version\": 1, \"nodes\": [" + nodes + "]}");
        try (Screen screen = new Screen();
                Workbench bench = new Workbench(screen, folder, "large.chain")) {
            Thing canvas = bench.find("Canvas", "");
            bench.ask("track");
            // The middle of the canvas lies between two columns.
            drag(screen, bench, canvas.x() + 25, canvas.y() + 12, "one node, all in sight");
            screen.keys("ctrl+a");
            drag(screen, bench, canvas.x() + 25, canvas.y() + 12, "all nodes, all in sight");
            screen.keys("ctrl+equal ctrl+equal ctrl+equal");
            drag(screen, bench, canvas.x() + 45, canvas.y() + 18, "all nodes, at the least zoom with texts");
            screen.keys("ctrl+equal ctrl+equal ctrl+equal");
            drag(screen, bench, canvas.x() + 75, canvas.y() + 30, "all nodes, near their true size");
        }
    }

    private static void drag(Screen screen, Workbench bench, int x, int y, String what) {
        screen.xdotool("mousemove " + x + " " + y + " sleep 0.5 mousedown 1");
        String circle = IntStream.rangeClosed(1, 100)
                .mapToObj(step -> "mousemove " + Math.round(x + 60 * Math.sin(step * Math.PI / 50)) + " "
                        + Math.round(y + 60 - 60 * Math.cos(step * Math.PI / 50)) + " sleep 0.02")
                .collect(Collectors.joining(" "));
        screen.xdotool(circle);
        bench.ask("frames");
        screen.xdotool(circle + " " + circle + " " + circle);
        report(
                "Dragging " + what + ": a frame",
                bench.ask("frames").stream().map(Long::valueOf).toList());
        screen.xdotool("mousemove " + (x + 20) + " " + y + " sleep 0.1 mouseup 1");
        bench.find("Tab", "\\*large.chain");
        screen.keys("ctrl+z");
        bench.find("Tab", "large.chain");
    }

    @Test
    void plotting() throws IOException {
        try (Screen screen = new Screen();
                Workbench bench = new Workbench(screen, folder)) {
            screen.keys("ctrl+3");
            for (int n = 1; n <= 9; n++) {
                bench.click("Button", "Add sensor…");
                bench.awaitFocus("Add a sensor");
                screen.type("sim:?sensors=right-leg&rate=100&activities=running&subject=" + n + "\ts" + n);
                screen.keys("Return");
                bench.find("Row", "s" + n + "\\|online.*");
            }
            bench.ask("track");
            screen.xdotool("sleep 10");
            bench.ask("frames");
            int before = bench.ask("resources").size();
            List<Long> waits = new ArrayList<>();
            for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(30); end - System.nanoTime() > 0; ) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(23));
                long asked = System.nanoTime();
                bench.ask("nothing");
                waits.add(System.nanoTime() - asked);
            }
            report(
                    "Plotting nine sensors: a frame",
                    bench.ask("frames").stream().map(Long::valueOf).toList());
            report("Plotting nine sensors: the wait for the window's thread", waits);
            System.out.println("Plotting nine sensors: "
                    + (bench.ask("resources").size() - before) + " more SWT resources after 30 s; rates "
                    + bench.all("Row", "s\\d.*").stream()
                            .map(row -> row.text().split("\\|")[2])
                            .toList());
        }
    }

    private static void report(String what, List<Long> nanos) {
        double[] sorted =
                nanos.stream().mapToDouble(time -> time / 1e6).sorted().toArray();
        assertThat(sorted).as(what).hasSizeGreaterThan(50);
        System.out.printf(
                Locale.ROOT,
                "%s takes %.1f ms, 99th percentile %.1f ms, worst %.1f ms (%d times)%n",
                what,
                sorted[sorted.length / 2],
                sorted[(int) Math.ceil(sorted.length * 0.99) - 1],
                sorted[sorted.length - 1],
                sorted.length);
    }
}
