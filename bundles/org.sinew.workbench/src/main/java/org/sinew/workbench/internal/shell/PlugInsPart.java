package org.sinew.workbench.internal.shell;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.sinew.api.Describe;
import org.sinew.api.PlugIns;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Toolbox;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** The jars in the folder of plug-ins, and then the bundles that came with Sinew. */
public final class PlugInsPart {
    private final Toolbox toolbox;

    @Inject
    public PlugInsPart(Composite parent, Desk desk) {
        toolbox = desk.toolbox();
        Composite page = Widgets.page(parent, 2);
        Sheet<Optional<Path>> sheet = new Sheet<>(page, "Plug-in:4", "State:2", "Details:6");
        Composite buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Button install = Widgets.button(buttons, "Install…", () -> {
            Optional<Path> jar = Widgets.chooseFile(page, "Install a plug-in", "*.jar", "");
            if (jar.isPresent()) {
                toolbox.install(jar.get());
            }
        });
        install.setToolTipText(Widgets.plain("Copies a jar to " + toolbox.folder()
                + ". A plug-in can do all that you can, so take only those that you trust."));
        Button remove = Widgets.button(buttons, "Remove", () -> {
            Optional<Path> jar = sheet.selected().flatMap(chosen -> chosen);
            if (jar.isPresent()
                    && MessageDialog.openConfirm(
                            page.getShell(), "Sinew", Widgets.plain("Delete " + jar.get() + "?"))) {
                toolbox.remove(jar.get());
            }
        });
        Stream.of(install, remove).forEach(GridDataFactory.fillDefaults()::applyTo);
        sheet.onSelection(jar -> remove.setEnabled(jar.isPresent()));
        Widgets.follow(page, toolbox.changed(), () -> {
            sheet.show(rows());
            remove.setEnabled(sheet.selected().flatMap(chosen -> chosen).isPresent());
        });
    }

    private List<Sheet.Row<Optional<Path>>> rows() {
        List<Sheet.Row<Optional<Path>>> rows = new ArrayList<>();
        for (PlugIns.Change jar : toolbox.jars()) {
            boolean failed = jar.outcome() == PlugIns.Outcome.FAILED;
            rows.add(new Sheet.Row<>(
                    Optional.of(jar.jar()),
                    failed ? "error" : "online",
                    List.of(String.valueOf(jar.jar().getFileName()), failed ? "failed" : "active", jar.reason())));
        }
        Map<String, SortedSet<String>> builtIn = new TreeMap<>();
        for (Object component : toolbox.instances()) {
            Bundle bundle = FrameworkUtil.getBundle(component.getClass());
            if (bundle != null
                    && toolbox.jars().stream()
                            .noneMatch(jar -> jar.reason().startsWith(bundle.getSymbolicName() + " "))) {
                builtIn.computeIfAbsent(bundle.getSymbolicName(), none -> new TreeSet<>())
                        .add(requireNonNull(component.getClass().getAnnotation(Describe.class))
                                .id());
            }
        }
        builtIn.forEach((name, ids) -> rows.add(
                new Sheet.Row<>(Optional.empty(), "online", List.of(name, "built in", String.join(", ", ids)))));
        return rows;
    }
}
