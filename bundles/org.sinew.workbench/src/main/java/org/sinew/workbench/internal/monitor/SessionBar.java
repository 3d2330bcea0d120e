package org.sinew.workbench.internal.monitor;

import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinew.engine.Model;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.ModelSaving;
import org.sinew.workbench.internal.ui.Widgets;

/** The bar that chooses the recogniser, and starts and stops it. */
final class SessionBar {
    private SessionBar() {}

    static void fill(Composite parent, Desk desk, Live live) {
        Composite page = Widgets.row(parent, 4);
        Button start = Widgets.button(page, "Start", live::start);
        start.setImage(Look.icon("start"));
        Button stop = Widgets.button(page, "Stop", live::stop);
        stop.setImage(Look.icon("stop"));
        Widgets.button(
                page,
                "Run another…",
                () -> Widgets.popUp(page, menu -> {
                    Widgets.item(
                            menu,
                            "A model file…",
                            () -> Widgets.chooseFile(page, "Run a model", "*.model", "")
                                    .ifPresent(file -> live.errand(
                                            () -> Model.load(file),
                                            model -> live.use(
                                                    Live.Recogniser.of(String.valueOf(file.getFileName()), model)))));
                    desk.active()
                            .ifPresent(document -> Widgets.item(
                                    menu,
                                    "The chain " + document.title() + ", if it has nothing to learn",
                                    () -> live.use(new Live.Recogniser(
                                            document.title(), Optional.empty(), Optional.of(document.snapshot())))));
                    Widgets.item(menu, Live.Recogniser.NONE.name(), () -> live.use(Live.Recogniser.NONE));
                }));
        Button save = Widgets.button(
                page, "Save model…", () -> live.model().ifPresent(model -> ModelSaving.ask(page, model, desk, live)));
        save.setToolTipText("Writes the model with the sensors that it has adopted.");
        Label name = Widgets.paragraph(parent, "");
        Widgets.follow(page, live.changed(), () -> {
            start.setEnabled(live.session().isEmpty() && !live.isBusy());
            stop.setEnabled(live.session().isPresent());
            save.setEnabled(live.model().isPresent());
            Widgets.show(
                    name,
                    (live.session().isPresent() ? "Running" : "Stopped") + ": "
                            + live.recogniser().name());
        });
    }
}
