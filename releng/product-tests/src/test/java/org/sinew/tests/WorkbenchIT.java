package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Product.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.tests.Workbench.Thing;

class WorkbenchIT {
    private static final String WEARER = "activities=lying,walking,running&rate=20";

    @TempDir
    Path folder;

    @Test
    void chainIsDrawnSavedTrainedAndWatchedWhileAPlugInArrives() throws IOException, InterruptedException {
        try (Screen screen = new Screen();
                Workbench bench = new Workbench(screen, folder)) {
            draw(screen, bench);
            screen.keys("ctrl+s");
            bench.chooseFile("Save the chain", folder.resolve("drawn.chain"));
            bench.find("Tab", "drawn.chain");
            Tables.twoPeople(folder, "sit", "walk");
            assertThat(sinew(folder, "evaluate drawn.chain data --json").json())
                    .containsEntry("windows", 60)
                    .containsEntry("accuracy", 1.0);

            train(screen, bench);
            monitor(screen, bench);

            screen.keys("ctrl+1");
            bench.fill("Search components", "acme");
            bench.find("Label", "Nothing matches.");
            PlugInJars.coin(folder.resolve("dropins/coin.jar"));
            bench.find("Item", "Acme coin");
            bench.click("Tab", "Plug-ins");
            bench.find("Row", "coin.jar\\|active.*");
            Files.delete(folder.resolve("dropins/coin.jar"));
            bench.awaitNo("Item", "Acme coin");
            screen.keys("ctrl+q");
            assertThat(bench.status()).isZero();
        }
    }

    private static void draw(Screen screen, Workbench bench) {
        bench.click("Button", "New chain");
        Thing canvas = bench.find("Canvas", "");
        List<String> names = List.of("Sensors", "Sliding window", "Features", "Join features", "Random forest");
        IntUnaryOperator y = node -> canvas.top() + 70 + 80 * node;
        for (int n = 0; n < names.size(); n++) {
            bench.fill(n == 0 ? "Search components" : names.get(n - 1), names.get(n));
            Thing item = bench.find("Item", names.get(n));
            screen.drag(item.x(), item.y(), canvas.x(), y.applyAsInt(n));
            bench.find("Label", names.get(n));
        }
        bench.find("Tab", "Problems \\(4\\)");
        // A signal does not fit the features, so the first of these wires is refused.
        for (int[] wire : new int[][] {{0, 2}, {0, 1}, {1, 2}, {2, 3}}) {
            screen.drag(canvas.x(), y.applyAsInt(wire[0]) + 22, canvas.x() + 30, y.applyAsInt(wire[1]));
        }
        bench.find("Tab", "Problems \\(1\\)");
        screen.drag(canvas.x(), y.applyAsInt(4) - 22, canvas.x(), y.applyAsInt(3) + 22);
        bench.find("Tab", "Problems");

        bench.click(canvas.x() - 40, y.applyAsInt(1));
        bench.fill("5s", "two");
        bench.click(canvas.left() + 20, canvas.top() + 20);
        bench.find("Label", "The chain");
        bench.click("Row", "window\\|parameter 'length': 'two' is not a duration.*");
        bench.fill("two", "2s");
        screen.keys("Return");
        bench.find("Tab", "Problems");
        screen.keys("ctrl+z");
        bench.find("Text", "two");
        screen.keys("ctrl+shift+z");
        bench.find("Text", "2s");

        screen.drag(canvas.left() + 20, y.applyAsInt(3) - 10, canvas.x(), y.applyAsInt(4));
        bench.find("Label", "2 nodes are selected.");
        screen.keys("ctrl+c ctrl+v");
        bench.find("Row", "join-2\\|nothing is wired.*");
        screen.keys("Delete ctrl+l");
        bench.find("Tab", "Problems");
        bench.click("Text", names.get(4));
        screen.keys("ctrl+a BackSpace");
    }

    private static void train(Screen screen, Workbench bench) {
        screen.keys("ctrl+2");
        bench.fill("A folder.*", "sim:?subjects=2000");
        bench.click("Button", "Evaluate");
        bench.click("Button", "Cancel");
        bench.find("Label", "Cancelled.");
        bench.fill("sim:.*", "sim:?subjects=3&sensors=torso,left-leg&" + WEARER);
        bench.click("Button", "Evaluate");
        bench.find("Label", "Accuracy .*");
        bench.find("Row", "walking\\|.*%.*");
        bench.click("Button", "Train");
        bench.find("Label", "Trained drawn.chain .* 540 windows.*");
        bench.click("Button", "Run live");
    }

