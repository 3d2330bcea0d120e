package org.sinew.robust.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.State;
import org.sinew.robust.internal.signals.SignalQuality;

/**
 * Judges a window by how far its signal quality lies from any that training saw. It needs no labels and no examples of
 * faults. The quantity whose omission brings the window back among the known ones is the one at fault.
 */
final class Sentinel {
    private static final int MEASURES = SignalQuality.MEASURES.size();

    private final List<String> quantities;
    private final int[] columns;
    private final List<Neighbourhood> without;
    private final Neighbourhood whole;
    private final double[] usualFlat;

    /**
     * What is wrong with a window.
     *
     * @param fault from 0 for sound to 1
     * @param quantity the index of the one most to blame
     * @param rest the fault that is left without that quantity
     */
    record Verdict(double fault, int quantity, double rest, String finding) {
        static final Verdict SOUND = new Verdict(0, 0, 0, "");
    }

    Sentinel(State state, Layout layout) {
        quantities = layout.quantities();
        columns = layout.columns(Layout.Role.QUALITY);
        usualFlat = state.doubles("usual-flat");
        List<State> parts = state.states("without");
        if (parts.size() != quantities.size() || usualFlat.length != quantities.size()) {
            throw new BadInputException("the trained state contradicts itself; train the model again");
        }
        whole = new Neighbourhood(state.state("whole"), columns);
        without = IntStream.range(0, parts.size())
                .mapToObj(q -> new Neighbourhood(parts.get(q), omitting(columns, q)))
                .toList();
    }

    /** With {@code groups} telling for each row whose it is. */
    static State train(Layout layout, List<double[]> rows, int[] groups, long seed) {
        int[] columns = layout.columns(Layout.Role.QUALITY);
        int quantities = layout.quantities().size();
        return State.builder()
                .state("whole", Neighbourhood.train(columns, rows, groups, seed))
                .states(
                        "without",
                        IntStream.range(0, quantities)
                                .mapToObj(q -> Neighbourhood.train(omitting(columns, q), rows, groups, seed))
                                .toList())
                .doubles(
                        "usual-flat",
                        IntStream.range(0, quantities)
                                .mapToDouble(q -> rows.stream()
                                        .mapToDouble(row -> measure(row, columns, q, "flat"))
                                        .filter(Double::isFinite)
                                        .average()
                                        .orElse(0))
                                .toArray())
                .build();
    }

    private static int[] omitting(int[] columns, int quantity) {
        return IntStream.range(0, columns.length)
                .filter(c -> c / MEASURES != quantity)
                .map(c -> columns[c])
                .toArray();
    }

    private static double measure(double[] row, int[] columns, int quantity, String name) {
        return row[columns[quantity * MEASURES + SignalQuality.MEASURES.indexOf(name)]];
    }

    Verdict judge(double[] row) {
        double fault = whole.strangeness(row);
        if (fault == 0) {
            return Verdict.SOUND;
        }
        double[] left =
                without.stream().mapToDouble(part -> part.remoteness(row)).toArray();
        int culprit = 0;
        for (int q = 1; q < left.length; q++) {
            culprit = left[q] < left[culprit] ? q : culprit;
        }
        double rest = left.length == 1 ? 1 : Neighbourhood.strangeness(left[culprit]);
        String symptom = symptom(row, culprit);
        return new Verdict(
                fault,
                culprit,
                rest,
                left.length > 1 && rest > 0.5 ? symptom : symptom + " (" + quantities.get(culprit) + ")");
    }

    /** Only a name for the user: the weight does not depend on it. */
    private String symptom(double[] row, int quantity) {
        ToDoubleFunction<String> of = name -> measure(row, columns, quantity, name);
        if (Double.isNaN(of.applyAsDouble("level"))) {
            return "gives no values";
        } else if (of.applyAsDouble("swing") - of.applyAsDouble("level") < Math.log(2 * SignalQuality.LEAST_SWING)) {
            return "looks stuck";
        } else if (of.applyAsDouble("flat") > usualFlat[quantity] + 0.1) {
            return "looks clipped";
        }
        // Second differences of white noise are √6 times as large as the noise.
        return of.applyAsDouble("rough") > Math.log(0.7 * Math.sqrt(6))
                ? "looks noisy"
                : "is unlike anything in training";
    }
}
