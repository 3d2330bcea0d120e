package org.sinew.workbench.internal.editor;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.sinew.api.BadInputException;
import org.sinew.api.data.PortKind;
import org.sinew.api.stage.Ports;
import org.sinew.engine.ComponentInfo;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Toolbox;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** The installed components that can be nodes. */
public final class PalettePart {
    private static final List<String> GROUPS =
            List.of("Sensors and outputs", "Signal", "Windows", "Features", "Classifiers", "Decisions", "Events");

    private final Toolbox toolbox;
    private final Boards boards;
    private final Text search;
    private final Tree tree;
    private final Label help;

    @Inject
    public PalettePart(Composite parent, Desk desk, Boards boards) {
        toolbox = desk.toolbox();
        this.boards = boards;
        Composite page = Widgets.page(parent, 1);
        search = Widgets.wide(new Text(page, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search components");
        tree = Widgets.large(new Tree(page, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL));
        help = Widgets.hint(page, "");
        ((GridData) help.getLayoutData()).heightHint = 96;
        search.addListener(SWT.Modify, event -> fill());
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.setFocus();
            }
        });
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail == SWT.NONE && !search.getText().isBlank()) {
                append();
                search.setText("");
            }
        });
        tree.addListener(SWT.Selection, event -> explain());
        tree.addListener(SWT.DefaultSelection, event -> append());
        DragSource source = new DragSource(tree, DND.DROP_COPY | DND.DROP_MOVE);
        source.setTransfer(TextTransfer.getInstance());
        source.addDragListener(new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = chosen().isPresent();
            }

            @Override
            public void dragSetData(DragSourceEvent event) {
                event.data = chosen().map(ComponentInfo::id).orElse("?");
            }
        });
        Widgets.follow(page, toolbox.changed(), this::fill);
    }

    @Focus
    public void focus() {
        search.setFocus();
    }

    private static String group(ComponentInfo type) {
        Ports ports = type.ports().orElseThrow();
        if (ports.isSource() || type.id().equals("output")) {
            return GROUPS.get(0);
        }
        return GROUPS.get(
                switch (ports.gives()) {
                    case SIGNAL -> 1;
                    case WINDOWS -> 2;
                    case FEATURES -> 3;
                    case DECISIONS -> ports.accepts().contains(PortKind.DECISIONS) ? 5 : 4;
                    case EVENTS -> 6;
                });
    }

    /** 0 for the best match of the search, and -1 for none. */
    private int rank(ComponentInfo type) {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        String name = type.name().toLowerCase(Locale.ROOT);
        String all = name + " " + type.id() + " " + (type.help() + " " + group(type)).toLowerCase(Locale.ROOT);
        if (name.equals(wanted) || type.id().equals(wanted)) {
            return 0;
        } else if (name.contains(wanted) || type.id().contains(wanted)) {
            return 1;
        }
        return Stream.of(wanted.split("\\s+")).allMatch(all::contains) ? 2 : -1;
    }

    private void fill() {
        List<ComponentInfo> found = toolbox.nodeTypes().stream()
                .filter(type -> rank(type) >= 0)
                .sorted(Comparator.comparing((ComponentInfo type) ->
                                !type.ports().orElseThrow().isSource())
                        .thenComparing(ComponentInfo::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Optional<ComponentInfo> best = found.stream()
                .min(Comparator.comparingInt(this::rank))
                .filter(any -> !search.getText().isBlank());
        tree.removeAll();
        for (String group : GROUPS) {
            List<ComponentInfo> own =
                    found.stream().filter(type -> group(type).equals(group)).toList();
            if (!own.isEmpty()) {
                TreeItem heading = new TreeItem(tree, SWT.NONE);
                heading.setText(group);
                heading.setFont(Look.bold());
                for (ComponentInfo type : own) {
                    TreeItem item = new TreeItem(heading, SWT.NONE);
                    item.setText(type.name());
                    item.setData(type);
                    best.filter(type::equals).ifPresent(match -> tree.setSelection(item));
                }
                heading.setExpanded(true);
            }
        }
        explain();
    }

    private Optional<ComponentInfo> chosen() {
        return Stream.of(tree.getSelection())
                .flatMap(item -> Stream.ofNullable((ComponentInfo) item.getData()))
                .findFirst();
    }

    private void explain() {
        String general = tree.getItemCount() == 0
                ? "Nothing matches."
                : "Drag one to the canvas. A double click adds it after the selected node.";
        Widgets.show(help, chosen().map(ComponentInfo::help).orElse(general));
        help.setToolTipText(help.getText());
    }

    private void append() {
        chosen().ifPresent(type -> Widgets.attempt(
                tree,
                () -> boards.active()
                        .orElseThrow(
                                () -> new BadInputException("Open a chain first, or begin one with File > New chain."))
                        .append(type)));
    }
}
