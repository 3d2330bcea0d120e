package org.sinew.formats.internal.lines;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Device;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** Keeps the inlet that rows go to, and passes on their labels. */
final class RowDelivery {
    private final Link link;
    private final OptionalDouble rate;
    private @Nullable Device device;
    private @Nullable Inlet inlet;
    private String activity = "";

    RowDelivery(Link link, OptionalDouble rate) {
        this.link = link;
        this.rate = rate;
    }

    /** A header that only puts the columns in another order leaves the inlet open. */
    void begin(RowReader reader) {
        Device next = reader.device(rate);
        if (!next.equals(device)) {
            if (inlet != null) {
                inlet.close();
            }
            device = next;
            inlet = link.open(next);
        }
    }

    /** Delivers the row that was just read. */
    void deliver(RowReader reader) {
        String problem = reader.commit();
        if (!problem.isEmpty()) {
            link.skipped(problem);
            return;
        }
        if (!reader.activity().equals(activity)) {
            activity = reader.activity();
            link.label(activity);
        }
        requireNonNull(inlet).add(reader.stamp(), reader.row());
    }
}
