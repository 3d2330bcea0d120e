package org.sinew.cli.internal.text;

import java.io.PrintStream;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Shows long work and keeps quiet about short work: a bar on a terminal, an occasional line in a log. */
public final class ProgressBar {
    private static final long SECOND = 1_000_000_000;
    private static final int WIDTH = 30;

    private final PrintStream err;
    private final boolean live;
    private final boolean unicode;
    private final LongSupplier clock;
    private String phase = "";
    private long began;
    private long due;
    private int shown;

    /** With {@code live} if the stream is a terminal, and a clock in nanoseconds. */
    public ProgressBar(PrintStream err, boolean live, boolean unicode, LongSupplier clock) {
        this.err = err;
        this.live = live;
        this.unicode = unicode;
        this.clock = clock;
    }

    void show(String current, double fraction) {
        long now = clock.getAsLong();
        if (fraction >= 1) {
            erase();
            phase = "";
        } else if (!current.equals(phase)) {
            phase = current;
            began = now;
            due = now + (live ? SECOND / 3 : 10 * SECOND);
        } else if (now - due >= 0) {
            due = now + (live ? SECOND / 10 : 10 * SECOND);
            draw(fraction, now - began);
        }
    }

    void erase() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    private void draw(double fraction, long elapsed) {
        String state = (int) (fraction * 100) + "%";
        if (fraction >= 0.05 && elapsed > 2 * SECOND) {
            state += ", "
                    + Words.time(Duration.ofSeconds((long) Math.ceil(elapsed * (1 - fraction) / fraction / SECOND)))
                    + " left";
        }
        if (!live) {
            err.println(phase + ": " + state);
            return;
        }
        int filled = (int) (fraction * WIDTH);
        String line = phase + " " + (unicode ? "█" : "#").repeat(filled) + (unicode ? "░" : ".").repeat(WIDTH - filled)
                + " " + state;
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        err.flush();
        shown = Math.max(shown, line.length());
    }
}
