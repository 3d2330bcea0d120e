package org.sinew.driver.network.internal.phone;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.live.Link;
import org.sinew.driver.network.internal.Peers;

/** The phones that push to one place, each on a branch of its own. */
final class Phones {
    static final String STANDARDISED_HELP =
            "Whether 'Standardise Units & Frames' is on in the app, so that an iPhone has Android's signs.";

    private static final int MOST_PHONES = 256;
    private static final Duration IDLE = Duration.ofMinutes(2);

    private final Link link;
    private final boolean standardised;
    private final Context context;
    private final Peers<String, Phone> phones;

    Phones(Link link, boolean standardised, Context context) {
        this.link = link;
        this.standardised = standardised;
        this.context = context;
        phones = new Peers<>(link, MOST_PHONES, IDLE);
    }

    /** Takes a message, and gives the reason if it could not be read. */
    synchronized Optional<String> add(byte[] message) throws IOException {
        Push push;
        try {
            push = Push.parse(message);
        } catch (BadInputException e) {
            link.skipped(e.getMessage());
            return Optional.of(e.getMessage());
        }
        for (int i = 0; i < push.unreadable(); i++) {
            link.skipped("a reading lacks its time, x, y or z");
        }
        if (push.readings().isEmpty()) {
            link.waiting("a phone is sending, but no Accelerometer, Gravity, Gyroscope or Magnetometer");
        }
        String name = push.sensorName();
        phones.heard(
                        push.device(),
                        branch -> new Phone(branch, () -> new Merger(name, branch, !standardised, context::warn)))
                .ifPresent(phone -> phone.add(push));
        tick();
        return Optional.empty();
    }

    synchronized void tick() {
        phones.forEach(Phone::release);
        phones.forgetTheSilent();
    }
}
