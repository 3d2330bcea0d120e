package org.sinew.workbench.internal.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** Colours, fonts and icons. JFace's registries own the fonts and icons, so no view has to free one. */
public final class Look {
    public static final Color PAPER = colour(0xFFFFFF);
    public static final Color INK = colour(0x1F2933);
    public static final Color FAINT = colour(0x5F6B7A);
    public static final Color LINE = colour(0xC9D1DA);
    public static final Color WASH = colour(0xF1F4F7);
    public static final Color ACCENT = colour(0x1667C7);
    public static final Color GOOD = colour(0x23854A);
    public static final Color DOUBTFUL = colour(0xC77700);
    public static final Color BAD = colour(0xC62828);

    private static final List<Color> SERIES = IntStream.of(
                    0x1667C7, 0xE07B00, 0x23854A, 0xB5338A, 0x6F52C9, 0x0D8F9E, 0x8C5A2B, 0xC62828, 0x7A8A00, 0x55657A)
            .mapToObj(Look::colour)
            .toList();

    private Look() {}

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** Ten that differ well, and then paler ones. */
    public static Color series(int index) {
        Color colour = SERIES.get(Math.floorMod(index, SERIES.size()));
        return index / SERIES.size() % 2 == 0 ? colour : tint(colour, 0.55);
    }

    /** A share of a colour on paper. */
    public static Color tint(Color colour, double share) {
        IntUnaryOperator mixed = value -> (int) Math.round(255 + share * (value - 255));
        return new Color(
                mixed.applyAsInt(colour.getRed()),
                mixed.applyAsInt(colour.getGreen()),
                mixed.applyAsInt(colour.getBlue()));
    }

    /** The system's face at a height in pixels, for drawings whose boxes have fixed sizes. */
    public static Font font(int pixels, int style) {
        String key = "org.sinew." + pixels + "." + style;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            Display display = Display.getCurrent();
            int points = Math.round(pixels * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75f));
            fonts.put(key, new FontData[] {
                new FontData(display.getSystemFont().getFontData()[0].getName(), points, style)
            });
        }
        return fonts.get(key);
    }

    public static Font small() {
        return font(11, SWT.NORMAL);
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    public static Image icon(String name) {
        String key = "org.sinew." + name;
        ImageRegistry icons = JFaceResources.getImageRegistry();
        if (icons.getDescriptor(key) == null) {
            icons.put(key, ImageDescriptor.createFromURL(Look.class.getResource("/icons/" + name + ".svg")));
        }
        return icons.get(key);
    }

    /** The text, or as much of it as fits with an ellipsis. */
    public static String fitted(GC gc, String text, int width) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        int full = gc.stringExtent(line).x;
        if (full <= width) {
            return line;
        }
        int length = Math.max(0, line.length() * width / full);
        while (length > 0 && gc.stringExtent(line.substring(0, length) + "…").x > width) {
            length--;
        }
        return length == 0 ? "" : line.substring(0, length) + "…";
    }

    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
    }
}
