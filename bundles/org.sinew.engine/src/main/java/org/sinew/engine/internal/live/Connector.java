package org.sinew.engine.internal.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.live.SensorDriver;
import org.sinew.engine.SensorStatus.State;
import org.sinew.engine.internal.component.Components;

/** Keeps an attachment's driver running: starts it, notices silence and a removed plug-in, and tries again. */
final class Connector {
    private static final long FIRST_PAUSE = Duration.ofMillis(250).toNanos();
    private static final long LONGEST_PAUSE = Duration.ofSeconds(3).toNanos();
    private static final long USUAL_SILENCE = Duration.ofSeconds(30).toNanos();
    private static final int MOST_STUCK_THREADS = 8;

    private final Attachment attachment;
    private final Address address;
    private final Plugs plugs;
    private final List<Thread> ending = new ArrayList<>();
    private @Nullable Connection connection;
    private long nextTry = System.nanoTime();
    private long pause = FIRST_PAUSE;
    private boolean wasRemoved;

    private static final class Connection {
        private final DriverLink link;
        private final List<Object> uses;
        private final long began;
        private @Nullable Thread thread;
        private long heard;
        private long silence = USUAL_SILENCE;
        private boolean waiting;
        private boolean remarked;

        Connection(DriverLink link, List<Object> uses, long host) {
            this.link = link;
            this.uses = uses;
            began = host;
            heard = host;
        }
    }

    Connector(Attachment attachment, Address address, Plugs plugs) {
        this.attachment = attachment;
        this.address = address;
        this.plugs = plugs;
    }

    void heard(long host) {
        if (connection != null) {
            connection.heard = host;
            connection.remarked = true;
            // A connection that fails as soon as it has delivered must still back off.
            pause = host - connection.began > LONGEST_PAUSE ? FIRST_PAUSE : pause;
        }
    }

    void restartAfter(long silence) {
        if (connection != null) {
            connection.silence = silence;
        }
    }

    void waiting() {
        if (connection != null) {
            connection.waiting = true;
        }
    }

    void tick(long host, Components installed) {
        ending.removeIf(thread -> !thread.isAlive());
        if (connection == null) {
            if (host - nextTry >= 0 && ending.size() < MOST_STUCK_THREADS) {
                start(host);
            }
        } else if (!installed.containsAll(connection.uses)) {
            wasRemoved = true;
            abandon("its plug-in was removed");
            nextTry = host + FIRST_PAUSE;
        } else if (connection.silence > 0 && host - connection.heard > connection.silence) {
            abandon("silent for " + connection.silence / 1_000_000_000 + " s; reconnecting"
                    + attachment.lastSkip(connection.heard));
            nextTry = host + FIRST_PAUSE;
        } else if (!connection.remarked && host - connection.began > 2 * ClockedStream.STALL) {
            String unreadable = attachment.lastSkip(connection.began);
            if (!unreadable.isEmpty() || (connection.silence > 0 && !connection.waiting)) {
                connection.remarked = true;
                attachment.report(
                        unreadable.isEmpty() ? State.CONNECTING : State.STALLED,
                        "no samples yet from " + address.shown() + unreadable);
            }
        }
    }

    /** Stops the driver, and returns the threads that have yet to end. */
    List<Thread> stop() {
        if (connection != null) {
            connection.link.close();
            Thread thread = requireNonNull(connection.thread);
            thread.interrupt();
            ending.add(thread);
            connection.link.closer().ifPresent(ending::add);
            connection = null;
        }
        return List.copyOf(ending);
    }

    private void abandon(String reason) {
        stop();
        attachment.mailbox().take().forEach(Runnable::run);
        attachment.disconnected(State.LOST, reason, false);
    }

    private void start(long host) {
        nextTry = host + FIRST_PAUSE;
        Plugs.Plug<SensorDriver> plug;
        try {
            plug = plugs.find(SensorDriver.class, address, attachment.name()).orElse(null);
        } catch (RuntimeException | LinkageError e) {
            // A decoder may yet be installed, or the driver be replaced by one that takes these parameters.
            attachment.disconnected(
                    wasRemoved ? State.LOST : State.FAILED, wasRemoved ? "its plug-in was removed" : reason(e), false);
            return;
        }
        if (plug == null) {
            attachment.disconnected(
                    State.LOST,
                    wasRemoved
                            ? "its plug-in was removed"
                            : "waiting for a plug-in with a driver for " + address.scheme() + ":",
                    false);
            return;
        }
        wasRemoved = false;
        Connection fresh = new Connection(new DriverLink(attachment, attachment.mailbox(), null), plug.uses(), host);
        Thread thread = new Thread(() -> drive(plug, fresh), "sinew-driver-" + attachment.name());
        thread.setDaemon(true);
        fresh.thread = thread;
        connection = fresh;
        thread.start();
    }

    /** The driver's thread. Only words leave it: an exception would keep the plug-in's classes loaded. */
    private void drive(Plugs.Plug<SensorDriver> plug, Connection own) {
        State state = State.ENDED;
        String reason = "its data has ended";
        boolean forGood = true;
        try {
            plug.component().run(address.uri(), own.link, plug.context());
        } catch (Throwable e) {
            state = e instanceof IOException || e instanceof UncheckedIOException ? State.LOST : State.FAILED;
            reason = reason(e);
            forGood = e instanceof BadInputException;
        }
        own.link.close();
        Outcome outcome = new Outcome(state, reason, forGood);
        attachment.mailbox().post(() -> ended(own, outcome));
    }

    private record Outcome(State state, String reason, boolean forGood) {}

    private void ended(Connection own, Outcome outcome) {
        if (connection == own) {
            stop();
            attachment.disconnected(outcome.state(), outcome.reason(), outcome.forGood());
            nextTry = System.nanoTime() + pause;
            pause = Math.min(LONGEST_PAUSE, 2 * pause);
        }
    }

    static String reason(Throwable thrown) {
        Throwable cause = thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
        if (cause instanceof UnknownHostException) {
            return "unknown host " + cause.getMessage();
        }
        boolean plain = cause instanceof IOException || cause instanceof BadInputException;
        return plain && cause.getMessage() != null ? cause.getMessage() : "the plug-in has a fault: " + cause;
    }
}
