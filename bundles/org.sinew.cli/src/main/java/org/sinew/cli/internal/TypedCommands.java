package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.api.format.AtomicFile;
import org.sinew.cli.internal.text.Terminal;
import org.sinew.engine.Session;

/**
 * What a user can type into a running session. A slip gets a message and never ends the session.
 *
 * @param quit ends the session
 */
record TypedCommands(Session session, Questions questions, Terminal terminal, Runnable quit) {
    private static final String HELP =
            "type attach NAME=ADDRESS, detach NAME, label ACTIVITY, answer [#NUMBER] ACTIVITY, rollback, save FILE, status, or quit";

    /** The name, which may be empty, and the address. */
    static String[] split(String sensor) {
        Matcher named =
                Pattern.compile("([^:=]*?)\\s*[=\\s]\\s*([^=\\s]+:.*|[^:]*)").matcher(sensor.strip());
        return named.matches() ? new String[] {named.group(1), named.group(2)} : new String[] {"", sensor.strip()};
    }

    void attach(String sensor) {
        session.attach(split(sensor)[0], split(sensor)[1]);
    }

    static void checkSavable(Path file) throws IOException {
        if (file.toString().isEmpty()) {
            throw new BadInputException("name the file, as in: save grown.model");
        } else if (Files.isRegularFile(file) && Files.size(file) > 0 && !ChainOptions.isModel(file.toString())) {
            throw new BadInputException(file + " exists and is not a model; save to another file");
        }
        AtomicFile.check(file);
    }

    /** Writes the model with what it has adopted. */
    void save(Path file) throws IOException {
        checkSavable(file);
        session.model()
                .orElseThrow(() -> new BadInputException("this session has no model to save"))
                .save(file);
        terminal.note("Saved " + file);
    }

    void perform(String line) {
        String[] words = line.strip().split("\\s+", 2);
        String rest = words.length == 2 ? words[1] : "";
        try {
            switch (words[0].toLowerCase(Locale.ROOT)) {
                case "" -> {}
                case "attach" -> attach(rest);
                case "detach" -> session.detach(rest);
                case "label" -> session.label(rest);
                case "answer" -> questions.answer(rest, session);
                case "rollback", "roll-back" -> session.rollBack();
                case "save" -> save(Path.of(rest));
                case "status" -> {
                    terminal.note(SessionReport.table(session.sensors()));
                    session.newcomers().forEach(status -> terminal.note(SessionReport.text(status)));
                }
                case "quit", "exit", "stop" -> quit.run();
                case "help", "?" -> terminal.note(HELP);
                default -> terminal.warning("there is no command '" + words[0] + "'; " + HELP);
            }
        } catch (BadInputException | IllegalStateException | InvalidPathException | IOException e) {
            terminal.warning(String.valueOf(e.getMessage()));
        }
    }
}
