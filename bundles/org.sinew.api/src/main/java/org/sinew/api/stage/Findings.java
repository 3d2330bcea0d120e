package org.sinew.api.stage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a trained node can tell about itself.
 *
 * @param outOfBagError the share of training windows that it got wrong where it had not seen them
 * @param importances by the name of the input feature, summing to 1; empty if the node has none
 */
public record Findings(OptionalDouble outOfBagError, Map<String, Double> importances) {
    public static final Findings NONE = new Findings(OptionalDouble.empty(), Map.of());

    public Findings {
        importances = Collections.unmodifiableMap(new LinkedHashMap<>(importances));
    }
}
