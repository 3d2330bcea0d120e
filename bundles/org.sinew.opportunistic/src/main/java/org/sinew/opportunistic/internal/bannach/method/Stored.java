package org.sinew.opportunistic.internal.bannach.method;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;

/** Checks on what a model file holds. */
public final class Stored {

    private Stored() {}

    public static void require(boolean sound, String entry) {
        if (!sound) {
            throw new BadInputException("the trained state has a damaged '" + entry + "'; integrate the sensor again");
        }
    }

    public static double[] finite(State state, String entry, int length) {
        double[] values = state.doubles(entry);
        require(values.length == length && DoubleStream.of(values).allMatch(Double::isFinite), entry);
        return values;
    }

    /** Numbers of classes, or of other things of which there are so many. */
    public static int[] labels(State state, String entry, int length, int classes) {
        int[] labels = state.ints(entry);
        require(
                labels.length == length && IntStream.of(labels).allMatch(label -> label >= 0 && label < classes),
                entry);
        return labels;
    }
}
