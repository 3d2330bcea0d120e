package org.sinew.workbench.internal.editor;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.sinew.workbench.internal.document.Spot;

/** Which part of the canvas the window shows, and how large. */
final class Viewport {
    private static final double LEAST_ZOOM = 0.05;
    private static final double MOST_ZOOM = 3;
    private static final int MARGIN = 36;

    private double zoom = 1;
    private double left;
    private double top;

    double zoom() {
        return zoom;
    }

    Spot spot(int x, int y) {
        return new Spot((int) Math.round(left + x / zoom), (int) Math.round(top + y / zoom));
    }

    Rectangle visible(Rectangle client) {
        Spot corner = spot(0, 0);
        return new Rectangle(corner.x(), corner.y(), (int) (client.width / zoom), (int) (client.height / zoom));
    }

    void pan(int right, int down) {
        left -= right / zoom;
        top -= down / zoom;
    }

    /** What is at the pixel stays there. */
    void zoomAt(int x, int y, double factor) {
        double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        left += x / zoom - x / next;
        top += y / zoom - y / next;
        zoom = next;
    }

    /** Shows all of a box, at most at its true size. */
    void fit(Rectangle box, Rectangle client) {
        zoom = Math.max(
                LEAST_ZOOM,
                Math.min(
                        1,
                        Math.min(
                                (double) client.width / (box.width + 2 * MARGIN),
                                (double) client.height / (box.height + 2 * MARGIN))));
        left = Math.round(box.x + (box.width - client.width / zoom) / 2);
        top = Math.round(box.y + (box.height - client.height / zoom) / 2 - MARGIN / 4.0);
    }

    /** Pans no further than is needed to show a box. */
    void reveal(Rectangle box, Rectangle client) {
        left = Math.min(box.x - MARGIN / 2.0, Math.max(left, box.x + box.width + MARGIN / 2.0 - client.width / zoom));
        top = Math.min(box.y - MARGIN / 2.0, Math.max(top, box.y + box.height + MARGIN / 2.0 - client.height / zoom));
    }

    /** Draws in the canvas's coordinates. */
    void through(GC gc, Runnable drawing) {
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        transform.scale((float) zoom, (float) zoom);
        transform.translate((float) -left, (float) -top);
        gc.setTransform(transform);
        drawing.run();
        gc.setTransform(null);
        transform.dispose();
    }
}
