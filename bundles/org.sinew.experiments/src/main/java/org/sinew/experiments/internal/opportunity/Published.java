package org.sinew.experiments.internal.opportunity;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The weighted F1 on OPPORTUNITY, with the null class, that Vargas 2018 prints in tables 5.2 to 5.5. */
final class Published {
    private static final double NONE = Double.NaN;
    private static final List<Entrant> ORDER = List.of(Entrant.values());

    private static final Map<String, double[]> CHALLENGE = Map.of(
            OpportunityStudy.LOCOMOTION, new double[] {.59, .68, .53, .84, .85, .87, .87},
            OpportunityStudy.GESTURES, new double[] {.69, .53, .51, .87, .85, .88, .90});

    /** A row for each subject. The thesis does not say whether its own figures here are with selection. */
    private static final Map<String, double[][]> DEPENDENT = Map.of(
            OpportunityStudy.LOCOMOTION,
                    new double[][] {
                        {.62, .67, .60, .84, .85, .90, NONE}, {.64, .66, .58, .85, .86, .91, NONE},
                        {.68, .71, .56, .83, .83, .81, NONE}, {.43, .45, .45, .76, .77, .88, NONE}
                    },
            OpportunityStudy.GESTURES,
                    new double[][] {
                        {.65, .60, .48, .85, .85, .84, NONE}, {.63, .57, .48, .89, .89, .91, NONE},
                        {.70, .69, .51, .86, .86, .78, NONE}, {.62, .64, .35, .84, .88, .84, NONE}
                    });

    private static final Map<String, double[]> INDEPENDENT = Map.of(
            OpportunityStudy.LOCOMOTION, new double[] {.81, .82, .74, .78},
            OpportunityStudy.GESTURES, new double[] {.78, .68, .62, .78});

    private static final List<String> SUBJECTS = List.of("S1", "S2", "S3", "S4");

    /** Section 5.4, in the order of {@link Drinking}'s columns: the general chain, and the one for drinking. */
    static final List<List<Double>> DRINKING = List.of(
            List.of(NONE, 28.0, NONE, NONE, NONE, .08, .116, .329, NONE),
            List.of(17.0, 12.0, 11.0, 6.0, 1.0, .354, 0.0, .263, .001));

    private Published() {}

    static double challenge(String track, Entrant entrant) {
        return CHALLENGE.containsKey(track) ? CHALLENGE.get(track)[ORDER.indexOf(entrant)] : NONE;
    }

    static double dependent(String track, String subject, Entrant entrant) {
        return DEPENDENT.containsKey(track) && SUBJECTS.contains(subject)
                ? DEPENDENT.get(track)[SUBJECTS.indexOf(subject)][ORDER.indexOf(entrant)]
                : NONE;
    }

    static double independent(String track, String subject, Entrant entrant) {
        return INDEPENDENT.containsKey(track) && SUBJECTS.contains(subject) && entrant == Entrant.VARGAS
                ? INDEPENDENT.get(track)[SUBJECTS.indexOf(subject)]
                : NONE;
    }

    /** The mean over the four subjects. */
    static double mean(ToDoubleFunction<String> bySubject) {
        return SUBJECTS.stream().mapToDouble(bySubject).average().orElseThrow();
    }
}
