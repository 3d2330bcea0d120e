package org.sinew.workbench.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.sinew.api.data.PortKind;
import org.sinew.api.stage.Ports;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.Outline;
import org.sinew.model.Node;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Toolbox;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Spot;
import org.sinew.workbench.internal.document.Wire;
import org.sinew.workbench.internal.ui.Look;

/** Draws one frame of a chain. It skips what is out of sight, and the detail that is too small to see. */
final class Painter {
    private static final double LEAST_ZOOM_FOR_DETAIL = 0.45;
    private static final double LEAST_ZOOM_FOR_FINE_DETAIL = 0.65;
    private static final int ROUND = 10;
    private static final int LANE_MARGIN = 16;
    private static final Color LANE = Look.colour(0xEAF2FC);
    private static final Map<PortKind, Color> KINDS = Map.of(
            PortKind.SIGNAL,
            Look.series(0),
            PortKind.WINDOWS,
            Look.series(5),
            PortKind.FEATURES,
            Look.series(4),
            PortKind.DECISIONS,
            Look.series(1),
            PortKind.EVENTS,
            Look.series(3));

    private final GC gc;
    private final Document document;
    private final Toolbox toolbox;
    private final Outline outline;
    private final Gesture gesture;
    private final Geometry geometry;
    private final Rectangle sight;
    private final boolean detailed;
    private final boolean fine;
    private final Map<String, Boolean> fatal = new HashMap<>();

    Painter(GC gc, Desk desk, Document document, Gesture gesture, Rectangle visible, double zoom) {
        this.gc = gc;
        this.document = document;
        this.gesture = gesture;
        toolbox = desk.toolbox();
        outline = desk.outline(document);
        geometry = new Geometry(document, gesture instanceof Gesture.Moving moving ? moving.by() : new Spot(0, 0));
        sight = grown(visible, LANE_MARGIN + 4);
        detailed = zoom >= LEAST_ZOOM_FOR_DETAIL;
        fine = zoom >= LEAST_ZOOM_FOR_FINE_DETAIL;
        outline.problems().forEach(problem -> fatal.merge(problem.node(), problem.fatal(), Boolean::logicalOr));
    }

    static Color colour(PortKind kind) {
        return KINDS.getOrDefault(kind, Look.FAINT);
    }

    static Rectangle grown(Rectangle box, int by) {
        return new Rectangle(box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by);
    }

    void paint() {
        gc.setAntialias(detailed ? SWT.ON : SWT.OFF);
        List<Node> nodes = document.chain().getNodes().stream()
                .filter(node -> geometry.box(node).intersects(sight))
                .toList();
        lanes(nodes);
        Wire.all(document.chain()).forEach(this::wire);
        nodes.forEach(this::node);
        if (gesture instanceof Gesture.Wiring wiring) {
            Spot port = geometry.port(wiring.node(), wiring.output());
            stroke(Look.ACCENT, 2);
            (wiring.output() ? Curve.between(port, wiring.to()) : Curve.between(wiring.to(), port)).draw(gc);
        } else if (gesture instanceof Gesture.Lasso lasso) {
            stroke(Look.ACCENT, 1);
            gc.setLineStyle(SWT.LINE_DASH);
            gc.drawRectangle(lasso.box());
        }
    }

    private boolean isPerSensor(Node node) {
        return outline.perSensor().contains(node.getId());
    }

    /** One backdrop for them all; or one for each, where that would take in a node that runs once. */
    private void lanes(List<Node> seen) {
        List<Node> all = document.chain().getNodes();
        geometry.bounds(all.stream().filter(this::isPerSensor).toList()).ifPresent(bounds -> {
            boolean alone = all.stream()
                    .noneMatch(node -> !isPerSensor(node) && geometry.box(node).intersects(bounds));
            List<Rectangle> boxes = alone
                    ? List.of(bounds)
                    : seen.stream().filter(this::isPerSensor).map(geometry::box).toList();
            gc.setBackground(LANE);
            for (Rectangle box : boxes) {
                Rectangle ground = grown(box, LANE_MARGIN);
                gc.fillRoundRectangle(
                        ground.x,
                        ground.y - (alone ? 14 : 0),
                        ground.width,
                        ground.height + (alone ? 12 : 0),
                        ROUND,
                        ROUND);
            }
            if (alone && detailed) {
                gc.setFont(Look.small());
                gc.setForeground(Look.ACCENT);
                gc.drawString("Once for each sensor", bounds.x - 6, bounds.y - LANE_MARGIN - 10, true);
            }
        });
    }

