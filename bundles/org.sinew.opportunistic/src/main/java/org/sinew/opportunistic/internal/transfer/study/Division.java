package org.sinew.opportunistic.internal.transfer.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.data.Sensor;

/**
 * One wearer's gestures by their use. Those of the first half are never tested, and their labels are not used.
 *
 * @param draws for each fold one gesture of each activity, from evenly spaced places in the first half
 * @param firstHalf the first half of each activity's gestures
 * @param folds the second half, dealt out in turn
 */
record Division(List<String> classes, List<List<Gesture>> draws, List<Gesture> firstHalf, List<List<Gesture>> folds) {
    /** A subject with fewer gestures of a usual activity leaves too few to train on. */
    static final int FEWEST_ALONE = 8;

    static final int FEWEST = 3;

    /** Of the gestures that both sensors saw, for the activities that have enough; empty unless two do. */
    static Optional<Division> of(Map<String, List<Gesture>> byActivity, Sensor one, Sensor other, int foldCount) {
        List<String> classes = new ArrayList<>();
        List<List<Gesture>> draws =
                Stream.<List<Gesture>>generate(ArrayList::new).limit(foldCount).toList();
        List<Gesture> firstHalf = new ArrayList<>();
        List<List<Gesture>> folds =
                Stream.<List<Gesture>>generate(ArrayList::new).limit(foldCount).toList();
        int dealt = 0;
        for (Map.Entry<String, List<Gesture>> entry : byActivity.entrySet()) {
            List<Gesture> own = entry.getValue().stream()
                    .filter(gesture -> gesture.has(one) && gesture.has(other))
                    .toList();
            if (own.size() >= FEWEST) {
                classes.add(entry.getKey());
                for (int fold = 0; fold < foldCount; fold++) {
                    draws.get(fold).add(own.get(fold * (own.size() / 2) / foldCount));
                }
                firstHalf.addAll(own.subList(0, own.size() / 2));
                for (Gesture gesture : own.subList(own.size() / 2, own.size())) {
                    folds.get(dealt++ % foldCount).add(gesture);
                }
            }
        }
        return classes.size() < 2 ? Optional.empty() : Optional.of(new Division(classes, draws, firstHalf, folds));
    }

    /** Whether every subject has enough gestures to be studied alone. */
    static boolean standAlone(Collection<Map<String, List<Gesture>>> subjects) {
        int[] counts = subjects.stream()
                .flatMap(own -> own.values().stream())
                .mapToInt(List::size)
                .sorted()
                .toArray();
        return subjects.size() < 2 || counts[counts.length / 2] >= FEWEST_ALONE;
    }

    /** The subjects as one: everybody's first gesture of an activity, then everybody's second, and so on. */
    static Map<String, List<Gesture>> pooled(Collection<Map<String, List<Gesture>>> subjects) {
        Map<String, List<Gesture>> pooled = new TreeMap<>();
        for (int turn = 0; turn < GestureCutter.MOST; turn++) {
            for (Map<String, List<Gesture>> subject : subjects) {
                for (Map.Entry<String, List<Gesture>> own : subject.entrySet()) {
                    own.getValue().stream()
                            .skip(turn)
                            .findFirst()
                            .ifPresent(gesture -> pooled.computeIfAbsent(own.getKey(), name -> new ArrayList<>())
                                    .add(gesture));
                }
            }
        }
        return pooled;
    }

    List<Gesture> training(int fold) {
        return IntStream.range(0, folds.size())
                .filter(other -> other != fold)
                .mapToObj(folds::get)
                .flatMap(List::stream)
                .toList();
    }

    int label(Gesture gesture) {
        return classes.indexOf(gesture.activity());
    }
}
