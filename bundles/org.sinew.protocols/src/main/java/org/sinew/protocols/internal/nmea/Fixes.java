package org.sinew.protocols.internal.nmea;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** Merges the sentences of one time into a row, as soon as every type that the receiver has ever sent is in. */
final class Fixes {
    private static final String NO_FIX = "the receiver has no fix";

    private final Link link;
    private final Set<Report.Type> usual = EnumSet.noneOf(Report.Type.class);
    private final Set<Report.Type> heard = EnumSet.noneOf(Report.Type.class);
    private long millis = -1;
    private double[] row = Report.nothing();
    private boolean pending;

    /** Whether a VTG, which has no time, can only be of the current fix. */
    private boolean unbroken;

    private @Nullable Inlet inlet;

    Fixes(Link link) {
        this.link = link;
    }

    /** A sentence may have been lost. */
    void interrupt() {
        unbroken = false;
    }

    void take(Report report) {
        if (report.millis().isPresent()) {
            unbroken = true;
            if (report.millis().getAsLong() != millis) {
                begin(report.millis().getAsLong());
            }
        } else if (report.type() != Report.Type.VTG) {
            interrupt();
            link.skipped(NO_FIX);
        }
        if (unbroken && heard.add(report.type())) {
            Arrays.setAll(row, i -> Double.isNaN(row[i]) ? report.values()[i] : row[i]);
            if (!usual.isEmpty() && heard.containsAll(usual)) {
                deliver();
            }
        }
    }

    private void begin(long time) {
        deliver();
        usual.addAll(heard);
        heard.clear();
        millis = time;
        row = Report.nothing();
        pending = true;
    }

    private void deliver() {
        if (pending && DoubleStream.of(row).allMatch(Double::isNaN)) {
            link.skipped(NO_FIX);
        } else if (pending) {
            if (inlet == null) {
                inlet = link.open(Device.of(Report.CHANNELS, DeviceClock.ticking(1000, Report.DAY)));
            }
            inlet.add(millis, row);
        }
        pending = false;
    }
}
