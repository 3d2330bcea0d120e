package org.sinew.workbench.internal.editor;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.ui.Widgets;

/** The tab of one chain. */
public final class EditorPart {
    private final Board board;

    @Inject
    public EditorPart(Composite parent, MPart part, Desk desk, Boards boards) {
        Document document = documentOf(part).orElseThrow();
        board = new Board(parent, desk, document);
        boards.add(board);
        new Hands(board).listen();
        Widgets.follow(parent, document.changed(), () -> {
            part.setLabel(Widgets.plain(document.title()));
            part.setTooltip(Widgets.plain(document.file().map(Path::toString).orElse("Not saved yet")));
            part.setDirty(document.isDirty());
        });
    }

    public static void hold(MPart part, Document document) {
        part.getTransientData().put(Document.class.getName(), document);
    }

    public static Optional<Document> documentOf(MUIElement part) {
        return Optional.ofNullable((Document) part.getTransientData().get(Document.class.getName()));
    }

    @Focus
    public void focus() {
        board.canvas().setFocus();
    }
}
