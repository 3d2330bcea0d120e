package org.sinew.workbench.internal.editor;

import java.util.Set;
import org.eclipse.swt.graphics.Rectangle;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Spot;
import org.sinew.workbench.internal.document.Wire;

/** What the mouse is in the middle of. */
sealed interface Gesture {
    Gesture NONE = new Idle();

    record Idle() implements Gesture {}

    record Moving(Spot from, Spot by) implements Gesture {}

    /** In pixels. */
    record Panning(int x, int y) implements Gesture {}

    /** With the nodes that stay selected anyway. */
    record Lasso(Spot from, Spot to, Set<Node> kept) implements Gesture {
        Rectangle box() {
            return new Rectangle(
                    Math.min(from.x(), to.x()),
                    Math.min(from.y(), to.y()),
                    Math.abs(to.x() - from.x()),
                    Math.abs(to.y() - from.y()));
        }
    }

    /** A wire from a node's output or input, and the nodes at which it can end. */
    record Wiring(Node node, boolean output, Set<Node> fitting, Spot to) implements Gesture {
        Wire wireTo(Node other) {
            return output ? new Wire(node, other) : new Wire(other, node);
        }
    }
}
