package org.sinew.classifiers.internal;

import org.sinew.api.BadInputException;
import org.sinew.api.State;

/** Reads entries of a state that may come from a damaged file. */
public final class Stored {
    private Stored() {}

    /** Refuses the state, naming the entry, unless it is sound. */
    public static void require(boolean sound, String entry) {
        if (!sound) {
            throw new BadInputException("the trained state is damaged at '" + entry + "'; train the model again");
        }
    }

    public static int[] ints(State state, String entry, long length) {
        int[] values = state.ints(entry);
        require(values.length == length, entry);
        return values;
    }

    /** Numbers from 0 up to but not including {@code bound}. */
    public static int[] indices(State state, String entry, long length, int bound) {
        int[] values = ints(state, entry, length);
        for (int value : values) {
            require(value >= 0 && value < bound, entry);
        }
        return values;
    }

    /** Where each of {@code lists} lists begins in an array that holds them all, and where the last one ends. */
    public static int[] starts(State state, String entry, long lists) {
        int[] starts = ints(state, entry, lists + 1);
        require(starts[0] == 0, entry);
        for (int i = 1; i < starts.length; i++) {
            require(starts[i] >= starts[i - 1], entry);
        }
        return starts;
    }

    public static double[] finite(State state, String entry, long length) {
        return between(state, entry, length, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public static double[] positive(State state, String entry, long length) {
        return between(state, entry, length, Double.MIN_VALUE, Double.MAX_VALUE);
    }

    public static double[] between(State state, String entry, long length, double least, double greatest) {
        double[] values = state.doubles(entry);
        require(values.length == length, entry);
        for (double value : values) {
            require(value >= least && value <= greatest, entry);
        }
        return values;
    }
}