    private void wire(Wire wire) {
        if (!grown(geometry.box(wire.from()).union(geometry.box(wire.to())), Spot.NODE_WIDTH / 2)
                .intersects(sight)) {
            return;
        }
        Curve curve = geometry.curve(wire);
        boolean selected = document.selectedWire().filter(wire::equals).isPresent();
        boolean bundle = fine && isPerSensor(wire.from());
        stroke(
                selected
                        ? Look.INK
                        : toolbox.ports(wire.from())
                                .map(ports -> colour(ports.gives()))
                                .orElse(Look.FAINT),
                !detailed ? 0 : bundle ? 6 : 2);
        curve.draw(gc);
        if (bundle) {
            stroke(Look.PAPER, 2);
            curve.draw(gc);
        }
    }

    private void node(Node node) {
        Rectangle box = geometry.box(node);
        Optional<Ports> ports = toolbox.ports(node);
        boolean selected = document.selection().contains(node);
        Color colour = isDimmed(node)
                ? Look.LINE
                : ports.map(own -> colour(own.gives())).orElse(Look.FAINT);
        if (!detailed) {
            gc.setBackground(selected ? Look.INK : fatal.containsKey(node.getId()) ? Look.BAD : Look.tint(colour, 0.6));
            gc.fillRectangle(box);
            return;
        }
        gc.setBackground(Look.PAPER);
        stroke(Look.tint(colour, 0.5), 1);
        if (fine && isPerSensor(node)) {
            gc.fillRoundRectangle(box.x + 5, box.y - 4, box.width, box.height, ROUND, ROUND);
            gc.drawRoundRectangle(box.x + 5, box.y - 4, box.width, box.height, ROUND, ROUND);
        }
        gc.setBackground(ports.isEmpty() ? Look.WASH : Look.tint(colour, selected ? 0.2 : 0.07));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, ROUND, ROUND);
        stroke(selected ? Look.INK : colour, selected ? 2 : 1);
        gc.setLineStyle(ports.isEmpty() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, ROUND, ROUND);
        gc.setLineStyle(SWT.LINE_SOLID);
        texts(node, box);
        ports.ifPresent(own -> {
            own.accepts().stream()
                    .sorted()
                    .findFirst()
                    .ifPresent(kind -> port(node, false, own.accepts().size() == 1 ? colour(kind) : Look.FAINT));
            port(node, true, colour(own.gives()));
        });
        if (fatal.containsKey(node.getId())) {
            gc.drawImage(Look.icon(fatal.get(node.getId()) ? "error" : "warning"), box.x + box.width - 21, box.y + 5);
        }
    }

    private void texts(Node node, Rectangle box) {
        gc.setFont(Look.font(13, SWT.BOLD));
        gc.setForeground(isDimmed(node) ? Look.LINE : Look.INK);
        gc.drawString(Look.fitted(gc, node.getId(), box.width - 34), box.x + 10, box.y + 6, true);
        if (!fine) {
            return;
        }
        gc.setFont(Look.small());
        gc.setForeground(isDimmed(node) ? Look.LINE : Look.FAINT);
        String type = toolbox.typeOf(node).map(ComponentInfo::name).orElse("Not installed: " + node.getType());
        gc.drawString(Look.fitted(gc, type, box.width - 16), box.x + 10, box.y + 24, true);
    }

    /** While a wire is drawn, only the ports that it fits are shown. */
    private void port(Node node, boolean output, Color colour) {
        int radius = 5;
        if (gesture instanceof Gesture.Wiring wiring) {
            boolean offered = output != wiring.output() && wiring.fitting().contains(node);
            if (!offered && (node != wiring.node() || output != wiring.output())) {
                return;
            }
            radius = offered ? 8 : radius;
        }
        Spot at = geometry.port(node, output);
        gc.setBackground(colour);
        gc.fillOval(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
    }

    private boolean isDimmed(Node node) {
        return gesture instanceof Gesture.Wiring wiring
                && node != wiring.node()
                && !wiring.fitting().contains(node);
    }

    private void stroke(Color colour, int width) {
        gc.setForeground(colour);
        gc.setLineWidth(width);
    }
}
