package org.sinew.spotting.internal.search;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Span;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Starter;

/** At each cut of a segmenter, looks back over the earlier cuts for the stretch that is most like each gesture. */
final class Search {
    private final Likeness likeness;
    private final List<Gesture> gestures;
    private final Consumer<Find> finds;
    private final Tape tape;
    private final Processor<Block> segmenter;
    private final NavigableSet<Long> cuts = new TreeSet<>();
    private final long longest;

    Search(
            Likeness likeness,
            List<Gesture> gestures,
            Starter<Block, Window> cutting,
            int width,
            long origin,
            Consumer<Find> finds) {
        this.likeness = likeness;
        this.gestures = gestures;
        this.finds = finds;
        tape = new Tape(width);
        longest = (long) gestures.stream().mapToDouble(Gesture::longest).max().orElse(0);
        segmenter = cutting.start(origin, segment -> cut(segment.span()));
    }

    /** Takes a frame's samples, scaled. */
    void add(Block block) {
        segmenter.accept(tape.add(block));
    }

    void finish() {
        segmenter.finish();
    }

    private void cut(Span segment) {
        long end = segment.end();
        cuts.add(segment.start());
        cuts.headSet(end - longest, false).clear();
        tape.forgetBefore(end - longest);
        Find[] best = new Find[gestures.size()];
        for (long start : cuts.headSet(end, false)) {
            double[] shape = null;
            for (int g = 0; g < best.length; g++) {
                Gesture gesture = gestures.get(g);
                if (end - start >= gesture.shortest() && end - start <= gesture.longest()) {
                    shape = shape == null ? tape.shape(start, end, likeness.parts()) : shape;
                    double limit = best[g] == null ? gesture.threshold() : best[g].distance();
                    double distance = shape.length == 0 ? limit : likeness.distance(gesture.learned(), shape, limit);
                    best[g] = distance < limit ? new Find(gesture, start, end, distance) : best[g];
                }
            }
        }
        Stream.of(best).filter(Objects::nonNull).forEach(finds);
    }
}
