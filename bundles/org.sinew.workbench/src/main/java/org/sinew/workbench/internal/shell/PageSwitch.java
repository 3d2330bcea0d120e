package org.sinew.workbench.internal.shell;

import jakarta.inject.Inject;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Pages;
import org.sinew.workbench.internal.ui.Widgets;

/** The buttons that turn the window's pages. */
public final class PageSwitch {
    @Inject
    public PageSwitch(Composite parent, Frame frame) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(Pages.Page.values().length)
                .equalWidth(true)
                .extendedMargins(6, 12, 3, 3)
                .spacing(2, 0)
                .applyTo(bar);
        for (Pages.Page page : Pages.Page.values()) {
            Button button = new Button(bar, SWT.TOGGLE);
            button.setText(Menus.title(page));
            button.setImage(Look.icon(page.name().toLowerCase(Locale.ROOT)));
            GridDataFactory.fillDefaults().applyTo(button);
            button.addListener(SWT.Selection, event -> frame.turnTo(page));
            Widgets.follow(button, frame.turned(), () -> button.setSelection(frame.page() == page));
        }
    }
}
