package org.sinew.workbench.internal.editor;

import java.util.Collection;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Spot;
import org.sinew.workbench.internal.document.Wire;

/** Where nodes, ports and wires are on the canvas, and what lies under a point. */
final class Geometry {
    static final int PORT_REACH = 11;

    private final Document document;
    private final Spot dragged;

    /** With how far the selection has been dragged, which the document does not know until it is dropped. */
    Geometry(Document document, Spot dragged) {
        this.document = document;
        this.dragged = dragged;
    }

    Rectangle box(Node node) {
        Spot spot = document.selection().contains(node)
                ? document.spot(node).plus(dragged.x(), dragged.y())
                : document.spot(node);
        return new Rectangle(spot.x(), spot.y(), Spot.NODE_WIDTH, Spot.NODE_HEIGHT);
    }

    Spot port(Node node, boolean output) {
        Rectangle box = box(node);
        return new Spot(box.x + box.width / 2, box.y + (output ? box.height : 0));
    }

    Optional<Rectangle> bounds(Collection<Node> nodes) {
        return nodes.stream().map(this::box).reduce(Rectangle::union);
    }

    Curve curve(Wire wire) {
        return Curve.between(port(wire.from(), true), port(wire.to(), false));
    }

    /** The topmost. */
    Optional<Node> nodeAt(Spot spot) {
        return document.chain().getNodes().stream()
                .filter(node -> box(node).contains(spot.x(), spot.y()))
                .reduce((under, over) -> over);
    }

    Optional<Node> portAt(Spot spot, boolean output) {
        return document.chain().getNodes().stream()
                .filter(node -> Math.hypot(
                                port(node, output).x() - spot.x(),
                                port(node, output).y() - spot.y())
                        <= PORT_REACH)
                .reduce((under, over) -> over);
    }

    Optional<Wire> wireAt(Spot spot) {
        return Wire.all(document.chain()).stream()
                .filter(wire -> curve(wire).touches(spot))
                .findFirst();
    }
}
