package org.sinew.workbench.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.sinew.api.BadInputException;
import org.sinew.engine.ComponentInfo;
import org.sinew.model.Node;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Toolbox;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Edits;
import org.sinew.workbench.internal.document.Spot;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** The canvas of one document, and the commands that act on it. */
public final class Board {
    private static final double ZOOM_STEP = 1.2;

    private final Desk desk;
    private final Document document;
    private final Edits edits;
    private final Canvas canvas;
    private final Viewport viewport = new Viewport();
    private Gesture gesture = Gesture.NONE;
    private boolean fitted;

    Board(Composite parent, Desk desk, Document document) {
        this.desk = desk;
        this.document = document;
        edits = new Edits(document);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        Widgets.follow(canvas, desk.changed(), canvas::redraw);
        Widgets.follow(canvas, document.selected(), canvas::redraw);
    }

    Canvas canvas() {
        return canvas;
    }

    Viewport viewport() {
        return viewport;
    }

    Edits edits() {
        return edits;
    }

    Toolbox toolbox() {
        return desk.toolbox();
    }

    public Document document() {
        return document;
    }

    Geometry geometry() {
        return new Geometry(document, new Spot(0, 0));
    }

    Gesture gesture() {
        return gesture;
    }

    void show(Gesture next) {
        gesture = next;
        canvas.redraw();
    }

    /** The node's problems and note. */
    String about(Node node) {
        List<String> lines = new ArrayList<>(desk.problems(document, node));
        lines.add(node.getNote());
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    private void paint(GC gc) {
        Rectangle client = canvas.getClientArea();
        if (!fitted && client.height > 100) {
            fitted = true;
            frame();
        }
        gc.setBackground(Look.PAPER);
        gc.fillRectangle(client);
        if (document.chain().getNodes().isEmpty()) {
            String text = "Drag Sensors here from the palette, and then what should follow.";
            gc.setForeground(Look.FAINT);
            Point size = gc.stringExtent(text);
            gc.drawString(text, (client.width - size.x) / 2, (client.height - size.y) / 2, true);
        }
        viewport.through(
                gc, new Painter(gc, desk, document, gesture, viewport.visible(client), viewport.zoom())::paint);
    }

    private void frame() {
        Rectangle client = canvas.getClientArea();
        geometry()
                .bounds(document.chain().getNodes())
                .ifPresentOrElse(
                        bounds -> viewport.fit(bounds, client),
                        () -> viewport.pan((client.width - Spot.NODE_WIDTH) / 2, 48));
    }

    public void fit() {
        if (!document.chain().getNodes().isEmpty()) {
            frame();
            canvas.redraw();
        }
    }

    /** By some steps; out, if they are negative. */
    public void zoom(int steps) {
        zoomAt(canvas.getSize().x / 2, canvas.getSize().y / 2, steps);
    }

    void zoomAt(int x, int y, int steps) {
        viewport.zoomAt(x, y, Math.pow(ZOOM_STEP, steps));
        canvas.redraw();
    }

    public void arrange() {
        edits.arrange();
        fit();
    }

    public void reveal(Node node) {
        document.select(List.of(node));
        revealSelection();
    }

    private void revealSelection() {
        geometry().bounds(document.selection()).ifPresent(box -> viewport.reveal(box, canvas.getClientArea()));
        canvas.redraw();
    }

    public void selectAll() {
        document.select(document.chain().getNodes());
    }

    public void delete() {
        document.selectedWire().ifPresentOrElse(edits::disconnect, () -> edits.delete(document.selection()));
    }

    public void copy() {
        if (!document.selection().isEmpty()) {
            Clipboard clipboard = new Clipboard(canvas.getDisplay());
            clipboard.setContents(
                    new Object[] {edits.copy(document.selection())}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    public void cut() {
        copy();
        edits.delete(document.selection());
    }

    public void paste() {
        Clipboard clipboard = new Clipboard(canvas.getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (!(content instanceof String text) || !text.stripLeading().startsWith("{")) {
            throw new BadInputException("The clipboard holds no nodes.");
        }
        edits.paste(text);
        revealSelection();
    }

    /** Adds a node under the selected one, and wires the two if they fit. */
    void append(ComponentInfo type) {
        Optional<Node> above = document.selection().stream().reduce((first, last) -> last);
        add(
                type,
                edits.spotBelow(above),
                above.filter(node -> takes(type, node)).stream().toList());
        revealSelection();
    }

    boolean takes(ComponentInfo type, Node input) {
        return toolbox()
                .ports(input)
                .filter(out -> type.ports().orElseThrow().accepts().contains(out.gives()))
                .isPresent();
    }

    /** Nodes are named as in the presets, so that {@code --set window.length} works on a drawn chain too. */
    void add(ComponentInfo type, Spot spot, List<Node> inputs) {
        String id = switch (type.kind()) {
            case "segmenter" -> "window";
            case "classifier", "fusion", "smoother" -> type.kind();
            default -> type.id().equals("source") ? "sensors" : type.id();
        };
        edits.add(type.id(), id, spot, inputs);
    }
}
