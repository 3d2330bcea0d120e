package org.sinew.workbench.internal.monitor;

import jakarta.inject.Inject;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.desk.Journal;
import org.sinew.workbench.internal.ui.Look;
import org.sinew.workbench.internal.ui.Widgets;

/** The event log, as text that can be copied. */
public final class LogPart {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

    private long shown;

    @Inject
    public LogPart(Composite parent, Desk desk) {
        Text text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(Look.font(12, SWT.NORMAL));
        Widgets.poll(text, 250, () -> {
            if (text.getLineCount() > 2 * Journal.MOST_ENTRIES) {
                text.setText("");
                shown = 0;
            }
            List<Journal.Entry> fresh = desk.journal().after(shown);
            if (!fresh.isEmpty()) {
                text.append(fresh.stream()
                        .map(entry -> CLOCK.format(entry.time()) + "   " + entry.text())
                        .collect(Collectors.joining("\n", shown == 0 ? "" : "\n", "")));
                shown = fresh.get(fresh.size() - 1).number();
            }
        });
    }
}
