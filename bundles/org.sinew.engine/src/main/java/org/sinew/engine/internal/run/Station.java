package org.sinew.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.sinew.api.data.Block;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Step;
import org.sinew.engine.internal.plan.Site;

/** A site at work: its inbox, its processor, and the wires that leave it. */
final class Station {
    private final Site site;
    private final boolean running;
    private final Tap tap;
    private final Inbox inbox;
    private final Processor<Delivery> processor;
    private final List<Wire> wires = new ArrayList<>(1);

    private record Wire(Inbox inbox, int input) {}

    /** A station that is not running has no processor, and passes on what it is told to {@link #give}. */
    Station(Site site, boolean running, long origin, Tap tap) {
        this.site = site;
        this.running = running;
        this.tap = tap;
        inbox = new Inbox(Math.max(1, site.from().size()), this::process);
        if (running && site.step() instanceof Step.Ready ready) {
            processor = site.vertex()
                    .blaming(site.key().lane(), () -> ready.starter().start(origin, this::give));
        } else {
            processor = running ? delivery -> tap.reached(site, delivery) : delivery -> {};
        }
    }

    Site site() {
        return site;
    }

    void wireTo(Station next, int input) {
        wires.add(new Wire(next.inbox, input));
        if (site.output().kind() != PortKind.SIGNAL && site.output().kind() != PortKind.EVENTS) {
            next.inbox.await(input);
        }
    }

    void unwire(Set<Station> gone) {
        wires.removeIf(wire -> gone.stream().anyMatch(station -> station.inbox == wire.inbox()));
    }

    void expire(long time) {
        for (int input = 0; input < site.from().size(); input++) {
            inbox.pass(input, time);
        }
    }

    void waiting(LongConsumer ends) {
        inbox.waiting(ends);
    }

    /** No other node may know anything of the labels, or it could pass them to a classifier. */
    void boundary(long time) {
        if (site.vertex().component() instanceof Segmenter) {
            processor.boundary(time);
        }
    }

    void offer(Block block) {
        inbox.accept(0, block);
    }

    void give(Packet packet) {
        tap.gave(site, packet);
        for (Wire wire : wires) {
            wire.inbox().accept(wire.input(), packet);
        }
    }

    /** Nothing downstream waits any longer for a segment from here that ends by {@code time}. */
    void pass(long time) {
        for (Wire wire : wires) {
            wire.inbox().pass(wire.input(), time);
        }
    }

    /** Tells what follows how far its inputs have passed, if it holds nothing back. That falls when a lane opens. */
    void relay() {
        Set<PortKind> accepts = site.vertex().ports().accepts();
        if (running
                && site.step() instanceof Step.Ready ready
                && ready.delay().isZero()
                && !accepts.contains(PortKind.SIGNAL)
                && !accepts.contains(PortKind.EVENTS)) {
            for (Wire wire : wires) {
                wire.inbox().await(wire.input());
            }
            pass(inbox.passed());
        }
    }

    void finish() {
        site.vertex().blaming(site.key().lane(), () -> {
            processor.finish();
            return site;
        });
        pass(Long.MAX_VALUE);
    }

    private void process(Delivery delivery) {
        try {
            processor.accept(delivery);
        } catch (RuntimeException | LinkageError e) {
            throw site.vertex().blame(site.key().lane(), e);
        }
    }
}
