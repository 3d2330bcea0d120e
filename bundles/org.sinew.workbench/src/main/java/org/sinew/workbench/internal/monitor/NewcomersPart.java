package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.Session;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** How far each unknown sensor has come, its questions, and the way back. */
public final class NewcomersPart {
    private final Live live;
    private final Composite asking;
    private Optional<Question> asked = Optional.empty();

    @Inject
    public NewcomersPart(Composite parent, MPart part, Live live) {
        this.live = live;
        Composite page = Widgets.page(parent, 1);
        Sheet<String> sheet = new Sheet<>(page, "Sensor:2", "Stage:2", "Why:9");
        Composite row = Widgets.row(page, 2);
        asking = Widgets.row(row, 5);
        Button back = Widgets.button(
                row,
                "Roll back",
                () -> live.session().ifPresent(session -> live.errand(session::rollBack, sensor -> {})));
        back.setToolTipText("Gives up the sensor that was adopted last.");
        ask();
        // On the whole window's clock, so that the tab can tell of a question while another is in front.
        Widgets.poll(parent.getShell(), 250, () -> {
            List<NewcomerStatus> statuses =
                    live.latest().map(Session::newcomers).orElse(List.of());
            sheet.show(statuses.stream()
                    .map(status -> new Sheet.Row<>(
                            status.sensor(),
                            icon(status),
                            List.of(status.sensor(), status.phase().toString(), status.reason())))
                    .toList());
            back.setEnabled(live.session()
                    .flatMap(Session::model)
                    .filter(model -> !model.adopted().isEmpty())
                    .isPresent());
            Optional<Question> first =
                    Optional.ofNullable(live.run().questions().peekLast());
            if (!first.equals(asked)) {
                asked = first;
                ask();
                part.setLabel(first.isPresent() ? "New sensors (a question)" : "New sensors");
            }
        });
    }

    private static String icon(NewcomerStatus status) {
        return switch (status.phase()) {
            case ADOPTED -> "online";
            case DECLINED -> "warning";
            default -> "ended";
        };
    }

    /** The latest question comes first, while the wearer still remembers. */
    private void ask() {
        Stream.of(asking.getChildren()).forEach(Control::dispose);
        asked.ifPresentOrElse(
                question -> {
                    long seconds = live.run()
                            .decision()
                            .map(last -> (last.span().end() - question.span().end()) / 1_000_000_000)
                            .orElse(0L);
                    Widgets.label(
                            asking,
                            "What was it at "
                                    + LocalTime.now(ZoneId.systemDefault())
                                            .minusSeconds(Math.max(0, seconds))
                                            .format(DateTimeFormatter.ofPattern("HH:mm:ss"))
                                    + "?");
                    Stream.of(question.current(), question.proposed())
                            .forEach(activity -> Widgets.button(asking, activity, () -> answer(question, activity)));
                    Widgets.button(
                            asking,
                            "Other…",
                            () -> Widgets.popUp(
                                    asking,
                                    menu -> live.model()
                                            .map(Model::classes)
                                            .orElse(List.of())
                                            .forEach(activity ->
                                                    Widgets.item(menu, activity, () -> answer(question, activity)))));
                    Widgets.button(asking, "Skip", () -> live.run().questions().remove(question));
                },
                () -> Widgets.hint(
                        asking,
                        "A sensor that the model does not know is learned. Any questions about it appear here."));
        asking.requestLayout();
    }

    private void answer(Question question, String activity) {
        live.session().ifPresent(session -> session.answer(question, activity));
        live.run().questions().remove(question);
    }
}
