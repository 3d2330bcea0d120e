package org.sinew.driver.network.internal.phone;

import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Link;

/** One phone that runs Sensor Logger. Its batches are put in order here, since they must be before they are merged. */
final class Phone {
    private static final long LONGEST_WAIT = Duration.ofMillis(1500).toNanos();
    private static final int MOST_HELD = 16;

    private final Link link;
    private final Supplier<Merger> mergers;
    private final NavigableMap<Long, Push> held = new TreeMap<>();
    private Merger merger;
    private @Nullable String session;
    private @Nullable String formerSession;
    private long last;
    private long heldSince;
    private long latestTime;

    Phone(Link link, Supplier<Merger> mergers) {
        this.link = link;
        this.mergers = mergers;
        merger = mergers.get();
    }

    void add(Push push) {
        if (push.session().equals(formerSession)) {
            link.skipped("a batch of the phone's previous recording came late");
            return;
        }
        if (!push.session().equals(session)) {
            begin(push);
        }
        if (push.number() < 0) {
            merger.add(push.readings());
        } else if (push.number() > last) {
            heldSince = held.isEmpty() ? System.nanoTime() : heldSince;
            held.put(push.number(), push);
            release();
        } else if (times(push).min().orElse(0) > latestTime) {
            // Newer data under an older number: the count began again, or one number was wrong.
            pass(push);
        } else {
            link.skipped("batch " + push.number() + " came twice or too late");
        }
    }

    private void begin(Push first) {
        while (!held.isEmpty()) {
            pass(held.pollFirstEntry().getValue());
        }
        merger.finish();
        merger = mergers.get();
        formerSession = session;
        session = first.session();
        // The first batch of a recording can be overtaken too.
        last = first.number() <= 1 ? -1 : first.number() - 1;
        latestTime = 0;
    }

    /** Passes on the batches whose turn it is, or which have waited long enough for one that is missing. */
    void release() {
        while (!held.isEmpty()
                && (held.firstKey() == last + 1
                        || held.size() > MOST_HELD
                        || System.nanoTime() - heldSince >= LONGEST_WAIT)) {
            pass(held.pollFirstEntry().getValue());
        }
    }

    private void pass(Push push) {
        last = push.number();
        latestTime = times(push).max().orElse(latestTime);
        merger.add(push.readings());
    }

    private static LongStream times(Push push) {
        return push.readings().values().stream().flatMap(List::stream).mapToLong(Reading::time);
    }
}
