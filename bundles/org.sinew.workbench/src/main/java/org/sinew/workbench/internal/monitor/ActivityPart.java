package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.sinew.api.data.Decision;
import org.sinew.engine.SensorStatus;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.live.Past;
import org.sinew.workbench.internal.live.Run;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** The current activity; and on one axis of time, the past activities and when each sensor was up. */
public final class ActivityPart {
    private static final int NAMES = 110;
    private static final int TOP = 58;
    private static final int ACTIVITY_HEIGHT = 26;
    private static final int AXIS = 22;
    private static final long SECOND = 1_000_000_000;

    private final Live live;
    private final Canvas canvas;

    /** From the host's time to pixels. */
    private record Axis(long from, long span, int width) {
        int x(long time) {
            return NAMES + (int) Math.max(0, (double) (time - from) * width / (double) span);
        }
    }

    @Inject
    public ActivityPart(Composite parent, Live live) {
        this.live = live;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Look.PAPER);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.getAccessible()
                .addAccessibleListener(org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                        event -> event.result = headline()));
        Widgets.poll(canvas, 250, canvas::redraw);
    }

    private String headline() {
        if (live.session().isEmpty()) {
            return live.latest().isEmpty() ? "Add a sensor to begin" : "Stopped";
        } else if (live.recogniser().model().isEmpty()) {
            return "No model is running";
        }
        return current().map(Decision::activity).orElse("Waiting for a window…");
    }

    /** An old decision is not passed off as the present. */
    private Optional<Decision> current() {
        Run run = live.run();
        return run.decision()
                .filter(last -> live.session().isPresent()
                        && run.now() - run.decidedAt()
                                < 2 * (last.span().end() - last.span().start()) + 3 * SECOND);
    }

    private void paint(GC gc) {
        Rectangle client = canvas.getClientArea();
        Run run = live.run();
        gc.setFont(Look.font(current().isPresent() ? 30 : 20, SWT.BOLD));
        gc.setForeground(current().isPresent() ? Look.INK : Look.FAINT);
        String headline = Look.fitted(gc, headline(), client.width - 260);
        Point size = gc.stringExtent(headline);
        gc.drawString(headline, 12, (TOP - size.y) / 2, true);
        gc.setFont(Look.font(12, SWT.NORMAL));
        gc.setForeground(Look.FAINT);
        current().ifPresent(decision -> {
            int count = decision.span().sensors().size();
            String text = String.format(
                    Locale.ROOT,
                    "%.0f%% sure, from %d sensor%s",
                    100 * decision.confidence(),
                    count,
                    count == 1 ? "" : "s");
            gc.drawString(text, client.width - 14 - gc.stringExtent(text).x, 22, true);
        });
        long span = Math.min(Past.SPAN, Math.max(60 * SECOND, run.now() - run.began()));
        Axis axis = new Axis(Math.max(run.began(), run.now() - span), span, client.width - NAMES - 14);
        activities(gc, run, axis);
        int bottom = uptimes(gc, run, axis, client.height - AXIS);
        gc.setForeground(Look.FAINT);
        long step = span > 150 * SECOND ? 60 * SECOND : 15 * SECOND;
        for (long tick = (axis.from() - run.began() + step - 1) / step * step;
                run.began() + tick < axis.from() + span - step / 3;
                tick += step) {
            int x = axis.x(run.began() + tick);
            gc.drawLine(x, bottom + 2, x, bottom + 8);
            gc.drawString(
                    String.format(Locale.ROOT, "%d:%02d", tick / SECOND / 60, tick / SECOND % 60),
                    x + 3,
                    bottom + 4,
                    true);
        }
    }

    private Color colour(String activity) {
        return Look.series(
                live.model().map(model -> model.classes().indexOf(activity)).orElse(0));
    }

    private void activities(GC gc, Run run, Axis axis) {
        gc.setFont(Look.small());
        gc.drawString("Activity", 12, TOP + 6, true);
        gc.setBackground(Look.WASH);
        gc.fillRectangle(NAMES, TOP, axis.width(), ACTIVITY_HEIGHT);
        gc.setForeground(Look.PAPER);
        List<Past.Change<String>> changes = run.activities().of(Run.ACTIVITY);
        for (int i = 0; i < changes.size(); i++) {
            int from = axis.x(changes.get(i).time());
            int to = axis.x(i + 1 < changes.size() ? changes.get(i + 1).time() : run.decidedAt());
            String activity = changes.get(i).value();
            if (!activity.isEmpty() && to > from) {
                gc.setBackground(colour(activity));
                gc.fillRectangle(from, TOP, to - from, ACTIVITY_HEIGHT);
                if (to - from > 30) {
                    gc.drawString(Look.fitted(gc, activity, to - from - 6), from + 3, TOP + 6, true);
                }
            }
        }
    }

    /** Returns where the rows end. */
    private int uptimes(GC gc, Run run, Axis axis, int limit) {
        List<SensorStatus> sensors = States.sensors(live);
        int y = TOP + ACTIVITY_HEIGHT + 6;
        int pitch = Math.max(2, Math.min(18, (limit - y) / Math.max(1, sensors.size())));
        for (SensorStatus sensor : sensors.subList(0, Math.max(0, Math.min(sensors.size(), (limit - y) / pitch)))) {
            if (pitch >= 10) {
                gc.setForeground(Look.FAINT);
                gc.drawString(Look.fitted(gc, sensor.sensor(), NAMES - 16), 12, y + pitch / 2 - 8, true);
            }
            List<Past.Change<SensorStatus.State>> changes = run.uptime().of(sensor.sensor());
            for (int i = 0; i < changes.size(); i++) {
                int from = axis.x(changes.get(i).time());
                int to = axis.x(i + 1 < changes.size() ? changes.get(i + 1).time() : run.now());
                gc.setBackground(States.colour(changes.get(i).value()));
                gc.fillRectangle(from, y + pitch / 4, to - from, Math.max(1, pitch / 2));
            }
            y += pitch;
        }
        return y;
    }
}
