package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinew.api.data.SensorHealth;
import org.sinew.engine.SensorStatus;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.live.Live;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** The session and its sensors, with the buttons that add and remove them. */
public final class SensorsPart {
    @Inject
    public SensorsPart(Composite parent, Desk desk, Live live) {
        Composite page = Widgets.page(parent, 1);
        SessionBar.fill(page, desk, live);
        Sheet<String> sheet = new Sheet<>(page, "Sensor:28", "Status:22", ">Rate:15", ">Weight:17", "Health:20");
        Composite row = Widgets.row(page, 3);
        Widgets.button(row, "Add sensor…", () -> new SensorDialog(page.getShell(), desk, live).open());
        Button remove = Widgets.button(row, "Remove", () -> sheet.selected().ifPresent(live::detach));
        Label reason = Widgets.hint(row, "");
        ((GridData) reason.getLayoutData()).heightHint = 32;
        Runnable refresh = () -> {
            List<SensorStatus> sensors = States.sensors(live);
            sheet.show(sensors.stream().map(sensor -> row(live, sensor)).toList());
            Optional<SensorStatus> chosen = sensors.stream()
                    .filter(sensor -> sheet.selected().equals(Optional.of(sensor.sensor())))
                    .findFirst();
            remove.setEnabled(live.session().isPresent()
                    && chosen.filter(sensor -> sensor.state() != SensorStatus.State.ENDED)
                            .isPresent());
            Widgets.show(
                    reason,
                    chosen.map(sensor ->
                                    sensor.reason() + (sensor.lost() > 0 ? "; " + sensor.lost() + " samples lost" : ""))
                            .orElse(""));
            reason.setToolTipText(reason.getText());
        };
        sheet.onSelection(any -> refresh.run());
        Widgets.poll(page, 250, refresh);
    }

    private static Sheet.Row<String> row(Live live, SensorStatus sensor) {
        Optional<SensorHealth> health = States.health(live, sensor);
        boolean online = sensor.state() == SensorStatus.State.ONLINE;
        boolean used = online
                && live.run()
                        .decision()
                        .filter(decision -> decision.span().sensors().contains(sensor.sensor()))
                        .isPresent();
        String finding = health.map(SensorHealth::finding)
                .map(text -> text.isEmpty() ? "sound" : text.replaceFirst("^(looks|is) ", ""))
                .orElse("");
        return new Sheet.Row<>(
                sensor.sensor(),
                finding.isEmpty() || finding.equals("sound") ? States.icon(sensor.state()) : "warning",
                List.of(
                        sensor.sensor(),
                        sensor.state().toString(),
                        online
                                ? String.format(
                                        Locale.ROOT, sensor.rateHz() < 10 ? "%.1f Hz" : "%.0f Hz", sensor.rateHz())
                                : "",
                        health.map(known -> String.format(Locale.ROOT, "%.2f", known.weight()))
                                .orElse(used ? "used" : ""),
                        finding));
    }
}
