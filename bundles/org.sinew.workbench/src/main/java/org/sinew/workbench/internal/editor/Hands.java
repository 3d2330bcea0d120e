package org.sinew.workbench.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.sinew.api.stage.Ports;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Spot;
import org.sinew.workbench.internal.document.Wire;
import org.sinew.workbench.internal.ui.Widgets;

/** Turns the mouse and the plain keys on a board into gestures and edits. */
final class Hands {
    private static final int GRID = 4;
    private static final int SCROLL = 16;

    private final Board board;
    private final Canvas canvas;
    private final Document document;
    private boolean spaceDown;

    Hands(Board board) {
        this.board = board;
        canvas = board.canvas();
        document = board.document();
    }

    void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> Widgets.attempt(canvas, () -> release(event)));
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != SWT.SPACE);
        canvas.addListener(SWT.FocusOut, event -> spaceDown = false);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(board.geometry()
                        .nodeAt(spot(event))
                        .map(board::about)
                        .filter(text -> !text.isEmpty())
                        .map(Widgets::plain)
                        .orElse(null)));
        canvas.addListener(SWT.MenuDetect, this::menu);
        DropTarget target = new DropTarget(canvas, DND.DROP_COPY | DND.DROP_MOVE);
        target.setTransfer(TextTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void drop(DropTargetEvent event) {
                Point at = canvas.toControl(event.x, event.y);
                board.toolbox().nodeTypes().stream()
                        .filter(type -> type.id().equals(event.data))
                        .findFirst()
                        .ifPresent(type -> Widgets.attempt(
                                canvas,
                                () -> board.add(type, centredAt(board.viewport().spot(at.x, at.y)), List.of())));
                canvas.setFocus();
            }
        });
    }

    private Spot spot(Event event) {
        return board.viewport().spot(event.x, event.y);
    }

    private static Spot centredAt(Spot spot) {
        return new Spot(snapped(spot.x() - Spot.NODE_WIDTH / 2), snapped(spot.y() - Spot.NODE_HEIGHT / 2));
    }

    private static int snapped(int value) {
        return Math.round((float) value / GRID) * GRID;
    }

    private void press(Event event) {
        canvas.setFocus();
        canvas.setToolTipText(null);
        if (event.button == 2 || (event.button == 1 && spaceDown)) {
            board.show(new Gesture.Panning(event.x, event.y));
        } else if (event.button == 1) {
            Spot spot = spot(event);
            board.show(wiring(spot, true)
                    .or(() -> wiring(spot, false))
                    .orElseGet(() -> select(spot, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0)));
        }
    }

    private Optional<Gesture> wiring(Spot spot, boolean output) {
        return board.geometry()
                .portAt(spot, output)
                .filter(node -> board.toolbox()
                        .ports(node)
                        .filter(ports -> output || !ports.isSource())
                        .isPresent())
                .map(node -> new Gesture.Wiring(
                        node,
                        output,
                        document.chain().getNodes().stream()
                                .filter(other -> (output ? new Wire(node, other) : new Wire(other, node))
                                        .fits(board.toolbox()::ports))
                                .collect(Collectors.toSet()),
                        spot));
    }

    private Gesture select(Spot spot, boolean adding) {
        Optional<Node> hit = board.geometry().nodeAt(spot);
        Set<Node> selection = new LinkedHashSet<>(document.selection());
        if (hit.isPresent()) {
            if (adding && !selection.remove(hit.get())) {
                selection.add(hit.get());
            }
            document.select(adding || selection.contains(hit.get()) ? selection : Set.of(hit.get()));
            return new Gesture.Moving(spot, new Spot(0, 0));
        }
        Optional<Wire> wire = board.geometry().wireAt(spot);
        if (wire.isPresent()) {
            document.select(wire.get());
            return Gesture.NONE;
        }
        return new Gesture.Lasso(spot, spot, adding ? selection : Set.of());
    }

    private void move(Event event) {
        Gesture gesture = board.gesture();
        Spot spot = spot(event);
        if (gesture instanceof Gesture.Moving moving) {
            board.show(new Gesture.Moving(
                    moving.from(),
                    new Spot(
                            snapped(spot.x() - moving.from().x()),
                            snapped(spot.y() - moving.from().y()))));
        } else if (gesture instanceof Gesture.Panning panning) {
            board.viewport().pan(event.x - panning.x(), event.y - panning.y());
            board.show(new Gesture.Panning(event.x, event.y));
        } else if (gesture instanceof Gesture.Lasso lasso) {
            board.show(new Gesture.Lasso(lasso.from(), spot, lasso.kept()));
        } else if (gesture instanceof Gesture.Wiring wiring) {
            Spot end = target(wiring, spot)
                    .map(node -> board.geometry().port(node, !wiring.output()))
                    .orElse(spot);
            board.show(new Gesture.Wiring(wiring.node(), wiring.output(), wiring.fitting(), end));
        }
    }

    private Optional<Node> target(Gesture.Wiring wiring, Spot spot) {
        return board.geometry()
                .portAt(spot, !wiring.output())
                .or(() -> board.geometry().nodeAt(spot))
                .filter(wiring.fitting()::contains);
    }

    private void release(Event event) {
        Gesture gesture = board.gesture();
        Spot spot = spot(event);
        board.show(Gesture.NONE);
        if (gesture instanceof Gesture.Moving moving) {
            board.edits()
                    .move(document.selection(), moving.by().x(), moving.by().y());
            if (moving.by().equals(new Spot(0, 0)) && (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0) {
                board.geometry().nodeAt(spot).ifPresent(node -> document.select(List.of(node)));
            }
        } else if (gesture instanceof Gesture.Lasso lasso) {
            document.select(document.chain().getNodes().stream()
                    .filter(node -> lasso.kept().contains(node)
                            || board.geometry().box(node).intersects(lasso.box()))
                    .toList());
        } else if (gesture instanceof Gesture.Wiring wiring) {
            finish(wiring, spot, (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    /** A wire that is dropped on the empty canvas asks what should come there. */
    private void finish(Gesture.Wiring wiring, Spot spot, boolean besides) {
        Optional<Wire> wire = target(wiring, spot).map(wiring::wireTo);
        Geometry geometry = board.geometry();
        if (wire.isPresent()) {
            board.edits()
                    .connect(
                            wire.get(),
                            !besides
                                    && board.toolbox()
                                            .ports(wire.get().to())
                                            .filter(Ports::manyWires)
                                            .isEmpty());
        } else if (wiring.output()
                && geometry.nodeAt(spot)
                        .or(() -> geometry.portAt(spot, true))
                        .or(() -> geometry.portAt(spot, false))
                        .isEmpty()) {
            Widgets.popUp(
                    canvas,
                    menu -> board.toolbox().nodeTypes().stream()
                            .filter(type -> board.takes(type, wiring.node()))
                            .forEach(type -> Widgets.item(
                                    menu,
                                    type.name(),
                                    () -> board.add(
                                            type,
                                            centredAt(spot.plus(0, Spot.NODE_HEIGHT / 2)),
                                            List.of(wiring.node())))));
        }
    }

    private void wheel(Event event, boolean sideways) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            board.zoomAt(event.x, event.y, Integer.signum(event.count));
        } else {
            board.viewport().pan(sideways ? SCROLL * event.count : 0, sideways ? 0 : SCROLL * event.count);
            canvas.redraw();
        }
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.SPACE -> spaceDown = true;
            case SWT.ESC -> board.show(Gesture.NONE);
            case SWT.DEL, SWT.BS -> board.delete();
            case SWT.ARROW_LEFT -> nudge(-1, 0);
            case SWT.ARROW_RIGHT -> nudge(1, 0);
            case SWT.ARROW_UP -> nudge(0, -1);
            case SWT.ARROW_DOWN -> nudge(0, 1);
            default -> {}
        }
    }

    private void nudge(int right, int down) {
        if (document.selection().isEmpty()) {
            board.viewport().pan(-3 * SCROLL * right, -3 * SCROLL * down);
            canvas.redraw();
        } else {
            board.edits().move(document.selection(), 2 * GRID * right, 2 * GRID * down);
        }
    }

    private void menu(Event event) {
        Point at = canvas.toControl(event.x, event.y);
        select(board.viewport().spot(at.x, at.y), false);
        boolean nodes = !document.selection().isEmpty();
        Widgets.popUp(canvas, menu -> {
            Widgets.item(menu, "Cut", board::cut).setEnabled(nodes);
            Widgets.item(menu, "Copy", board::copy).setEnabled(nodes);
            Widgets.item(menu, "Paste", board::paste);
            Widgets.item(menu, "Delete", board::delete)
                    .setEnabled(nodes || document.selectedWire().isPresent());
            new MenuItem(menu, SWT.SEPARATOR);
            Widgets.item(menu, "Arrange", board::arrange);
            Widgets.item(menu, "Fit to window", board::fit);
        });
    }
}
