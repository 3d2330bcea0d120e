package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.engine.SensorStatus;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Preferences;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** The sensors as icons on a figure, or on the user's own picture. They can be dragged, and stay where they are put. */
public final class BodyPart {
    private static final int RADIUS = 7;
    private static final int LARGEST_SIDE = 1200;
    private static final long MOST_BYTES = 50 << 20;

    private final Live live;
    private final Preferences preferences;
    private final Canvas canvas;
    private @Nullable Image picture;
    private @Nullable String held;
    private Point hand = new Point(0, 0);

    @Inject
    public BodyPart(Composite parent, Desk desk, Live live) {
        this.live = live;
        preferences = desk.preferences();
        Composite page = Widgets.page(parent, 1);
        canvas = Widgets.large(new Canvas(page, SWT.DOUBLE_BUFFERED));
        canvas.setBackground(Look.PAPER);
        Composite row = Widgets.row(page, 3);
        Widgets.button(
                row,
                "Picture…",
                () -> Widgets.chooseFile(page, "Choose a picture", "*.png;*.jpg;*.jpeg;*.gif;*.bmp", "")
                        .ifPresent(file -> use(file.toString())));
        Widgets.button(row, "Figure", () -> use(""));
        Widgets.hint(row, "Drag each sensor to its place.");
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> {
            hand = new Point(event.x, event.y);
            if (held != null) {
                canvas.redraw();
            }
        });
        canvas.addListener(SWT.MouseUp, event -> drop());
        canvas.addListener(SWT.Dispose, event -> Optional.ofNullable(picture).ifPresent(Image::dispose));
        try {
            use(preferences.get("picture", ""));
        } catch (BadInputException e) {
            desk.journal().add(e.getMessage());
        }
        Widgets.poll(canvas, 500, canvas::redraw);
    }

    private void use(String file) {
        Image next = file.isEmpty() ? null : load(file);
        Optional.ofNullable(picture).ifPresent(Image::dispose);
        picture = next;
        preferences.put("picture", file);
        canvas.redraw();
    }

    private Image load(String file) {
        if (new File(file).length() > MOST_BYTES) {
            throw new BadInputException(file + " is over 50 MB; choose a smaller picture");
        }
        try {
            ImageData data = new ImageData(file);
            double scale = Math.min(1, (double) LARGEST_SIDE / Math.max(data.width, data.height));
            return new Image(
                    canvas.getDisplay(),
                    data.scaledTo(Math.max(1, (int) (data.width * scale)), Math.max(1, (int) (data.height * scale))));
        } catch (SWTException | IllegalArgumentException | OutOfMemoryError e) {
            throw new BadInputException(file + " cannot be read as a PNG, JPEG, GIF or BMP picture", e);
        }
    }

    /** Where the picture or the figure is. */
    private Rectangle frame() {
        Rectangle client = canvas.getClientArea();
        Rectangle shape = picture == null ? new Rectangle(0, 0, 100, 100) : picture.getBounds();
        double scale = Math.min((client.width - 12.0) / shape.width, (client.height - 12.0) / shape.height);
        int width = Math.max(1, (int) (shape.width * scale));
        int height = Math.max(1, (int) (shape.height * scale));
        return new Rectangle((client.width - width) / 2, (client.height - height) / 2, width, height);
    }

    private Map<String, Point> icons() {
        Map<String, Point> icons = new LinkedHashMap<>();
        Rectangle frame = frame();
        Rectangle client = canvas.getClientArea();
        int spare = 0;
        for (SensorStatus sensor : States.sensors(live)) {
            String kept = preferences.get("place." + sensor.sensor(), "");
            Optional<Point> thousandths = kept.matches("-?\\d{1,6} -?\\d{1,6}")
                    ? Optional.of(new Point(
                            Integer.parseInt(kept.split(" ", -1)[0]), Integer.parseInt(kept.split(" ", -1)[1])))
                    : Figure.place(sensor.sensor());
            Point at = thousandths.isPresent()
                    ? new Point(
                            frame.x + thousandths.get().x * frame.width / 1000,
                            frame.y + thousandths.get().y * frame.height / 1000)
                    : new Point(16, 16 + 22 * spare++);
            at = sensor.sensor().equals(held) ? hand : at;
            icons.put(
                    sensor.sensor(),
                    new Point(
                            Math.max(RADIUS, Math.min(client.width - RADIUS, at.x)),
                            Math.max(RADIUS, Math.min(client.height - RADIUS, at.y))));
        }
        return icons;
    }

    private void press(Event event) {
        hand = new Point(event.x, event.y);
        held = icons().entrySet().stream()
                .filter(icon -> Math.hypot(icon.getValue().x - event.x, icon.getValue().y - event.y) <= 2 * RADIUS)
                .map(Map.Entry::getKey)
                .reduce((under, over) -> over)
                .orElse(null);
    }

    private void drop() {
        Rectangle frame = frame();
        if (held != null) {
            preferences.put(
                    "place." + held,
                    (hand.x - frame.x) * 1000 / frame.width + " " + (hand.y - frame.y) * 1000 / frame.height);
        }
        held = null;
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        Rectangle frame = frame();
        if (picture == null) {
            Figure.paint(gc, frame);
        } else {
            gc.drawImage(
                    picture,
                    0,
                    0,
                    picture.getBounds().width,
                    picture.getBounds().height,
                    frame.x,
                    frame.y,
                    frame.width,
                    frame.height);
        }
        gc.setFont(Look.small());
        Map<String, Point> icons = icons();
        for (SensorStatus sensor : States.sensors(live)) {
            Point at = icons.getOrDefault(sensor.sensor(), new Point(RADIUS, RADIUS));
            boolean suspect = States.health(live, sensor)
                    .filter(health -> !health.finding().isEmpty())
                    .isPresent();
            gc.setBackground(suspect ? Look.DOUBTFUL : States.colour(sensor.state()));
            gc.fillOval(at.x - RADIUS, at.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
            String name = Look.fitted(gc, sensor.sensor(), 110);
            int width = gc.stringExtent(name).x;
            int middle = frame.x + frame.width / 2;
            boolean leftOf =
                    (at.x < middle - 2 && at.x > width + 14) || at.x + width + 14 > canvas.getClientArea().width;
            gc.setBackground(Look.PAPER);
            gc.setForeground(Look.INK);
            gc.drawString(name, leftOf ? at.x - RADIUS - 4 - width : at.x + RADIUS + 4, at.y - 7, picture == null);
        }
    }
}