    private static void addSensor(Screen screen, Workbench bench, String address) {
        bench.click("Button", "Add sensor…");
        bench.awaitFocus("Add a sensor");
        screen.type(address);
        bench.find("Text", Pattern.quote(address));
        screen.keys("Return");
        bench.awaitNo("Shell", "Add a sensor");
    }

    private void monitor(Screen screen, Workbench bench) throws IOException {
        addSensor(screen, bench, "sim:?speed=5&sensors=torso,left-leg&" + WEARER);
        bench.click("Row", "left-leg\\|online\\|.*used.*");
        bench.click("Button", "Remove");
        bench.find("Row", "left-leg\\|ended.*");
        bench.find("Row", "torso\\|online\\|.*used.*");
        addSensor(screen, bench, "sim:?speed=5&sensors=left-leg&" + WEARER);
        bench.find("Row", "left-leg\\|online\\|.*used.*");

        bench.click("Tab", "Record");
        bench.fill("the model's.*", "cooking");
        bench.click("Button", "Record…");
        bench.chooseFile("Record to", folder.resolve("live.sinew"));
        bench.find("Label", "Recording to .*");
        screen.keys("1");
        bench.click("Tab", "Events");
        bench.find("Text", ".*left-leg is ended: detached.*Label: cooking.*");
        bench.click("Tab", "Record");
        bench.click("Button", "Stop recording");
        bench.find("Button", "Record…");
        assertThat(sinew(folder, "inspect live.sinew --json").json().get("labels"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .contains("cooking");

        bench.ask("track");
        AtomicInteger frames = new AtomicInteger();
        bench.await(
                "a hundred frames", () -> frames.addAndGet(bench.ask("frames").size()) > 100);
        assertThat(bench.ask("resources"))
                .as("graphics that a hundred frames left behind")
                .hasSizeLessThan(5);
    }

    @Test
    void newcomerIsAdoptedAndRolledBackInTheMonitor() throws IOException {
        sinew(folder, "train forest sim:?sensors=torso&" + WEARER + " -o torso.model")
                .text();
        try (Screen screen = new Screen();
                Workbench bench = new Workbench(screen, folder, "torso.model")) {
            bench.find("Label", "Stopped: torso.model");
            addSensor(screen, bench, "sim:?speed=200&sensors=torso,left-leg&" + WEARER);
            bench.click("Tab", "New sensors.*");
            bench.find("Row", "left-leg\\|adopted.*");
            bench.click("Button", "Roll back");
            bench.find("Row", "left-leg\\|rolled-back.*");
        }
    }

    @Test
    void brokenFileIsLeftAloneAndUnsavedWorkSurvivesACrash() throws IOException, InterruptedException {
        String odd =
                "{\"version\": 1, \"nodes\": [\n{\"type\": \"source\"},\n{\"type\": \"acme\", \"from\": \"source\", \"parameters\": {\"gain\": 3}}]}";
        Files.writeString(folder.resolve("odd.chain"), odd);
        Files.writeString(folder.resolve("broken.chain"), odd.replace("3}", "3"));
        try (Screen screen = new Screen()) {
            try (Workbench bench = new Workbench(screen, folder, "broken.chain", "odd.chain")) {
                bench.find("Label", "broken.chain line 3.*");
                bench.click("Button", "&?OK");
                bench.click("Row", "acme\\|there is no node type.*");
                bench.fill("3", "4");
                screen.keys("Return");
                bench.find("Tab", "\\*odd.chain");
                screen.keys("ctrl+q");
                bench.find("Label", "Save the changes to odd.chain\\?");
                bench.click("Button", "Cancel");
                bench.awaitNo("Label", "Save the changes.*");
            }
            assertThat(folder.resolve("odd.chain")).hasContent(odd);
            try (Workbench bench = new Workbench(screen, folder)) {
                bench.find("Label", ".*Unsaved changes to odd.chain.*");
                bench.click("Button", "&?OK");
                bench.awaitFocus("Sinew");
                screen.keys("ctrl+w");
                bench.click("Button", "Save");
                bench.find("Link", ".*odd.chain.*");
                screen.keys("ctrl+q");
                assertThat(bench.status()).isZero();
            }
        }
        assertThat(folder.resolve("odd.chain"))
                .content()
                .contains("\"type\": \"acme\", \"from\": \"source\", \"parameters\": {\"gain\": 4}");
        assertThat(folder.resolve("broken.chain")).hasContent(odd.replace("3}", "3"));
        assertThat(folder.resolve("state/recovery")).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayOrGtkItSaysWhatIsMissing() {
        ProcessBuilder builder = Product.command(folder, "workbench");
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));

        Product.Result result = Product.run(builder);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("sinew: the workbench needs (a display|GTK 3)")
                .containsIgnoringCase("install")
                .doesNotContain("\tat ");
    }
}
