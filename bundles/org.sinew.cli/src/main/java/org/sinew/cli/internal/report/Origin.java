package org.sinew.cli.internal.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What is needed to repeat an experiment or an evaluation.
 *
 * @param arguments all that followed {@code sinew}
 */
public record Origin(String experiment, String data, long seed, List<String> arguments) {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:=,+@%-]+");

    String command() {
        return String.join(" ", words());
    }

    /** Each quoted for a POSIX shell. */
    List<String> words() {
        return Stream.concat(Stream.of("sinew"), arguments.stream())
                .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .toList();
    }
}
