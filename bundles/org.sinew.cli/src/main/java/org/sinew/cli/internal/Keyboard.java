package org.sinew.cli.internal;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Standard input, which typed commands and label keys share. On a terminal with {@code stty} a key acts at once and a
 * colon begins a command. Elsewhere a key is a line of one character.
 */
final class Keyboard {
    static final Keyboard STANDARD = new Keyboard();

    private static final int LONGEST_LINE = 10_000;

    private volatile @Nullable Predicate<Character> keys;
    private volatile @Nullable String usualMode;
    private boolean restored;

    private Keyboard() {}

    /** Hands each typed line over, on a thread of its own, until the input ends. */
    void listen(Consumer<String> commands) {
        Thread thread = new Thread(() -> read(commands), "sinew-keyboard");
        thread.setDaemon(true);
        thread.start();
    }

    /** Offers single keys to a handler, which says whether it used them, until the result is closed. */
    synchronized AutoCloseable capture(Predicate<Character> handler) {
        keys = handler;
        if (usualMode == null && !restored) {
            usualMode = stty("-g").orElse(null);
        }
        singleKeys(true);
        return () -> {
            keys = null;
            singleKeys(false);
        };
    }

    /** Leaves the terminal as it was found. */
    synchronized void restore() {
        singleKeys(false);
        usualMode = null;
        restored = true;
    }

    private synchronized void singleKeys(boolean on) {
        String usual = usualMode;
        if (usual != null) {
            stty(on && keys != null ? new String[] {"-icanon", "-echo", "min", "1"} : new String[] {usual});
        }
    }

    private void read(Consumer<String> commands) {
        Reader in = new InputStreamReader(System.in, StandardCharsets.UTF_8);
        StringBuilder line = new StringBuilder();
        boolean typing = false;
        try {
            for (int next = in.read(); next >= 0; next = in.read()) {
                Predicate<Character> handler = keys;
                if (handler != null && usualMode != null && !typing) {
                    typing = next == ':';
                    onKey((char) next, handler);
                } else if (next == '\n') {
                    onLine(line.toString().replace("\r", ""), commands);
                    line.setLength(0);
                    typing = false;
                    singleKeys(true);
                } else if (line.length() < LONGEST_LINE) {
                    line.append((char) next);
                }
            }
            onLine(line.toString(), commands);
        } catch (IOException e) {
            // A session started without standard input goes on without commands.
            singleKeys(false);
        }
    }

    private void onKey(char key, Predicate<Character> handler) {
        if (key == ':') {
            singleKeys(false);
            System.err.print(":");
        } else if (!handler.test(key) && key != '\n') {
            System.err.print('\u0007');
        }
    }

    private void onLine(String line, Consumer<String> commands) {
        Predicate<Character> handler = keys;
        if (handler == null || line.length() != 1 || !handler.test(line.charAt(0))) {
            commands.accept(line.replaceFirst("^\\s*:", ""));
        }
    }

    /** Its output; empty if standard input is no terminal, or there is no such program. */
    private static Optional<String> stty(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("stty"), Stream.of(arguments))
                            .toList())
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
            return process.onExit().join().exitValue() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
