package org.sinew.driver.network.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinew.api.live.Link;

/**
 * Senders that have no connection, each with a branch of a link until it falls silent. Used by one thread at a time.
 *
 * @param <K> what tells senders apart
 * @param <V> what is kept for each
 */
public final class Peers<K, V> {
    private final Link link;
    private final int most;
    private final long idleNanos;

    /** The longest silent first. */
    private final Map<K, Peer<V>> peers = new LinkedHashMap<>();

    private record Peer<V>(Link branch, V state, long heard) {}

    /** Makes what is kept for a new sender. */
    @FunctionalInterface
    public interface Welcome<V> {
        V start(Link branch) throws IOException;
    }

    /** With an {@code idle} of zero, no sender is forgotten. */
    public Peers(Link link, int most, Duration idle) {
        this.link = link;
        this.most = most;
        idleNanos = idle.isZero() ? Long.MAX_VALUE : idle.toNanos();
    }

    /** Notes that a sender spoke. Empty, and counted as skipped, if it is new and there is no room. */
    public Optional<V> heard(K key, Welcome<V> welcome) throws IOException {
        Peer<V> known = peers.remove(key);
        if (known == null && peers.size() >= most) {
            link.skipped("ignored a new sender, since there are " + most + " already");
            return Optional.empty();
        }
        Link branch = known != null ? known.branch() : link.branch();
        V state = known != null ? known.state() : welcome.start(branch);
        peers.put(key, new Peer<>(branch, state, System.nanoTime()));
        return Optional.of(state);
    }

    public void forget(K key) {
        Peer<V> peer = peers.remove(key);
        if (peer != null) {
            peer.branch().close();
        }
    }

    public void forgetTheSilent() {
        long now = System.nanoTime();
        for (Iterator<Peer<V>> oldest = peers.values().iterator(); oldest.hasNext(); ) {
            Peer<V> peer = oldest.next();
            if (now - peer.heard() < idleNanos) {
                return;
            }
            oldest.remove();
            peer.branch().close();
        }
    }

    public void forEach(Consumer<V> action) {
        peers.values().forEach(peer -> action.accept(peer.state()));
    }
}
