package org.sinew.workbench.internal.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToIntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.sinew.workbench.internal.live.Scope;
import org.sinew.workbench.internal.ui.Look;

/** One frame of a scope. Each strip has its own scale. */
record PlotDrawing(GC gc, Rectangle client, Scope scope) {
    private static final int NAMES = 104;
    private static final int RANGE = 56;
    private static final int LEGEND = 20;

    void paint() {
        List<Scope.Strip> strips = scope.strips();
        gc.setFont(Look.small());
        gc.setForeground(Look.FAINT);
        if (strips.isEmpty()) {
            gc.drawString("Nothing has come over this wire yet.", 8, 8, true);
            return;
        }
        legend(strips);
        gc.setAntialias(SWT.OFF);
        int height = (client.height - LEGEND) / strips.size();
        for (int s = 0; s < strips.size(); s++) {
            strip(strips.get(s), new Rectangle(NAMES, LEGEND + s * height, client.width - NAMES - RANGE, height - 3));
        }
    }

    private void legend(List<Scope.Strip> strips) {
        Scope.Strip first = strips.get(0);
        String text = "the last "
                + (scope.span().toMinutes() > 0
                        ? scope.span().toMinutes() + " min"
                        : scope.span().toSeconds() + " s") + (first.unit().isEmpty() ? "" : ", in " + first.unit())
                + (strips.size() == Scope.MOST_LANES ? "; at most " + Scope.MOST_LANES + " sensors" : "");
        int end = client.width - 6 - gc.stringExtent(text).x;
        gc.drawString(text, end, 3, true);
        int x = 6;
        for (int t = 0; t < first.traces().size(); t++) {
            String name = Look.fitted(gc, first.traces().get(t).name(), Math.max(0, end - x - 8));
            gc.setForeground(Look.series(t));
            gc.drawString(name, x, 3, true);
            x += gc.stringExtent(name).x + 10;
        }
    }

    private void strip(Scope.Strip strip, Rectangle box) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (Scope.Trace trace : strip.traces()) {
            for (int b = 0; b < Scope.BINS; b++) {
                low = trace.low()[b] < low ? trace.low()[b] : low;
                high = trace.high()[b] > high ? trace.high()[b] : high;
            }
        }
        gc.setBackground(Look.WASH);
        gc.fillRectangle(box);
        gc.setForeground(Look.INK);
        gc.drawString(
                Look.fitted(gc, strip.lane().isEmpty() ? "all sensors" : strip.lane(), NAMES - 10),
                6,
                box.y + box.height / 2 - 7,
                true);
        if (low <= high) {
            if (box.height >= 26) {
                gc.setForeground(Look.FAINT);
                gc.drawString(String.format(Locale.ROOT, "%.3g", high), box.x + box.width + 4, box.y, true);
                gc.drawString(
                        String.format(Locale.ROOT, "%.3g", low), box.x + box.width + 4, box.y + box.height - 13, true);
            }
            for (int t = 0; t < strip.traces().size(); t++) {
                gc.setForeground(Look.series(t));
                trace(strip.traces().get(t), strip.sparse(), box, low, high);
            }
        }
    }

    /** A bin's least and greatest value are both drawn, so a spike is never lost between two pixels. */
    private void trace(Scope.Trace trace, boolean sparse, Rectangle box, double low, double high) {
        DoubleToIntFunction y = value ->
                box.y + 1 + (int) Math.round((box.height - 3) * (high == low ? 0.5 : (high - value) / (high - low)));
        int[] points = new int[4 * Scope.BINS];
        int count = 0;
        for (int b = 0; b < Scope.BINS; b++) {
            if (!Float.isNaN(trace.low()[b])) {
                int x = box.x + b * (box.width - 1) / (Scope.BINS - 1);
                int bottom = y.applyAsInt(trace.low()[b]);
                int top = y.applyAsInt(trace.high()[b]);
                points[count++] = x;
                points[count++] = bottom;
                if (top != bottom) {
                    points[count++] = x;
                    points[count++] = top;
                }
            } else if (!sparse && count > 0) {
                gc.drawPolyline(Arrays.copyOf(points, count));
                count = 0;
            }
        }
        gc.drawPolyline(Arrays.copyOf(points, count));
    }
}
