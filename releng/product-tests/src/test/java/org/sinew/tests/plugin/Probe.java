package org.sinew.tests.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A plug-in that is a test's eyes in the workbench: it tells what is on the screen, and gives no input. It answers each
 * line from the test with some lines and an empty one.
 */
public class Probe implements BundleActivator {
    private final List<String> lines = new ArrayList<>();
    private final List<String> frames = new ArrayList<>();
    private long frameBegan;
    private long moving;

    @Override
    public void start(BundleContext context) throws IOException {
        Socket socket = new Socket("127.0.0.1", Integer.getInteger("probe.port"));
        Thread thread = new Thread(() -> serve(socket, Display.getDefault()), "probe");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void stop(BundleContext context) {}

    private void serve(Socket socket, Display display) {
        try (socket) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String question = line;
                lines.clear();
                display.syncExec(() -> answer(question, display));
                socket.getOutputStream()
                        .write((lines.stream().map(text -> text + "\n").collect(Collectors.joining()) + "\n")
                                .getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | org.eclipse.swt.SWTException closed) {
            // The test sees the end of the stream.
        }
    }

    private void answer(String question, Display display) {
        switch (question) {
            case "widgets" -> Stream.of(display.getShells()).forEach(this::describe);
            case "track" -> {
                display.setTracking(true);
                display.addFilter(SWT.Paint, this::time);
                display.addFilter(SWT.MouseMove, this::time);
            }
            case "resources" ->
                Stream.of(display.getDeviceData().objects)
                        .map(resource -> resource.getClass().getSimpleName())
                        .filter(name -> !name.equals("Color"))
                        .forEach(lines::add);

            case "frames" -> {
                lines.addAll(frames);
                frames.clear();
            }
            default -> {}
        }
    }

    /** A frame is a canvas's painting until the X server has done it, and the handling of the mouse since the last. */
    private void time(Event event) {
        frameBegan = System.nanoTime();
        if (event.widget.getClass() == Canvas.class && event.widget.getData("timed") == null) {
            event.widget.setData("timed", true);
            Listener moved = end -> moving += System.nanoTime() - frameBegan;
            event.widget.addListener(SWT.MouseMove, moved);
            event.widget.addListener(SWT.Paint, end -> {
                end.display.getCursorLocation();
                frames.add(Long.toString(System.nanoTime() - frameBegan + moving));
                moving = 0;
            });
        }
    }

    private void describe(Control control) {
        if (!control.isVisible()) {
            return;
        }
        Point size = control.getSize();
        add(control, control.getClass().getSimpleName(), text(control), new Rectangle(0, 0, size.x, size.y));
        if (control instanceof CTabFolder folder) {
            Stream.of(folder.getItems()).forEach(tab -> add(control, "Tab", tab.getText(), tab.getBounds()));
        } else if (control instanceof Table table) {
            Stream.of(table.getItems())
                    .forEach(row -> add(
                            control,
                            "Row",
                            IntStream.range(0, table.getColumnCount())
                                    .mapToObj(row::getText)
                                    .collect(Collectors.joining("|")),
                            row.getBounds(0)));
        } else if (control instanceof Tree tree) {
            for (TreeItem group : tree.getItems()) {
                Stream.of(group.getItems()).forEach(item -> add(control, "Item", item.getText(), item.getBounds()));
            }
        }
        if (control instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(this::describe);
        }
    }

    private static String text(Control control) {
        if (control instanceof Text text) {
            return text.getText().isEmpty() ? text.getMessage() : text.getText();
        } else if (control instanceof Button button) {
            return button.getText();
        } else if (control instanceof Combo combo) {
            return combo.getText();
        } else if (control instanceof Link link) {
            return link.getText();
        }
        return control instanceof Label label ? label.getText() : control instanceof Shell shell ? shell.getText() : "";
    }

    private void add(Control control, String kind, String text, Rectangle box) {
        // A search field that has been hidden gives the place of its icon for its own.
        Point corner = control instanceof Text
                ? control.getParent().toDisplay(control.getLocation())
                : control.toDisplay(box.x, box.y);
        lines.add(String.join(
                "\t",
                kind,
                text.replaceAll("\\s", " "),
                corner.x + "",
                corner.y + "",
                box.width + "",
                box.height + "",
                control.isEnabled() + ""));
    }
}
