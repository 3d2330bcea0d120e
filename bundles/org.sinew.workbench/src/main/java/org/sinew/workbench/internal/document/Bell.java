package org.sinew.workbench.internal.document;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Tells its listeners that something has changed. It belongs to one thread. */
public final class Bell {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns what ends the listening. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void ring() {
        listeners.forEach(Runnable::run);
    }
}
