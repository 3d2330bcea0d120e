package org.sinew.engine.internal.disturb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.sinew.engine.internal.work.Job;

/**
 * What reaches one lane.
 *
 * @param sensor whose samples it gets: its own, unless there was a swap
 * @param effects in the order in which they act
 */
public record Fate(String sensor, List<Effect> effects) {
    /** For each choice of sensors, the fate of every lane. Several disturbances each make their own choices. */
    public static List<Map<String, Fate>> choices(Job job, List<Spec> specs, List<String> lanes) {
        Random random = new Random(job.seedFor("disturb"));
        List<List<List<String>>> bySpec =
                specs.stream().map(spec -> spec.choices(lanes, random)).toList();
        List<Map<String, Fate>> choices = new ArrayList<>();
        for (int choice = 0; choice < bySpec.stream().mapToInt(List::size).max().orElse(1); choice++) {
            Map<String, Fate> fates = new LinkedHashMap<>();
            lanes.forEach(lane -> fates.put(lane, new Fate(lane, List.of())));
            for (int s = 0; s < specs.size(); s++) {
                apply(specs.get(s), bySpec.get(s).get(choice % bySpec.get(s).size()), fates);
            }
            choices.add(fates);
        }
        return choices;
    }

    /** In a swap of more than two, each lane gets the next one's samples. */
    private static void apply(Spec spec, List<String> chosen, Map<String, Fate> fates) {
        List<Fate> before =
                chosen.stream().map(lane -> requireNonNull(fates.get(lane))).toList();
        for (int i = 0; i < chosen.size(); i++) {
            Fate own = before.get(i);
            fates.put(
                    chosen.get(i),
                    spec.effect()
                            .map(effect -> new Fate(
                                    own.sensor(),
                                    Stream.concat(own.effects().stream(), Stream.of(effect))
                                            .toList()))
                            .orElse(before.get((i + 1) % chosen.size())));
        }
    }

    public boolean spares(String lane) {
        return sensor.equals(lane) && effects.isEmpty();
    }
}
