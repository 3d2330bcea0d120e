package org.sinew.engine.internal.train;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.disturb.DisturbedFile;
import org.sinew.engine.internal.disturb.Fate;
import org.sinew.engine.internal.work.Job;

/**
 * The test data read again under the fates that some choice of sensors needs. One reading serves one fate of each lane.
 */
final class Twins {
    private final Map<String, List<Fate>> fatesByLane = new LinkedHashMap<>();
    private final List<List<Trace>> readings = new ArrayList<>();
    private final Map<Trace, Integer> positions = new HashMap<>();

    Twins(Job job, Corpus clean, Source data, Map<String, Set<Fate>> needed) {
        needed.forEach((lane, fates) -> fatesByLane.put(lane, List.copyOf(fates)));
        clean.traces().forEach(trace -> positions.put(trace, positions.size()));
        for (int r = 0;
                r < fatesByLane.values().stream().mapToInt(List::size).max().orElse(0);
                r++) {
            Map<String, Fate> fates = new LinkedHashMap<>();
            for (Map.Entry<String, List<Fate>> lane : fatesByLane.entrySet()) {
                if (r < lane.getValue().size()) {
                    fates.put(lane.getKey(), lane.getValue().get(r));
                }
            }
            readings.add(clean.readAlike(job, DisturbedFile.of(job, data, fates), "Disturbing"));
        }
    }

    boolean has(Map<String, Set<Fate>> needed) {
        return needed.entrySet().stream()
                .allMatch(lane ->
                        fatesByLane.getOrDefault(lane.getKey(), List.of()).containsAll(lane.getValue()));
    }

    Trace of(Trace clean, String lane, Fate fate) {
        int reading = fatesByLane.getOrDefault(lane, List.of()).indexOf(fate);
        return reading < 0 ? clean : readings.get(reading).get(requireNonNull(positions.get(clean)));
    }
}
