package org.sinew.engine;

import java.util.List;
import java.util.Optional;
import org.sinew.model.Chain;

/**
 * What a search of a {@link Grid} found.
 *
 * @param chain with the parameters that did best on all the training data
 * @param best the index of their point; the first, if several did equally well
 * @param innerSplit how all the training data was divided for that; empty for the out-of-bag error
 * @param evaluation of the whole procedure, on windows that had no part in the choice; empty if none was asked for
 * @param chosen for each fold of the evaluation, the index of the point that its own training data chose
 */
public record Tuning(
        Chain chain,
        List<Point> points,
        int best,
        String innerSplit,
        Optional<Evaluation> evaluation,
        List<Integer> chosen) {
    /**
     * One combination of parameters.
     *
     * @param score on all the training data. The best of many flatters, so it is no figure to publish
     */
    public record Point(List<String> assignments, double score) {}
}
