package org.sinew.api.stage;

import java.util.Set;
import org.sinew.api.data.PortKind;

/**
 * How a node may be wired.
 *
 * @param accepts what its input takes; empty for a source, which the engine offers each sensor's signal
 * @param gives what its output carries
 * @param manyWires whether one lane may reach it over several wires
 */
public record Ports(Set<PortKind> accepts, PortKind gives, boolean manyWires) {
    public Ports {
        accepts = Set.copyOf(accepts);
    }

    /** A node with one input in each lane. */
    public static Ports of(PortKind accepts, PortKind gives) {
        return new Ports(Set.of(accepts), gives, false);
    }

    /** A node that combines several inputs. */
    public static Ports combining(PortKind accepts, PortKind gives) {
        return new Ports(Set.of(accepts), gives, true);
    }

    public boolean isSource() {
        return accepts.isEmpty();
    }
}
