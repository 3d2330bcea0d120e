package org.sinew.classifiers.internal;

import java.util.Arrays;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.api.feature.Examples;

/**
 * What every trained state says about its training data.
 *
 * @param classSizes the number of training rows in each class
 */
public record Shape(int features, int[] classSizes) {
    public static Shape of(Examples examples) {
        if (examples.features().isEmpty()) {
            throw new BadInputException("there are no features to learn from");
        }
        if (examples.classes().size() < 2) {
            throw new BadInputException("a classifier needs two or more classes, but has " + examples.classes());
        }
        int[] sizes = new int[examples.classes().size()];
        for (int label : examples.labels()) {
            sizes[label]++;
        }
        for (int c = 0; c < sizes.length; c++) {
            if (sizes[c] == 0) {
                throw new BadInputException("there are no examples of the class '"
                        + examples.classes().get(c) + "'");
            }
        }
        return new Shape(examples.features().size(), sizes);
    }

    public static Shape read(State state) {
        int features = state.integer("features");
        Stored.require(features > 0, "features");
        int[] sizes = state.ints("class-sizes");
        Stored.require(sizes.length >= 2 && Arrays.stream(sizes).allMatch(size -> size > 0), "class-sizes");
        return new Shape(features, sizes);
    }

    /** Begins a state with this shape in it. */
    public State.Builder newState() {
        return State.builder().ints("features", features).ints("class-sizes", classSizes);
    }

    public int classes() {
        return classSizes.length;
    }

    public long rows() {
        return Arrays.stream(classSizes).asLongStream().sum();
    }

    /** The logarithm of each class's share of the rows. */
    public double[] logPriors() {
        double rows = (double) rows();
        return Arrays.stream(classSizes)
                .mapToDouble(size -> Math.log(size / rows))
                .toArray();
    }

    /** For each class, the numbers of its rows in rising order. */
    public int[][] members(int[] labels) {
        int[][] members = new int[classes()][];
        Arrays.setAll(members, c -> new int[classSizes[c]]);
        int[] filled = new int[classes()];
        for (int row = 0; row < labels.length; row++) {
            members[labels[row]][filled[labels[row]]++] = row;
        }
        return members;
    }

    /** Refuses a feature vector of another length than those of the training. */
    public void check(double[] vector) {
        if (vector.length != features) {
            throw new BadInputException("the classifier was trained on " + features + " features, but is given "
                    + vector.length + "; train the model again");
        }
    }
}
