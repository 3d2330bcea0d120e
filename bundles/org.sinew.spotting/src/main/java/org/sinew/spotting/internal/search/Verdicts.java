package org.sinew.spotting.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Span;

/** Holds frames back until the finds around them are known, and then merges those by confidence. */
final class Verdicts {
    private final List<String> classes;
    private final long longest;
    private final Consumer<Packet> next;
    private final Deque<Span> frames = new ArrayDeque<>();
    private final List<Find> open = new ArrayList<>();
    private final List<Find> accepted = new ArrayList<>();

    Verdicts(List<String> classes, long longest, Consumer<Packet> next) {
        this.classes = classes;
        this.longest = longest;
        this.next = next;
    }

    void add(Find find) {
        if (accepted.stream().noneMatch(other -> find.rivals(other.start(), other.end()))) {
            open.add(find);
        }
    }

    void await(Span frame) {
        frames.add(frame);
    }

    void decideUntil(long time) {
        while (!frames.isEmpty() && frames.element().end() <= time) {
            Span frame = frames.remove();
            long middle = frame.start() + (frame.end() - frame.start()) / 2;
            if (open.stream().anyMatch(find -> find.start() <= middle)) {
                Find.merged(open, Find::confidence).stream()
                        .filter(find -> find.start() <= middle)
                        .forEach(accepted::add);
                open.removeIf(find -> find.start() <= middle
                        || accepted.stream().anyMatch(other -> find.rivals(other.start(), other.end())));
            }
            accepted.removeIf(find -> find.end() < middle - longest);
            double[] scores = new double[classes.size()];
            Optional<Find> around = accepted.stream()
                    .filter(find -> find.end() > middle)
                    .max(Comparator.comparingDouble(Find::confidence));
            around.ifPresent(find -> scores[find.gesture().label()] = find.confidence());
            scores[classes.indexOf(Decision.NULL_CLASS)] =
                    1 - around.map(Find::confidence).orElse(0.0);
            next.accept(Decision.best(frame, classes, scores));
        }
    }
}
