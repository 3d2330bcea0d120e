package org.sinew.workbench.internal.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.sinew.workbench.internal.ui.Look;

/** A person who faces the viewer, in a square of a thousand units. */
final class Figure {
    /** By words in a sensor's name, for the figure's left side. The first that fits counts. */
    private static final List<Place> PLACES = List.of(
            new Place("head|ear|cap", 500, 80),
            new Place("hand|finger", 715, 530),
            new Place("wrist|watch|lower.?arm|forearm|[rl]la", 700, 460),
            new Place("upper.?arm|shoulder|[rl]ua", 635, 270),
            new Place("arm|elbow|[rl]a", 668, 365),
            new Place("foot|shoe", 590, 965),
            new Place("ankle|shin|calf|[rl]c", 580, 880),
            new Place("thigh|pocket|[rl]t", 560, 620),
            new Place("leg|knee|[rl]l", 570, 740),
            new Place("hip|waist|belt", 550, 500),
            new Place("torso|chest|trunk|back|t", 500, 280));

    private record Place(String words, int x, int y) {}

    private Figure() {}

    /** A guess from a name such as {@code right-wrist} or {@code LL}. */
    static Optional<Point> place(String sensor) {
        String name = sensor.replaceAll("([a-z])([A-Z])", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z]|(?<=right|left)", " ");
        boolean right = name.matches(".*\\b(right|r)\\b.*|r[a-z]{1,2}");
        return PLACES.stream()
                .filter(place -> name.matches(".*\\b(" + place.words() + ")\\b.*"))
                .findFirst()
                .map(place -> new Point(right ? 1000 - place.x() : place.x(), place.y()));
    }

    static void paint(GC gc, Rectangle frame) {
        gc.setForeground(Look.LINE);
        gc.setBackground(Look.LINE);
        gc.setLineCap(SWT.CAP_ROUND);
        gc.setLineJoin(SWT.JOIN_ROUND);
        limb(gc, frame, 140, 500, 79, 500, 81);
        limb(gc, frame, 185, 500, 265, 500, 450);
        for (int side : new int[] {-1, 1}) {
            limb(gc, frame, 66, 500, 207, 500 + side * 112, 215, 500 + side * 168, 365, 500 + side * 215, 525);
            limb(gc, frame, 84, 500 + side * 50, 480, 500 + side * 70, 740, 500 + side * 84, 950);
        }
    }

    private static void limb(GC gc, Rectangle frame, int thickness, int... points) {
        int[] pixels = new int[points.length];
        Arrays.setAll(
                pixels,
                i -> (i % 2 == 0 ? frame.x : frame.y)
                        + points[i] * frame.height / 1000
                        + (i == 3 && points[1] + 2 == points[3] ? 1 : 0));
        gc.setLineWidth(Math.max(1, thickness * frame.height / 1000));
        gc.drawPolyline(pixels);
    }
}
