package org.sinew.workbench.internal.shell;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.ui.Widgets;

/** Fills the menu of recent files each time that it opens. */
public final class RecentMenu {
    @AboutToShow
    public void fill(List<MMenuElement> items, EModelService models, Desk desk, Frame frame) {
        for (Path file : desk.preferences().recent()) {
            MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
            item.setLabel(Widgets.plain(file.toString()));
            item.setObject(new Menus.Handler(Action.always("", "", "", () -> frame.open(file)), desk, frame));
            items.add(item);
        }
    }
}
