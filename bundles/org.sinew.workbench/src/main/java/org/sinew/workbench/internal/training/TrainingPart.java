package org.sinew.workbench.internal.training;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.sinew.api.BadInputException;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.Split;
import org.sinew.model.Chain;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.ModelSaving;
import org.sinew.workbench.internal.ui.Pages;
import org.sinew.workbench.internal.ui.Widgets;

/** The page on which a chain meets recordings. */
public final class TrainingPart {
    private static final Map<String, String> SPLITS = Map.of(
            "each subject in turn",
            "subject",
            "five groups of subjects",
            "subject:5",
            "five groups of recordings",
            "recording:5",
            "random windows (flatters)",
            "random:10");

    private final Desk desk;
    private final Training training;
    private final Combo chains;
    private final Text data;
    private final Text rate;
    private final Combo split;
    private List<Supplier<Chain>> offered = List.of();
    private Optional<Document> followed = Optional.empty();

    @Inject
    public TrainingPart(Composite parent, Desk desk, Training training, Live live, Pages pages) {
        this.desk = desk;
        this.training = training;
        Composite page = Widgets.page(parent, 1);
        Composite form = Widgets.row(page, 6);
        Widgets.label(form, "Recordings");
        data = Widgets.wide(new Text(form, SWT.BORDER));
        data.setMessage("A folder, a table or a zip");
        data.setText(desk.preferences().get("data", ""));
        ((GridData) data.getLayoutData()).horizontalSpan = 2;
        Widgets.button(
                form,
                "Folder…",
                () -> Optional.ofNullable(new DirectoryDialog(page.getShell()).open())
                        .ifPresent(data::setText));
        Widgets.button(
                form,
                "File…",
                () -> Widgets.chooseFile(page, "Choose recordings", "*", "")
                        .ifPresent(file -> data.setText(file.toString())));
        Widgets.button(form, "Simulated people", () -> data.setText("sim:"));
        Widgets.label(form, "Chain");
        Composite choices = Widgets.row(form, 5);
        ((GridData) choices.getLayoutData()).horizontalSpan = 5;
        chains = Widgets.wide(new Combo(choices, SWT.READ_ONLY));
        Widgets.label(choices, "  Evaluate by holding out");
        split = new Combo(choices, SWT.READ_ONLY);
        split.setItems(SPLITS.keySet().stream().sorted().toArray(String[]::new));
        split.select(0);
        Widgets.label(choices, "  Rate in Hz");
        rate = new Text(choices, SWT.BORDER);
        rate.setMessage("if a table has no time");
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(rate);
        controls(page, live, pages);
        Results results = new Results(page);
        Widgets.follow(page, training.changed(), () -> results.show(training.evaluation(), training.warnings()));
        Widgets.follow(page, desk.changed(), this::offerChains);
    }

    private void controls(Composite page, Live live, Pages pages) {
        Composite row = Widgets.row(page, 6);
        Button evaluate = Widgets.button(
                row,
                "Evaluate",
                () -> training.evaluate(request(), Split.parse(requireNonNull(SPLITS.get(split.getText())))));
        evaluate.setToolTipText("Trains on some of the recordings and tests on the others, in turn.");
        Button train = Widgets.button(row, "Train", () -> training.train(request(), model -> {}));
        train.setToolTipText("Makes a model from all of the recordings.");
        Button cancel = Widgets.button(row, "Cancel", training::cancel);
        ProgressBar bar = Widgets.wide(new ProgressBar(row, SWT.SMOOTH));
        Button save = Widgets.button(
                row,
                "Save model…",
                () -> training.model().ifPresent(model -> ModelSaving.ask(page, model.value(), desk, live)));
        Button run = Widgets.button(
                row,
                "Run live",
                () -> training.model().ifPresent(model -> {
                    live.use(Live.Recogniser.of(model.name(), model.value()));
                    pages.turnTo(Pages.Page.MONITOR);
                }));
        run.setImage(Look.icon("monitor"));
        Label status = Widgets.paragraph(page, "");
        Runnable refresh = () -> {
            boolean busy = training.isBusy();
            cancel.setEnabled(busy);
            if (busy && (evaluate.isFocusControl() || train.isFocusControl())) {
                cancel.setFocus();
            }
            Stream.of(evaluate, train).forEach(button -> button.setEnabled(!busy));
            Stream.of(save, run)
                    .forEach(button -> button.setEnabled(training.model().isPresent()));
            bar.setVisible(busy);
            bar.setSelection((int) (100 * training.progress().fraction()));
            status.setForeground(training.hasFailed() ? Look.BAD : null);
            Widgets.show(status, busy ? training.progress().phase() + "…" : training.outcome());
        };
        Widgets.follow(row, training.changed(), refresh);
        Widgets.poll(row, 100, refresh);
    }

    /** The open chains and then the presets. The choice moves to a chain when its tab comes to the front. */
    private void offerChains() {
        List<Document> documents = desk.documents();
        List<String> presets =
                desk.toolbox().ofKind("preset").stream().map(ComponentInfo::id).toList();
        List<String> names = Stream.concat(
                        documents.stream().map(Document::title),
                        presets.stream().map(id -> "preset " + id))
                .toList();
        offered = Stream.<Supplier<Chain>>concat(
                        documents.stream().map(document -> document::snapshot),
                        presets.stream().map(id -> () -> desk.sinew().preset(id)))
                .toList();
        int kept = desk.active().equals(followed) ? names.indexOf(chains.getText()) : -1;
        followed = desk.active();
        chains.setItems(names.toArray(String[]::new));
        chains.select(
                kept >= 0
                        ? kept
                        : followed.map(documents::indexOf).orElse(Math.max(0, names.indexOf("preset robust"))));
    }

    private Training.Request request() {
        if (data.getText().isBlank() || chains.getSelectionIndex() < 0) {
            throw new BadInputException("Choose a chain and the recordings first.");
        }
        desk.preferences().put("data", data.getText().strip());
        Map<String, String> options = rate.getText().isBlank() ? Map.of() : Map.of("rate", rate.getText());
        return new Training.Request(
                offered.get(chains.getSelectionIndex()).get(), data.getText().strip(), options);
    }
}
