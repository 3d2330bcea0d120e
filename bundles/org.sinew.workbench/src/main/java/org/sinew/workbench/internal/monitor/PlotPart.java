package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sinew.engine.Model;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.live.Scope;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** Scrolling plots of one wire of the running chain, with a strip for each lane. */
public final class PlotPart {
    private static final int FRAME_MILLISECONDS = 66;

    private static final String RAW = "every sensor, as it arrives";

    private final Live live;
    private final Combo wires;
    private final Combo subjects;
    private final Canvas canvas;
    private Scope scope = new Scope("");
    private Closeable watch = () -> {};
    private List<Object> followed = List.of();

    @Inject
    public PlotPart(Composite parent, Live live) {
        this.live = live;
        Composite page = Widgets.page(parent, 1);
        Composite row = Widgets.row(page, 4);
        Widgets.label(row, "Output of");
        wires = Widgets.wide(new Combo(row, SWT.READ_ONLY));
        Widgets.label(row, "  showing");
        subjects = Widgets.wide(new Combo(row, SWT.READ_ONLY));
        canvas = Widgets.large(new Canvas(page, SWT.DOUBLE_BUFFERED));
        canvas.setBackground(Look.PAPER);
        canvas.addListener(SWT.Paint, event -> new PlotDrawing(event.gc, canvas.getClientArea(), scope).paint());
        wires.addListener(SWT.Selection, event -> look(""));
        subjects.addListener(SWT.Selection, event -> look(subjects.getText()));
        Widgets.poll(canvas, FRAME_MILLISECONDS, this::frame);
    }

    private void frame() {
        List<Object> running = List.of(live.session(), live.model().map(Model::sensors));
        if (!running.equals(followed) && live.session().isPresent()) {
            followed = running;
            List<String> nodes = new ArrayList<>(List.of(RAW));
            live.model()
                    .map(Model::chain)
                    .or(live.recogniser()::chain)
                    .ifPresent(chain -> chain.getNodes().forEach(node -> nodes.add(node.getId())));
            int kept = nodes.indexOf(wires.getText());
            wires.setItems(nodes.toArray(String[]::new));
            wires.select(Math.max(0, kept));
            look(kept < 0 ? "" : scope.subject());
        }
        List<String> seen = scope.subjects();
        if (seen.size() > subjects.getItemCount()) {
            subjects.setItems(seen.toArray(String[]::new));
            subjects.select(seen.indexOf(scope.subject()));
        }
        if (live.session().isPresent()) {
            canvas.redraw();
        }
    }

    private void look(String subject) {
        Widgets.attempt(canvas, watch::close);
        scope = new Scope(subject);
        if (subject.isEmpty()) {
            subjects.removeAll();
        }
        live.session()
                .ifPresent(session -> watch = wires.getText().equals(RAW)
                        ? session.watchSensors(scope)
                        : session.watch(wires.getText(), scope));
        canvas.redraw();
    }
}
