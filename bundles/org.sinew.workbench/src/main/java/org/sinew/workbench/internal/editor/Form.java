package org.sinew.workbench.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sinew.engine.ComponentInfo;
import org.sinew.model.Node;
import org.sinew.workbench.internal.document.Edits;
import org.sinew.workbench.internal.ui.Widgets;

/**
 * Controls that show values of a document and edit them. Typing takes effect on Enter, on leaving, and before a
 * command.
 */
final class Form {
    private final Composite page;
    private final List<Runnable> refreshes = new ArrayList<>();
    private final List<Runnable> commits = new ArrayList<>();

    Form(Composite page) {
        this.page = page;
    }

    void refresh() {
        refreshes.forEach(Runnable::run);
    }

    void commit() {
        List.copyOf(commits).forEach(Runnable::run);
    }

    void line(String title, String placeholder, Supplier<String> value, Consumer<String> edit) {
        caption(title);
        text(page, SWT.SINGLE, placeholder, value, edit);
    }

    void lines(String title, Supplier<String> value, Consumer<String> edit) {
        caption(title);
        ((GridData) text(page, SWT.MULTI | SWT.WRAP, "", value, edit).getLayoutData()).heightHint = 56;
    }

    void field(Field field, Node node, Edits edits) {
        ComponentInfo.ParameterInfo declared = field.declared();
        Consumer<String> edit = text -> field.set(edits, node, text);
        if (declared.type().equals("boolean") && !declared.list()) {
            Button check = new Button(page, SWT.CHECK);
            check.setText(Widgets.plain(field.title()));
            GridDataFactory.fillDefaults().indent(0, 8).applyTo(check);
            check.addListener(SWT.Selection, event -> edit.accept(Boolean.toString(check.getSelection())));
            refreshes.add(() -> check.setSelection(field.effective(node).matches("(?i)true|yes|on")));
        } else if (!declared.choices().isEmpty() && !declared.list()) {
            caption(field.title());
            Combo combo = Widgets.wide(new Combo(page, SWT.READ_ONLY));
            combo.setItems(declared.choices().toArray(String[]::new));
            combo.addListener(SWT.Selection, event -> edit.accept(combo.getText()));
            // Scrolling through the form must not change a choice on the way.
            combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
            refreshes.add(() -> {
                int index =
                        declared.choices().indexOf(field.effective(node).strip().toLowerCase(Locale.ROOT));
                if (index < 0) {
                    combo.deselectAll();
                } else {
                    combo.select(index);
                }
            });
        } else {
            caption(field.title());
            boolean choosing = !declared.choices().isEmpty();
            Composite row = Widgets.row(page, choosing || !declared.unit().isEmpty() ? 2 : 1);
            text(
                    row,
                    SWT.SINGLE,
                    declared.required() ? "required" : declared.byDefault(),
                    () -> field.text(node),
                    edit);
            if (choosing) {
                Widgets.button(row, "Choose…", () -> choose(field, node, edit));
            } else if (!declared.unit().isEmpty()) {
                Widgets.label(row, declared.unit());
            }
        }
        if (!field.help().isEmpty()) {
            Widgets.hint(page, field.help());
        }
    }

    private void choose(Field field, Node node, Consumer<String> edit) {
        new Checklist(page.getShell(), field.title(), field.declared().choices(), field.items(field.effective(node)))
                .ask()
                .ifPresent(chosen -> edit.accept(String.join(",", chosen)));
    }

    private void caption(String title) {
        ((GridData) Widgets.paragraph(page, title).getLayoutData()).verticalIndent = 8;
    }

    private Text text(Composite parent, int style, String placeholder, Supplier<String> value, Consumer<String> edit) {
        Text text = Widgets.wide(new Text(parent, SWT.BORDER | style));
        text.setMessage(placeholder);
        AtomicReference<String> shown = new AtomicReference<>("");
        Runnable refresh = () -> {
            if (!text.isDisposed() && !text.getText().equals(value.get())) {
                text.setText(value.get());
            }
            shown.set(text.isDisposed() ? "" : text.getText());
        };
        Runnable commit = () -> {
            if (!text.isDisposed() && !text.getText().equals(shown.getAndSet(text.getText()))) {
                Widgets.attempt(text, () -> edit.accept(text.getText()));
                refresh.run();
            }
        };
        text.addListener(SWT.DefaultSelection, event -> commit.run());
        text.addListener(SWT.FocusOut, event -> commit.run());
        text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
        refreshes.add(refresh);
        commits.add(commit);
        return text;
    }
}
