package org.sinew.engine.internal.run;

import org.sinew.api.data.Packet;
import org.sinew.api.stage.Delivery;
import org.sinew.engine.internal.plan.Site;

/** Sees into a flow. */
public interface Tap {
    /** A site passes a packet on. */
    default void gave(Site site, Packet packet) {}

    /** Something reaches a site that is not trained yet. */
    default void reached(Site site, Delivery delivery) {}
}
