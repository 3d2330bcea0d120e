package org.sinew.driver.network.internal.udp;

import java.time.Duration;
import org.sinew.api.format.Feed;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.live.Link;

/** A link on which samples can overtake each other, which a decoder cannot know. */
record Disordered(Link link, Duration disorder) implements Link {
    @Override
    public Inlet open(Device device) {
        DeviceClock clock = device.clock();
        boolean asItIs =
                clock.kind() == DeviceClock.Kind.NONE || clock.disorder().compareTo(disorder) >= 0;
        return link.open(asItIs ? device : new Device(device.sensors(), clock.withDisorder(disorder), device.rateHz()));
    }

    @Override
    public Link branch() {
        return new Disordered(link.branch(), disorder);
    }

    @Override
    public Feed feed() {
        return link.feed();
    }

    @Override
    public void label(String activity) {
        link.label(activity);
    }

    @Override
    public void skipped(String reason) {
        link.skipped(reason);
    }

    @Override
    public void waiting(String reason) {
        link.waiting(reason);
    }

    /** One sender has no say in whether the listener is restarted. */
    @Override
    public void restartAfterSilence(Duration silence) {}

    @Override
    public void dropWhenBehind() {
        link.dropWhenBehind();
    }

    @Override
    public <T extends AutoCloseable> T closing(T resource) {
        return link.closing(resource);
    }

    @Override
    public boolean isOpen() {
        return link.isOpen();
    }

    @Override
    public void close() {
        link.close();
    }
}
