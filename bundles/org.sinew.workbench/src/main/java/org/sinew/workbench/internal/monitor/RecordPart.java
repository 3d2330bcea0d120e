package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.sinew.engine.Model;
import org.sinew.engine.Session;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** Records the session, with a key for each label. */
public final class RecordPart {
    private final Desk desk;
    private final Live live;
    private final Text wearer;
    private final Text activities;
    private final Composite keys;
    private final List<String> labels = new ArrayList<>();

    @Inject
    public RecordPart(Composite parent, Desk desk, Live live) {
        this.desk = desk;
        this.live = live;
        Composite page = Widgets.page(parent, 1);
        Composite row = Widgets.row(page, 5);
        Button record = Widgets.button(row, "Record…", this::toggle);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(record);
        Widgets.label(row, " Wearer");
        wearer = new Text(row, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(wearer);
        Widgets.label(row, " Labels");
        activities = Widgets.wide(new Text(row, SWT.BORDER));
        activities.setText(desk.preferences().get("labels", ""));
        keys = Widgets.large(new Composite(page, SWT.NONE));
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(keys);
        Label state = Widgets.hint(page, "");
        activities.addListener(SWT.Modify, event -> offer());
        activities.addListener(SWT.FocusOut, event -> desk.preferences().put("labels", activities.getText()));
        activities.addListener(SWT.DefaultSelection, event -> keys.setFocus());
        Listener digits = this::key;
        page.getDisplay().addFilter(SWT.KeyDown, digits);
        page.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, digits));
        Widgets.follow(page, live.changed(), this::offer);
        Widgets.poll(page, 200, () -> {
            String text = recording().isPresent() ? "Stop recording" : "Record…";
            if (record.getImage() == null || !record.getText().equals(text)) {
                record.setText(text);
                record.setImage(Look.icon(recording().isPresent() ? "stop" : "record"));
            }
            record.setEnabled(live.session().isPresent());
            Widgets.show(
                    state,
                    recording().map(file -> "Recording to " + file + ". ").orElse("")
                            + "A digit key sets the label from that moment on.");
        });
    }

    private Optional<Path> recording() {
        return live.session().flatMap(Session::recording);
    }

    private void toggle() throws IOException {
        if (recording().isPresent()) {
            desk.journal().add("Recorded to " + recording().get());
            live.session().ifPresent(Session::stopRecording);
            return;
        }
        String name =
                LocalDateTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss"))
                        + ".sinew";
        Optional<Path> file = Widgets.chooseFile(keys, "Record to", "*.sinew", name);
        if (file.isPresent() && live.session().isPresent()) {
            desk.journal()
                    .add("Recording to "
                            + live.session()
                                    .get()
                                    .startRecording(file.get(), wearer.getText().strip()));
            keys.setFocus();
        }
    }

    /** The typed labels, or else the model's classes. */
    private void offer() {
        List<String> classes = live.model().map(Model::classes).orElse(List.of());
        List<String> typed = Stream.of(activities.getText().split(","))
                .map(String::strip)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        activities.setMessage(classes.isEmpty() ? "such as sitting, walking" : "the model's, or your own with commas");
        labels.clear();
        labels.add("");
        labels.addAll(typed.isEmpty() ? classes : typed);
        Stream.of(keys.getChildren()).forEach(Control::dispose);
        for (int index = 0; index < labels.size(); index++) {
            int own = index;
            Button button = new Button(keys, SWT.RADIO);
            button.setText(
                    Widgets.plain((index < 10 ? index + "  " : "") + (index == 0 ? "no label" : labels.get(index))));
            button.setSelection(labels.get(index).equals(live.run().label()));
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    label(own);
                }
            });
        }
        keys.requestLayout();
    }

    /** Anywhere on the monitor's page, except where digits are text. */
    private void key(Event event) {
        int digit = Character.digit(event.character, 10);
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0
                && !(event.widget instanceof Text || event.widget instanceof Combo);
        if (plain
                && digit >= 0
                && digit < labels.size()
                && event.widget instanceof Control control
                && control.getShell() == keys.getShell()
                && (keys.isVisible() || recording().isPresent())) {
            label(digit);
            event.doit = false;
        }
    }

    private void label(int index) {
        live.label(labels.get(index));
        Control[] buttons = keys.getChildren();
        IntStream.range(0, buttons.length)
                .forEach(b -> ((Button) buttons[b])
                        .setSelection(labels.get(b).equals(live.run().label())));
    }
}
