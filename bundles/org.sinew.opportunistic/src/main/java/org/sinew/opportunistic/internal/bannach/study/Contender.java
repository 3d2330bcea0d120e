package org.sinew.opportunistic.internal.bannach.study;

import java.util.List;
import java.util.function.Function;
import org.sinew.opportunistic.internal.bannach.method.Policy;

/**
 * A method with the settings under which the thesis reports it.
 *
 * @param figure begins the names of its figures in the report
 * @param published the thesis's ratio of positive to negative change; NaN if its text gives none
 */
record Contender(String name, String figure, double published, Function<Case, Case.Result> method) {

    private static final double STRICT = 0.075;
    private static final double LENIENT = 0.2;
    private static final double NONE = Double.NaN;

    static final Contender OLD = new Contender("before", "before", NONE, Case::before);
    static final Contender CEILING = new Contender("supervised", "ceiling", NONE, Case::ceiling);
    static final Contender INFERRING =
            new Contender("label inferring", "labelInferring", NONE, step -> step.adapted(Policy.inferring(1), 0, 0));
    static final Contender SEARCHING = new Contender(
            "similarity search", "similaritySearch", NONE, step -> step.adapted(Policy.searching(1), 0, 0));

    /** Sections 6.5.1 and 7.5.4. */
    static final List<Contender> ON_RECORDINGS = List.of(
            new Contender(
                    "label inferring", "labelInferring", 2.5, step -> step.adapted(Policy.inferring(STRICT), 0, 0)),
            new Contender(
                    "similarity search", "similaritySearch", 1.2, step -> step.adapted(Policy.searching(STRICT), 0, 0)),
            new Contender(
                    "bagging at 0.7",
                    "looseBagging",
                    11_137.0 / 5892,
                    step -> step.bagged(Policy.searching(LENIENT), 0.7)),
            new Contender("bagging at 0.9", "bagging", 3.5, step -> step.bagged(Policy.searching(LENIENT), 0.9)),
            new Contender(
                    "fault reduction, 1 test",
                    "briefFaultReduction",
                    5,
                    step -> step.adapted(Policy.searching(STRICT), 0, 1)),
            new Contender(
                    "fault reduction, 4 tests",
                    "faultReduction",
                    14,
                    step -> step.adapted(Policy.searching(STRICT), 0, 4)),
            new Contender(
                    "pre-labelling, 16 labels",
                    "preLabelling",
                    14,
                    step -> step.adapted(Policy.searching(LENIENT), 16, 0)),
            new Contender(
                    "8 pre-labels and 4 tests", "combined", 26, step -> step.adapted(Policy.searching(LENIENT), 8, 4)),
            new Contender("tree on 16 labels", "fewLabelsTree", NONE, step -> step.fewLabelsTree(16)),
            new Contender("mixture on 16 labels", "gaussianMixture", NONE, step -> step.mixture(16)),
            new Contender("tree on 128 labels", "manyLabelsTree", NONE, step -> step.fewLabelsTree(128)),
            new Contender("mixture on 128 labels", "manyLabelsMixture", NONE, step -> step.mixture(128)),
            CEILING);

    /** With no limit on plausibility, as in figure 7.4. */
    static final List<Contender> ON_SERIES = List.of(
            OLD,
            CEILING,
            INFERRING,
            SEARCHING,
            new Contender("bagging", "looseBagging", NONE, step -> step.bagged(Policy.searching(1), 0.7)),
            new Contender("4 pre-labels", "preLabelling", NONE, step -> step.adapted(Policy.searching(1), 4, 0)),
            new Contender("fault reduction", "faultReduction", NONE, step -> step.adapted(Policy.searching(1), 0, 4)));
}
