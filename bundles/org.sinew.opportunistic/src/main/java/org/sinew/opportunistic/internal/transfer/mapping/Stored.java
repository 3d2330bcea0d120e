package org.sinew.opportunistic.internal.transfer.mapping;

import java.util.Arrays;
import org.sinew.api.BadInputException;
import org.sinew.api.State;

/** Checks of a state that may come from a damaged file. */
public final class Stored {
    private Stored() {}

    public static void require(boolean sound, String name) {
        if (!sound) {
            throw new BadInputException("the stored transfer has a wrong '" + name + "'; integrate the sensor again");
        }
    }

    public static double[] finite(State state, String name, long length) {
        double[] values = state.doubles(name);
        require(values.length == length && Arrays.stream(values).allMatch(Double::isFinite), name);
        return values;
    }
}
