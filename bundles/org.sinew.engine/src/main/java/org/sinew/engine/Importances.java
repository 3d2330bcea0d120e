package org.sinew.engine;

import java.util.Map;

/**
 * What a chain's classifiers went by, averaged over the folds. Each map sums to 1 and has the greatest first; all are
 * empty if no node reports importances.
 *
 * @param features such as {@code wrist.acc_x.mean}
 * @param statistics such as {@code mean}, over all channels
 */
public record Importances(
        Map<String, Double> features,
        Map<String, Double> statistics,
        Map<String, Double> sensors,
        Map<String, Double> placements) {}
