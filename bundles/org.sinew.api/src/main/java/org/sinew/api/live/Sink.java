package org.sinew.api.live;

import java.io.IOException;
import java.net.URI;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;

/**
 * Sends what a node gives to an address. The component's id is the scheme of its URIs, and their query sets its
 * parameters. The engine gives each outlet a thread and a bounded queue, so a slow sink never delays a decision.
 */
@ConsumerType
public interface Sink {
    /**
     * Opens the destination. The engine interrupts the thread to stop it.
     *
     * @param address without its query
     * @throws IOException if it cannot be reached
     * @throws BadInputException if the address or a parameter is wrong
     */
    Outlet open(URI address, Context context) throws IOException;

    /**
     * Whether the destination must get everything, as a file must. Then a failure ends the session, and a full queue
     * holds it up. Otherwise the engine opens it again after a pause, and drops and counts what does not fit.
     */
    default boolean isLossless() {
        return false;
    }
}
