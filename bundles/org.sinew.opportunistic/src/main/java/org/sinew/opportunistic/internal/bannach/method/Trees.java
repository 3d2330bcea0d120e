package org.sinew.opportunistic.internal.bannach.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.api.State;
import org.sinew.api.decision.Classifier;
import org.sinew.api.feature.Examples;

/** Grows trees with an installed classifier: C4.5, or another that stores one tree in the same layout. */
public final class Trees {

    private final Classifier classifier;
    private final Context context;

    /** Thousands of small trees are grown, and the progress of one means nothing to the user. */
    private record Silent(Context outer) implements Context {
        @Override
        public <P extends Record> P parameters(Class<P> type) {
            return outer.parameters(type);
        }

        @Override
        public long seed() {
            return outer.seed();
        }

        @Override
        public void forEach(int count, IntConsumer task) {
            IntStream.range(0, count).forEach(task);
        }

        @Override
        public void progress(double fraction) {}

        @Override
        public void warn(String message) {
            outer.warn(message);
        }
    }

    public Trees(Part<Classifier> part) {
        classifier = part.component();
        context = new Silent(part.context());
    }

    /** The labels may be any numbers. */
    public Tree grow(double[][] rows, int[] labels) {
        int[] present = IntStream.of(labels).distinct().sorted().toArray();
        if (present.length < 2) {
            return Tree.STUMP;
        }
        int[] dense = new int[labels.length];
        Arrays.setAll(dense, row -> Arrays.binarySearch(present, labels[row]));
        int width = rows[0].length;
        State state = classifier.train(new Examples(numbers(width), numbers(present.length), rows, dense), context);
        if (!state.has("trees") || state.states("trees").size() != 1) {
            throw new BadInputException("parameter 'tree' must name a classifier that grows one tree, such as c45");
        }
        return Tree.read(state.state("trees"), width);
    }

    private static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }
}
