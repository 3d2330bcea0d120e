package org.sinew.workbench.internal.ui;

/** Turns the window to one of its three pages. */
public interface Pages {
    /** Each is a perspective, whose id is its name in lower case. */
    enum Page {
        DESIGN,
        TRAIN,
        MONITOR
    }

    void turnTo(Page page);
}
