package org.sinew.engine;

import java.util.List;

/**
 * How a chain did on windows that it was not trained on.
 *
 * @param split as it was really done, in the words of {@link Split#parse}; {@code test} for separate test data
 * @param pooled over the test windows of all folds; it counts each window once for each choice
 * @param choices how many choices of disturbed sensors were tried; 1 if there was nothing to choose
 */
public record Evaluation(String split, Confusion pooled, List<Fold> folds, int choices) {
    /**
     * One round of training and testing.
     *
     * @param name what was held out
     */
    public record Fold(
            String name, long trainingWindows, long windows, double accuracy, double macroF1, double weightedF1) {}
}
