package org.sinew.engine.internal.stage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;
import org.sinew.api.data.FeatureVector;
import org.sinew.api.data.Schema;

/** Picks by name the features that a node was trained on, so that their order upstream does not matter. */
final class Columns {
    private final int[] indexes;
    private final boolean all;

    Columns(List<String> trained, Schema.Features offered) {
        Map<String, Integer> byName = new HashMap<>();
        for (int f = 0; f < offered.names().size(); f++) {
            byName.put(offered.names().get(f), f);
        }
        indexes =
                trained.stream().mapToInt(name -> byName.getOrDefault(name, -1)).toArray();
        for (int f = 0; f < indexes.length; f++) {
            if (indexes[f] < 0) {
                throw new BadInputException("it was trained on the feature " + trained.get(f)
                        + ", which no longer reaches it; train the model again");
            }
        }
        all = trained.equals(offered.names());
    }

    double[] of(FeatureVector vector) {
        if (all) {
            return vector.values();
        }
        double[] picked = new double[indexes.length];
        Arrays.setAll(picked, f -> vector.values()[indexes[f]]);
        return picked;
    }
}
