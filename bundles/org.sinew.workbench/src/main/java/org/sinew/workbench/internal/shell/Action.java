package org.sinew.workbench.internal.shell;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.sinew.workbench.internal.ui.Widgets;

/**
 * Something that a menu offers.
 *
 * @param keys in Eclipse's spelling, with M1 for Ctrl or Command; the first is shown
 * @param icon if it is not empty, the action is on the tool bar too
 */
record Action(String label, List<String> keys, String icon, BooleanSupplier enabled, Widgets.Deed deed) {
    static Action of(String label, String keys, String icon, BooleanSupplier enabled, Widgets.Deed deed) {
        return new Action(label, keys.isEmpty() ? List.of() : List.of(keys.split(" ")), icon, enabled, deed);
    }

    static Action always(String label, String keys, String icon, Widgets.Deed deed) {
        return of(label, keys, icon, () -> true, deed);
    }
}
