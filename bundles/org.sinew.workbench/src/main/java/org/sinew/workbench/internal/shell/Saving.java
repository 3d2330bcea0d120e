package org.sinew.workbench.internal.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.document.Document;
import org.sinew.workbench.internal.editor.EditorPart;
import org.sinew.workbench.internal.ui.Widgets;

/** Saves chains, and asks before unsaved changes would be lost. Eclipse calls it when a tab is closed. */
record Saving(Desk desk, Shell shell) implements ISaveHandler {
    /** False if the user backed out, or it failed. */
    boolean save(Document document) {
        return document.file().map(file -> write(document, file)).orElseGet(() -> saveAs(document));
    }

    boolean saveAs(Document document) {
        String proposed = document.title().replaceFirst("(\\.chain)?$", ".chain");
        return Widgets.chooseFile(shell, "Save the chain", "*.chain", proposed)
                .map(Saving::withExtension)
                .map(file -> write(document, file))
                .orElse(false);
    }

    /** The dialog has asked about overwriting only the name that was typed. */
    private static Path withExtension(Path file) {
        Path longer = file.resolveSibling(file.getFileName() + ".chain");
        return String.valueOf(file.getFileName()).contains(".") || Files.exists(file) || Files.exists(longer)
                ? file
                : longer;
    }

    private boolean write(Document document, Path file) {
        AtomicBoolean written = new AtomicBoolean();
        Widgets.attempt(shell, () -> {
            boolean foreign = document.file().equals(Optional.of(file)) && document.hasChangedOnDisk();
            if (!foreign
                    || ask(
                                    document.title() + " has been changed by another program since you opened it.",
                                    "Overwrite",
                                    "Cancel")
                            == 0) {
                document.save(file);
                desk.preferences().used(file);
                written.set(true);
            }
        });
        return written.get();
    }

    private int ask(String question, String... answers) {
        return MessageDialog.open(MessageDialog.QUESTION, shell, "Sinew", Widgets.plain(question), SWT.NONE, answers);
    }

    boolean mayClose(Document document) {
        desk.committing().ring();
        if (!document.isDirty()) {
            return true;
        }
        int answer = ask("Save the changes to " + document.title() + "?", "Save", "Don't save", "Cancel");
        return answer == 0 ? save(document) : answer == 1;
    }

    boolean mayQuit() {
        boolean may = desk.documents().stream().allMatch(this::mayClose);
        if (may) {
            desk.documents().forEach(desk::remove);
        }
        return may;
    }

    @Override
    public boolean save(MPart part, boolean confirm) {
        return EditorPart.documentOf(part)
                .map(document -> confirm ? mayClose(document) : save(document))
                .orElse(true);
    }

    @Override
    public boolean saveParts(Collection<MPart> parts, boolean confirm) {
        return parts.stream().allMatch(part -> save(part, confirm));
    }

    /** Any saving is done by the time that it answers. */
    @Override
    public Save promptToSave(MPart part) {
        return save(part, true) ? Save.NO : Save.CANCEL;
    }

    @Override
    public Save[] promptToSave(Collection<MPart> parts) {
        Save answer = saveParts(parts, true) ? Save.NO : Save.CANCEL;
        return parts.stream().map(part -> answer).toArray(Save[]::new);
    }
}
