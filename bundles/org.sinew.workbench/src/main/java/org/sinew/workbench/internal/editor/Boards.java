package org.sinew.workbench.internal.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;

/** Finds the board of the document in front, for the views and commands that act on it. */
public final class Boards {
    private final Desk desk;
    private final Map<Document, Board> boards = new HashMap<>();

    public Boards(Desk desk) {
        this.desk = desk;
    }

    public Optional<Board> active() {
        return desk.active().map(boards::get);
    }

    void add(Board board) {
        boards.put(board.document(), board);
        board.canvas().addListener(SWT.Dispose, event -> boards.remove(board.document()));
    }
}
