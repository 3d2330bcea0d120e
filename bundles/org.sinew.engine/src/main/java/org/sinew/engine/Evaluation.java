package org.sinew.engine;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * How a chain did on windows that it was not trained on. Counts hold each window once for each of the {@link #passes}.
 *
 * @param split as it was really done, in the words of {@link Split#parse}; {@code test} for separate test data
 * @param pooled over the test windows of all folds
 * @param choices how many choices of disturbed sensors were tried; 1 if there was nothing to choose
 * @param rocs by class, from the pooled scores
 * @param ward by class. Events end with their recording, and where windows are unlabelled or absent
 * @param timelines of the first pass, one for each subject, or for each recording if subjects are not known
 */
public record Evaluation(
        String split,
        Confusion pooled,
        List<Fold> folds,
        int choices,
        int repeats,
        Map<String, Roc> rocs,
        Map<String, Ward> ward,
        List<Timeline> timelines,
        Importances importances) {
    /**
     * One round of training and testing.
     *
     * @param name what was held out
     */
    public record Fold(
            String name, long trainingWindows, long windows, double accuracy, double macroF1, double weightedF1) {}

    /**
     * How a score varies between the folds.
     *
     * @param deviation the standard deviation with n - 1 as its divisor; NaN for one fold
     */
    public record Spread(double mean, double deviation, double least, double greatest) {}

    /** Test windows laid end to end, without the time between them. */
    public record Timeline(String name, List<Stretch> stretches) {}

    /** Windows in a row with one true and one predicted class. */
    public record Stretch(Duration length, String actual, String predicted) {}

    /** How often each window was tested. */
    public int passes() {
        return choices * repeats;
    }

    /** The mean area under the classes' ROC curves, each weighted by its windows (Vargas 2018, eq. 3.9). */
    public double weightedAuc() {
        double sum = 0;
        long windows = 0;
        for (Map.Entry<String, Roc> roc : rocs.entrySet()) {
            long own = pooled.windows(pooled.classes().indexOf(roc.getKey()));
            sum += own == 0 ? 0 : (double) own * roc.getValue().area();
            windows += own;
        }
        return sum / (double) windows;
    }

    public Spread spread(ToDoubleFunction<Fold> score) {
        DoubleSummaryStatistics all = folds.stream().mapToDouble(score).summaryStatistics();
        double squares = folds.stream()
                .mapToDouble(score)
                .map(value -> (value - all.getAverage()) * (value - all.getAverage()))
                .sum();
        return new Spread(all.getAverage(), Math.sqrt(squares / (folds.size() - 1)), all.getMin(), all.getMax());
    }
}
