package org.sinew.workbench.internal.monitor;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sinew.api.data.Sensor;
import org.sinew.engine.ComponentInfo;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** Asks for a sensor's address, and offers the devices that the drivers find. */
final class SensorDialog extends Dialog {
    private static final Map<String, String> EXAMPLES = Map.of(
            "sim:", "A simulated wearer with five sensors",
            "tcp://127.0.0.1:7000", "Connect to a program that sends a table",
            "udp://:5555", "Listen for lines on this computer");

    private final Desk desk;
    private final Live live;
    private Supplier<Live.Source> typed = () -> new Live.Source("", "");

    SensorDialog(Shell parent, Desk desk, Live live) {
        super(parent);
        this.desk = desk;
        this.live = live;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add a sensor");
        Composite area = (Composite) super.createDialogArea(parent);
        Label state = Widgets.paragraph(area, "Looking for devices…");
        Sheet<String> found = new Sheet<>(area, "Address:2", "What it is:3");
        GridDataFactory.fillDefaults().grab(true, true).hint(580, 170).applyTo(found.table());
        Composite form = Widgets.row(area, 2);
        Widgets.label(form, "Address");
        Text address = Widgets.wide(new Text(form, SWT.BORDER));
        Widgets.label(form, "Name");
        Combo name = Widgets.wide(new Combo(form, SWT.DROP_DOWN));
        live.model()
                .ifPresent(model ->
                        name.setItems(model.sensors().stream().map(Sensor::name).toArray(String[]::new)));
        Widgets.hint(
                area,
                "A model finds its sensors by name, and learns one that it does not know. Leave the name empty to keep the sensors' own.\nThe drivers are "
                        + desk.toolbox().ofKind("driver").stream()
                                .map(ComponentInfo::id)
                                .collect(Collectors.joining(", "))
                        + ".");
        ((GridData) area.getChildren()[area.getChildren().length - 1].getLayoutData()).widthHint = 580;
        found.onSelection(address::setText);
        found.show(rows(Map.of()));
        live.errand(desk.sinew()::devices, devices -> {
            if (!area.isDisposed()) {
                found.show(rows(devices));
                Widgets.show(
                        state,
                        devices.isEmpty()
                                ? "No port was detected. Choose an example, or type an address."
                                : "Choose a detected port, or type an address.");
            }
        });
        typed = () -> new Live.Source(name.getText().strip(), address.getText().strip());
        address.setFocus();
        return area;
    }

    private static List<Sheet.Row<String>> rows(Map<URI, String> devices) {
        List<Sheet.Row<String>> rows = new ArrayList<>();
        devices.forEach(
                (uri, what) -> rows.add(new Sheet.Row<>(uri.toString(), "online", List.of(uri.toString(), what))));
        new TreeMap<>(EXAMPLES)
                .forEach((address, what) -> rows.add(new Sheet.Row<>(address, "ended", List.of(address, what))));
        return rows;
    }

    @Override
    protected void okPressed() {
        Live.Source source = typed.get();
        if (source.address().isEmpty()) {
            Widgets.tell(getShell(), "Choose or type an address.");
        } else if (Widgets.attempt(getShell(), () -> live.attach(source))) {
            super.okPressed();
        }
    }
}
