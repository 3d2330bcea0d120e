package org.sinew.workbench.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.sinew.workbench.internal.ui.Widgets;

/** Asks which of some words to take. */
final class Checklist extends Dialog {
    private final String title;
    private final List<String> choices;
    private final Set<String> chosen;

    Checklist(Shell parent, String title, List<String> choices, List<String> chosen) {
        super(parent);
        this.title = title;
        this.choices =
                Stream.concat(choices.stream(), chosen.stream()).distinct().toList();
        this.chosen = new LinkedHashSet<>(chosen);
    }

    Optional<List<String>> ask() {
        return open() == OK ? Optional.of(List.copyOf(chosen)) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + choices.size() / 14)
                .margins(16, 16)
                .spacing(16, 2)
                .applyTo(area);
        for (String choice : choices) {
            Button check = new Button(area, SWT.CHECK);
            check.setText(Widgets.plain(choice));
            check.setSelection(chosen.contains(choice));
            check.addListener(SWT.Selection, event -> {
                if (!chosen.remove(choice)) {
                    chosen.add(choice);
                }
            });
        }
        return area;
    }
}
