package org.sinew.experiments.internal.robustness;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;

/**
 * A disturbance of one strength.
 *
 * @param settings each as NAME=VALUE
 */
record Level(String kind, List<String> settings) {
    private static final Map<String, List<String>> STANDARD = Map.of(
            "rotate", List.of("rotate:angle=15", "rotate:angle=45", "rotate:angle=90", "rotate"),
            "noise", List.of("noise:sigma=0.1g", "noise:sigma=0.5g", "noise:sigma=1g"),
            "clip", List.of("clip:limit=1g", "clip:limit=0.5g"),
            "bias", List.of("bias:offset=0.2g", "bias:offset=1g"),
            "scale", List.of("scale:factor=0.5", "scale:factor=1.5"),
            "spikes", List.of("spikes:share=0.01", "spikes:share=0.05"),
            "packet-loss", List.of("packet-loss:share=0.2", "packet-loss:share=0.5"),
            "drift", List.of("drift:ppm=1000", "drift:ppm=20000"));

    /**
     * A bare name stands for its standard levels; {@code rotate:angle=45:every=5s} and {@code rotate:} are one each.
     */
    static List<Level> parse(String text) {
        return STANDARD.getOrDefault(text.toLowerCase(Locale.ROOT), List.of(text)).stream()
                .map(Level::one)
                .toList();
    }

    private static Level one(String text) {
        List<String> parts = Stream.of(text.split(":", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.stream().anyMatch(part -> part.matches("sensors\\s*=.*"))) {
            throw new BadInputException("'" + text + "': the experiment chooses the sensors; --counts says how many");
        } else if (parts.isEmpty() || parts.get(0).contains("=")) {
            throw new BadInputException(
                    "'" + text + "' names no disturbance; join settings with colons, as in rotate:angle=45:every=5s");
        }
        return new Level(parts.get(0).toLowerCase(Locale.ROOT), parts.subList(1, parts.size()));
    }

    /** The fewest sensors that it can act on. */
    int fewest() {
        return kind.equals("swap") ? 2 : 1;
    }

    /** As {@code --disturb} takes it. */
    String spec(int sensors) {
        return kind + ":sensors=" + sensors
                + settings.stream().map(setting -> "," + setting).collect(Collectors.joining());
    }

    String name() {
        return settings.isEmpty() ? kind : kind + ":" + String.join(":", settings);
    }
}
