package org.sinew.cli.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.cli.internal.text.Terminal;
import org.sinew.engine.Session;

/**
 * What a user can type into a running session. A slip gets a message and never ends the session.
 *
 * @param quit ends the session
 */
record TypedCommands(Session session, Terminal terminal, Runnable quit) {
    private static final String HELP = "type attach NAME=ADDRESS, detach NAME, label ACTIVITY, status, or quit";

    /** The name, which may be empty, and the address. */
    static String[] split(String sensor) {
        Matcher named =
                Pattern.compile("([^:=]*?)\\s*[=\\s]\\s*([^=\\s]+:.*|[^:]*)").matcher(sensor.strip());
        return named.matches() ? new String[] {named.group(1), named.group(2)} : new String[] {"", sensor.strip()};
    }

    void attach(String sensor) {
        session.attach(split(sensor)[0], split(sensor)[1]);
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
                case "status" -> terminal.note(SessionReport.table(session.sensors()));
                case "quit", "exit", "stop" -> quit.run();
                case "help", "?" -> terminal.note(HELP);
                default -> terminal.warning("there is no command '" + words[0] + "'; " + HELP);
            }
        } catch (BadInputException | IllegalStateException e) {
            terminal.warning(String.valueOf(e.getMessage()));
        }
    }
}
