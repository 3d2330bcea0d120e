package org.sinew.workbench.internal.editor;

import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.sinew.workbench.internal.document.Spot;

/** The line of a wire: a cubic Bézier curve from an output down to an input. */
record Curve(Spot from, Spot leaving, Spot arriving, Spot to) {
    private static final int REACH = 7;
    private static final int STEPS = 24;

    /** One that would run straight through the nodes between its ends bows aside. */
    static Curve between(Spot from, Spot to) {
        int down = to.y() - from.y();
        boolean inLine = Math.abs(to.x() - from.x()) < Spot.NODE_WIDTH / 3
                && (down >= 2 * Spot.NODE_HEIGHT || down < -Spot.NODE_HEIGHT);
        int aside = inLine ? Spot.NODE_WIDTH * 9 / 10 : 0;
        int pull = inLine ? 12 : Math.max(down < 0 ? 60 : 10, Math.min(110, Math.abs(down) * 9 / 10));
        return new Curve(from, from.plus(aside, pull), to.plus(aside, -pull), to);
    }

    void draw(GC gc) {
        if (from.x() == to.x() && from.x() == leaving.x()) {
            gc.drawLine(from.x(), from.y(), to.x(), to.y());
            return;
        }
        Path path = new Path(gc.getDevice());
        path.moveTo(from.x(), from.y());
        path.cubicTo(leaving.x(), leaving.y(), arriving.x(), arriving.y(), to.x(), to.y());
        gc.drawPath(path);
        path.dispose();
    }

    boolean touches(Spot spot) {
        for (int step = 0; step < STEPS; step++) {
            double x = spot.x() - at(step, Spot::x);
            double y = spot.y() - at(step, Spot::y);
            double dx = at(step + 1, Spot::x) - at(step, Spot::x);
            double dy = at(step + 1, Spot::y) - at(step, Spot::y);
            double along = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1, dx * dx + dy * dy)));
            if (Math.hypot(x - along * dx, y - along * dy) <= REACH) {
                return true;
            }
        }
        return false;
    }

    private double at(int step, ToIntFunction<Spot> axis) {
        double t = (double) step / STEPS;
        double s = 1 - t;
        return s * s * s * axis.applyAsInt(from)
                + 3 * s * s * t * axis.applyAsInt(leaving)
                + 3 * s * t * t * axis.applyAsInt(arriving)
                + t * t * t * axis.applyAsInt(to);
    }
}
