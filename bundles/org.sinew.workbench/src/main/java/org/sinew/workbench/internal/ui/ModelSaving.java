package org.sinew.workbench.internal.ui;

import org.eclipse.swt.widgets.Control;
import org.sinew.engine.Model;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.live.Live;

/** Asks where a model should go, and writes it in the background. */
public final class ModelSaving {
    private ModelSaving() {}

    public static void ask(Control over, Model model, Desk desk, Live live) {
        Widgets.chooseFile(over, "Save the model", "*.model", "my.model")
                .ifPresent(file -> live.errand(
                        () -> {
                            model.save(file);
                            return file;
                        },
                        saved -> {
                            desk.journal().add("Saved " + saved);
                            desk.preferences().used(saved);
                        }));
    }
}
