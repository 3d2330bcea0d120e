package org.sinew.classifiers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.sinew.api.State;

/** Makes copies of a state with one entry changed, at any depth. */
final class Damage {
    private Damage() {}

    /** States that no training gives: an entry is cut short, too long, not a number, or far out of range. */
    static Map<String, State> certain(State state) {
        Map<String, State> damaged = new LinkedHashMap<>();
        for (String name : state.names()) {
            List<Object> values = new ArrayList<>();
            switch (state.kind(name)) {
                case INTS -> {
                    int[] ints = state.ints(name);
                    values.add(Arrays.copyOf(ints, ints.length + 1));
                    values.add(new int[0]);
                    values.add(with(ints, ints.length - 1, -2));
                    if (!name.equals("features") && !name.equals("class-sizes")) {
                        values.add(with(ints, 0, Integer.MAX_VALUE));
                    }
                }
                case DOUBLES -> {
                    double[] doubles = state.doubles(name);
                    values.add(Arrays.copyOf(doubles, doubles.length + 1));
                    values.add(Arrays.copyOf(doubles, doubles.length - 1));
                    values.add(with(doubles, 0, Double.NaN));
                    values.add(with(doubles, doubles.length - 1, Double.POSITIVE_INFINITY));
                }
                default -> {
                    values.add(new State[0]);
                    for (State inner : certain(state.states(name).get(0)).values()) {
                        values.add(withFirst(state.states(name), inner));
                    }
                }
            }
            values.add("another kind");
            for (int i = 0; i < values.size(); i++) {
                damaged.put(name + " #" + i, replace(state, name, values.get(i)));
            }
        }
        return damaged;
    }

    /** A state with one number changed to another that may or may not make sense. */
    static State random(State state, Random random) {
        String name =
                List.copyOf(state.names()).get(random.nextInt(state.names().size()));
        double[] extremes = {0, -1, 1, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE};
        Object value = switch (state.kind(name)) {
            case INTS -> with(state.ints(name), random.nextInt(state.ints(name).length), random.nextInt(9) - 1);
            case DOUBLES ->
                with(
                        state.doubles(name),
                        random.nextInt(state.doubles(name).length),
                        extremes[random.nextInt(extremes.length)]);
            default -> withFirst(state.states(name), random(state.states(name).get(0), random));
        };
        return replace(state, name, value);
    }

    private static State replace(State state, String replaced, Object replacement) {
        State.Builder copy = State.builder();
        for (String name : state.names()) {
            switch (state.kind(name)) {
                case INTS -> copy.ints(name, state.ints(name));
                case DOUBLES -> copy.doubles(name, state.doubles(name));
                default -> copy.states(name, state.states(name));
            }
        }
        if (replacement instanceof int[] ints) {
            copy.ints(replaced, ints);
        } else if (replacement instanceof double[] doubles) {
            copy.doubles(replaced, doubles);
        } else if (replacement instanceof State[] states) {
            copy.states(replaced, List.of(states));
        } else {
            copy.texts(replaced, List.of(replacement.toString()));
        }
        return copy.build();
    }

    private static int[] with(int[] values, int index, int value) {
        int[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    private static double[] with(double[] values, int index, double value) {
        double[] copy = values.clone();
        copy[index] = value;
        return copy;
    }

    private static State[] withFirst(List<State> states, State first) {
        State[] copy = states.toArray(State[]::new);
        copy[0] = first;
        return copy;
    }
}
