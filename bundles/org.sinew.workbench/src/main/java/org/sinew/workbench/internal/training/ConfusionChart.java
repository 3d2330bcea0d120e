package org.sinew.workbench.internal.training;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.sinew.engine.Confusion;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** A row for each true class and a column for each predicted one, shaded by the share of the row. */
final class ConfusionChart {
    private static final int NAMES = 200;
    private static final int TOP = 48;
    private static final int LEAST_CELL_FOR_TEXT = 14;

    private final Canvas canvas;
    private Confusion confusion = new Confusion(List.of(), new long[0][]);

    ConfusionChart(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        canvas.setBackground(Look.PAPER);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, event -> {
            int actual = Math.floorDiv(event.y - TOP, cell().y);
            int said = Math.floorDiv(event.x - NAMES, cell().x);
            List<String> names = confusion.classes();
            canvas.setToolTipText(
                    Math.min(actual, said) < 0 || Math.max(actual, said) >= names.size()
                            ? null
                            : Widgets.plain(confusion.count(actual, said) + " windows of " + names.get(actual)
                                    + " were taken for " + names.get(said)));
        });
    }

    void show(Confusion next) {
        confusion = next;
        canvas.redraw();
    }

    private Point cell() {
        int count = Math.max(1, confusion.classes().size());
        Rectangle client = canvas.getClientArea();
        return new Point(
                Math.max(1, Math.min(72, (client.width - NAMES - 12) / count)),
                Math.max(1, Math.min(48, (client.height - TOP - 12) / count)));
    }

    private void paint(GC gc) {
        Point cell = cell();
        boolean legible = Math.min(cell.x, cell.y) >= LEAST_CELL_FOR_TEXT;
        gc.setFont(Look.font(12, SWT.NORMAL));
        gc.setForeground(Look.FAINT);
        gc.drawString("True activity", 12, TOP - 20, true);
        gc.drawString("Taken for the activity with this number", NAMES, 8, true);
        for (int actual = 0; actual < confusion.classes().size(); actual++) {
            int y = TOP + actual * cell.y;
            if (legible) {
                gc.setForeground(Look.INK);
                String name =
                        Look.fitted(gc, actual + 1 + "  " + confusion.classes().get(actual), NAMES - 18);
                gc.drawString(name, 12, y + (cell.y - gc.stringExtent(name).y) / 2, true);
                centred(gc, Integer.toString(actual + 1), new Rectangle(NAMES + actual * cell.x, TOP - 22, cell.x, 20));
            }
            for (int said = 0; said < confusion.classes().size(); said++) {
                long count = confusion.count(actual, said);
                if (legible || count > 0) {
                    box(
                            gc,
                            new Rectangle(NAMES + said * cell.x, y, cell.x, cell.y),
                            count,
                            (double) count / (double) Math.max(1, confusion.windows(actual)),
                            actual == said,
                            legible);
                }
            }
        }
    }

    private static void box(GC gc, Rectangle box, long count, double share, boolean right, boolean legible) {
        double strength = 0.12 + 0.88 * Math.sqrt(share);
        gc.setBackground(count == 0 ? Look.WASH : Look.tint(right ? Look.ACCENT : Look.BAD, strength));
        gc.fillRectangle(box.x, box.y, box.width - (legible ? 1 : 0), box.height - (legible ? 1 : 0));
        if (legible && count > 0 && gc.stringExtent(Long.toString(count)).x <= box.width) {
            gc.setForeground(strength > 0.6 ? Look.PAPER : Look.INK);
            centred(gc, Long.toString(count), box);
        }
    }

    private static void centred(GC gc, String text, Rectangle box) {
        Point size = gc.stringExtent(text);
        gc.drawString(text, box.x + (box.width - size.x) / 2, box.y + (box.height - size.y) / 2, true);
    }
}
