package org.sinew.workbench.internal.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.sinew.api.BadInputException;
import org.sinew.workbench.internal.desk.Faults;
import org.sinew.workbench.internal.document.Bell;

/** Short ways to make widgets, and to keep them current. */
public final class Widgets {
    private Widgets() {}

    /** Something that a user asks for, and that may fail. */
    public interface Deed {
        void run() throws IOException;
    }

    /** Does it, and shows a failure in plain words. False if it failed. */
    public static boolean attempt(Control where, Deed deed) {
        Shell shell = where.getShell();
        try {
            deed.run();
            return true;
        } catch (IOException
                | UncheckedIOException
                | BadInputException
                | InvalidPathException
                | IllegalStateException e) {
            tell(shell, Faults.sentence(e));
            return false;
        }
    }

    public static void tell(Shell shell, String message) {
        MessageDialog.open(MessageDialog.ERROR, shell, "Sinew", plain(message), SWT.NONE);
    }

    /** SWT takes a lone ampersand in a label for a mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }

    /** Refreshes now, and whenever the bell rings while the widget lasts. */
    public static void follow(Widget widget, Bell bell, Runnable refresh) {
        Runnable stop = bell.listen(() -> {
            if (!widget.isDisposed()) {
                refresh.run();
            }
        });
        widget.addListener(SWT.Dispose, event -> stop.run());
        refresh.run();
    }

    /** Refreshes at a steady pace while the control can be seen. */
    public static void poll(Control control, int milliseconds, Runnable refresh) {
        control.getDisplay().timerExec(milliseconds, () -> {
            if (!control.isDisposed()) {
                poll(control, milliseconds, refresh);
                if (control.isVisible()) {
                    refresh.run();
                }
            }
        });
    }

    /** A grid with margins. */
    public static Composite page(Composite parent, int columns) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(6, 6)
                .spacing(6, 6)
                .applyTo(page);
        return page;
    }

    /** A grid without margins, as wide as its cell. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 6).applyTo(row);
        return wide(row);
    }

    public static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <C extends Control> C large(C control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(plain(text));
        return label;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(plain(text));
        return label;
    }

    public static Label hint(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(Look.font(12, SWT.NORMAL));
        label.setForeground(Look.FAINT);
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(Look.bold());
        return label;
    }

    /** Lays out again only if the text differs. */
    public static void show(Label label, String text) {
        if (!label.getText().equals(plain(text))) {
            label.setText(plain(text));
            label.requestLayout();
        }
    }

    public static Button button(Composite parent, String text, Deed deed) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(plain(text));
        button.addListener(SWT.Selection, event -> attempt(button, deed));
        return button;
    }

    public static MenuItem item(Menu menu, String text, Deed deed) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(plain(text));
        item.addListener(SWT.Selection, event -> attempt(menu.getParent(), deed));
        return item;
    }

    /** Shows a menu at the pointer, and frees it afterwards. */
    public static void popUp(Control over, Consumer<Menu> filling) {
        Menu menu = new Menu(over);
        filling.accept(menu);
        menu.addListener(SWT.Hide, event -> over.getDisplay().timerExec(100, menu::dispose));
        menu.setVisible(true);
    }

    /** Asks for a file whose name matches a pattern such as {@code *.chain}. A name to propose means saving. */
    public static Optional<Path> chooseFile(Control over, String title, String pattern, String proposed) {
        FileDialog dialog = new FileDialog(over.getShell(), proposed.isEmpty() ? SWT.OPEN : SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        dialog.setFilterPath(Path.of("").toAbsolutePath().toString());
        if (!proposed.isEmpty()) {
            dialog.setFileName(proposed);
            dialog.setOverwrite(true);
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
