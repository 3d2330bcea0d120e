package org.sinew.experiments.internal.displacement;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the sensors were put on for a run (Baños and others 2014, table 2).
 *
 * @param displaced how many of the nine were not in their place
 */
record Placement(String name, int displaced) implements Comparable<Placement> {
    static final Placement IDEAL = new Placement("ideal", 0);

    private static final Pattern LOG = Pattern.compile("subject\\d+_(ideal|self|mutual([4-7]))\\.log");

    static Optional<Placement> of(String file) {
        Matcher log = LOG.matcher(file.toLowerCase(Locale.ROOT));
        if (!log.matches()) {
            return Optional.empty();
        } else if (log.group(2) != null) {
            return Optional.of(new Placement("induced " + log.group(2), Integer.parseInt(log.group(2))));
        }
        return Optional.of(log.group(1).equals("self") ? new Placement("self", 3) : IDEAL);
    }

    @Override
    public int compareTo(Placement other) {
        return Integer.compare(displaced, other.displaced);
    }
}
