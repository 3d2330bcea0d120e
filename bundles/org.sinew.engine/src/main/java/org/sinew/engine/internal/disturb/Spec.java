package org.sinew.engine.internal.disturb;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Durations;
import org.sinew.api.Part;
import org.sinew.api.signal.Disturbance;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Given;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.work.Job;

/**
 * One disturbance as a user writes it, such as {@code noise:sensors=3,sigma=0.5g}.
 *
 * @param sensors a count, names joined by {@code +}, or {@code all}
 * @param effect absent for a swap, which changes no sample
 */
public record Spec(String text, String sensors, Optional<Effect> effect) {
    private static final int MOST_CHOICES = 10;

    public static Spec parse(Job job, String text) {
        String[] parts = text.strip().split(":", 2);
        String kind = parts[0].toLowerCase(Locale.ROOT);
        Map<String, Given> settings = new LinkedHashMap<>();
        for (String pair : parts.length == 1 || parts[1].isBlank() ? new String[0] : parts[1].split(",", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException(
                        "--disturb " + text + ": '" + pair + "' is not NAME=VALUE; join several names with +");
            }
            settings.put(sides[0].strip(), new Given(List.of(sides[1].strip().replace('+', ',')), false));
        }
        String sensors = take(settings, "sensors").orElse(kind.equals("swap") ? "2" : "1");
        try {
            if (kind.equals("swap") && !settings.isEmpty()) {
                throw new BadInputException("a swap takes only sensors=");
            }
            return new Spec(
                    text, sensors, kind.equals("swap") ? Optional.empty() : Optional.of(effect(job, kind, settings)));
        } catch (BadInputException e) {
            throw new BadInputException("--disturb " + text + ": " + e.getMessage(), e);
        }
    }

    private static Effect effect(Job job, String kind, Map<String, Given> settings) {
        Map<String, Disturbance> known = job.components().of(Disturbance.class);
        Disturbance disturbance = known.get(kind);
        if (disturbance == null) {
            throw new BadInputException("there is no disturbance '" + kind + "'; "
                    + Names.advice(kind, known.keySet(), "there are " + String.join(", ", known.keySet()) + ", swap"));
        }
        Duration from = take(settings, "from").map(Durations::parse).orElse(Duration.ZERO);
        Duration until = take(settings, "until").map(Durations::parse).orElse(Duration.ZERO);
        Context context = new Binding(job, disturbance, settings, new Binding.Site(kind, job.seedFor(kind), done -> {}))
                .context();
        return new Effect(new Part<>(disturbance, context), from, until);
    }

    private static Optional<String> take(Map<String, Given> settings, String name) {
        return Optional.ofNullable(settings.remove(name))
                .map(given -> given.items().get(0));
    }

    /** With the effect of an earlier spec that differs from this one in its sensors at most. */
    public Spec sharing(Map<String, Optional<Effect>> effects) {
        return new Spec(text, sensors, effects.computeIfAbsent(text.replaceAll("sensors=[^,]*", ""), same -> effect));
    }

    /** The sets of sensors to try: all that there are, or ten seeded ones where there are more. */
    List<List<String>> choices(List<String> names, Random random) {
        List<List<String>> choices =
                sensors.matches("\\d{1,6}") ? counted(names, Integer.parseInt(sensors), random) : List.of(named(names));
        if (effect.isEmpty() && choices.get(0).size() < 2) {
            throw new BadInputException("--disturb " + text + ": a swap needs at least two sensors");
        }
        return choices;
    }

    private List<String> named(List<String> names) {
        return sensors.equalsIgnoreCase("all")
                ? names
                : Stream.of(sensors.split(",", -1))
                        .map(wanted -> names.stream()
                                .filter(wanted.strip()::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(() -> new BadInputException("--disturb " + text + ": there is no sensor '"
                                        + wanted + "'; the sensors are " + Names.list(names))))
                        .distinct()
                        .toList();
    }

    private List<List<String>> counted(List<String> names, int count, Random random) {
        if (count > names.size()) {
            throw new BadInputException(
                    "--disturb " + text + ": the data has only " + names.size() + " (" + Names.list(names) + ")");
        }
        double possible = 1;
        for (int k = 0; k < count; k++) {
            possible = possible * (names.size() - k) / (k + 1);
        }
        Set<List<String>> choices = new LinkedHashSet<>();
        List<String> deck = new ArrayList<>(names);
        while (choices.size() < Math.min(MOST_CHOICES, Math.rint(possible))) {
            Collections.shuffle(deck, random);
            choices.add(names.stream().filter(deck.subList(0, count)::contains).toList());
        }
        return List.copyOf(choices);
    }
}
