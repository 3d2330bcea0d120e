package org.sinew.workbench.internal.editor;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.sinew.engine.Outline;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.ui.Sheet;
import org.sinew.workbench.internal.ui.Widgets;

/** What is wrong with the chain in front. Choosing a problem leads to its node. */
public final class ProblemsPart {
    @Inject
    public ProblemsPart(Composite parent, MPart part, Desk desk, Boards boards) {
        Sheet<Outline.Problem> sheet = new Sheet<>(Widgets.page(parent, 1), "Node:1", "Problem:4");
        sheet.onSelection(problem -> boards.active()
                .ifPresent(board -> board.document().chain().getNodes().stream()
                        .filter(node -> node.getId().equals(problem.node()))
                        .findFirst()
                        .ifPresent(board::reveal)));
        Widgets.follow(parent, desk.changed(), () -> {
            List<Outline.Problem> problems =
                    desk.active().map(desk::outline).map(Outline::problems).orElse(List.of());
            part.setLabel(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
            sheet.show(problems.stream()
                    .map(problem -> new Sheet.Row<>(
                            problem,
                            problem.fatal() ? "error" : "warning",
                            List.of(problem.node().isEmpty() ? "the chain" : problem.node(), problem.message())))
                    .toList());
        });
    }
}
