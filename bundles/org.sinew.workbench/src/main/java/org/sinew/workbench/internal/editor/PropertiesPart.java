package org.sinew.workbench.internal.editor;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinew.engine.ComponentInfo;
import org.sinew.model.Chain;
import org.sinew.model.Node;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.document.Edits;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Scroller;
import org.sinew.workbench.internal.ui.Widgets;

/** The form of the selected node, made from its declared parameters; with none selected, that of the chain. */
public final class PropertiesPart {
    private final Desk desk;
    private final Scroller scroller;
    private Form form;
    private Optional<Label> problems = Optional.empty();
    private List<Object> shape = List.of("nothing yet");

    @Inject
    public PropertiesPart(Composite parent, Desk desk) {
        this.desk = desk;
        scroller = new Scroller(parent, 10);
        form = new Form(scroller.content());
        // Later, since the control that made the change may be one that has to go.
        Runnable refresh = () -> desk.window().execute(this::refresh);
        Widgets.follow(parent, desk.changed(), refresh);
        Widgets.follow(parent, desk.selected(), refresh);
        Widgets.follow(parent, desk.committing(), () -> form.commit());
    }

    /** The controls are made anew only if other ones are needed, so that the focus stays where it is. */
    private void refresh() {
        if (scroller.content().isDisposed()) {
            return;
        }
        Optional<Document> document = desk.active();
        List<Node> selection =
                document.map(Document::selection).map(List::copyOf).orElse(List.of());
        List<Field> fields = selection.size() == 1 ? Field.all(selection.get(0), desk.toolbox()) : List.of();
        List<Object> wanted = List.of(
                document,
                selection,
                fields,
                selection.stream().limit(1).map(desk.toolbox()::typeOf).toList());
        if (!wanted.equals(shape)) {
            form.commit();
            shape = wanted;
            form = new Form(scroller.content());
            problems = Optional.empty();
            scroller.refill(page -> fill(page, document, selection, fields));
        }
        form.refresh();
        problems.ifPresent(label -> {
            String text = String.join("\n", desk.problems(document.orElseThrow(), selection.get(0)));
            label.setText(Widgets.plain(text));
            label.setVisible(!text.isEmpty());
            ((GridData) label.getLayoutData()).exclude = text.isEmpty();
            scroller.reflow();
        });
    }

    private void fill(Composite page, Optional<Document> document, List<Node> selection, List<Field> fields) {
        if (document.isEmpty()) {
            Widgets.hint(page, "Open a chain and select a node to see its parameters.");
        } else if (selection.size() > 1) {
            Widgets.hint(page, selection.size() + " nodes are selected.");
        } else if (selection.isEmpty()) {
            Edits edits = new Edits(document.get());
            Chain chain = document.get().chain();
            Widgets.heading(page, "The chain");
            Widgets.hint(page, "Select a node to see its parameters.");
            form.line("Title", "", chain::getName, name -> edits.describe(name, chain.getDescription()));
            form.lines("Description", chain::getDescription, text -> edits.describe(chain.getName(), text));
        } else {
            node(page, selection.get(0), new Edits(document.get()), fields);
        }
    }

    private void node(Composite page, Node node, Edits edits, List<Field> fields) {
        Optional<ComponentInfo> type = desk.toolbox().typeOf(node);
        Widgets.heading(page, type.map(ComponentInfo::name).orElse(node.getType()));
        Widgets.hint(
                page,
                type.map(ComponentInfo::help)
                        .orElse("Its plug-in is not installed. Its settings and wires are kept when you save."));
        Label faults = Widgets.hint(page, "");
        faults.setForeground(Look.BAD);
        problems = Optional.of(faults);
        form.line("Name", "", node::getId, id -> edits.rename(node, id.strip()));
        fields.forEach(field -> form.field(field, node, edits));
        form.lines("Note", node::getNote, text -> edits.note(node, text));
    }
}
