package org.sinew.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a node has learned, as named arrays. Training yields only this, and the running node is always built from it, so
 * a saved model cannot behave differently from a fresh one, and opening a model runs no code from the file.
 *
 * <p>Arrays are shared, not copied: nobody writes to one after it is put here. Names are part of the model format; a
 * component that changes them must go on reading the old ones.
 */
public final class State {
    private final SortedMap<String, Object> values;

    private State(Map<String, Object> values) {
        this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The type of an entry. */
    public enum Kind {
        INTS,
        FLOATS,
        DOUBLES,
        TEXTS,
        STATES
    }

    /** The names of the entries, sorted. */
    public Set<String> names() {
        return values.keySet();
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public Kind kind(String name) {
        Object value = get(name, Object.class);
        if (value instanceof int[]) {
            return Kind.INTS;
        } else if (value instanceof float[]) {
            return Kind.FLOATS;
        } else if (value instanceof double[]) {
            return Kind.DOUBLES;
        }
        return value instanceof String[] ? Kind.TEXTS : Kind.STATES;
    }

    public int[] ints(String name) {
        return get(name, int[].class);
    }

    public float[] floats(String name) {
        return get(name, float[].class);
    }

    public double[] doubles(String name) {
        return get(name, double[].class);
    }

    public List<String> texts(String name) {
        return List.of(get(name, String[].class));
    }

    public List<State> states(String name) {
        return List.of(get(name, State[].class));
    }

    public int integer(String name) {
        requireOne(name, ints(name).length);
        return ints(name)[0];
    }

    public double number(String name) {
        requireOne(name, doubles(name).length);
        return doubles(name)[0];
    }

    public State state(String name) {
        requireOne(name, states(name).size());
        return states(name).get(0);
    }

    private <T> T get(String name, Class<T> type) {
        Object value = values.get(name);
        if (value == null || !type.isInstance(value)) {
            throw new BadInputException("the trained state lacks '" + name + "'; train the model again");
        }
        return type.cast(value);
    }

    private static void requireOne(String name, int length) {
        if (length != 1) {
            throw new BadInputException("the trained state has " + length + " values for '" + name
                    + "' where one belongs; train the model again");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that
                && names().equals(that.names())
                && Arrays.deepEquals(
                        values.values().toArray(), that.values.values().toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(values.values().toArray());
    }

    @Override
    public String toString() {
        return "State" + names();
    }

    /** Collects the entries of a state. A single value is stored as an array of one. */
    public static final class Builder {
        private final Map<String, Object> values = new HashMap<>();

        private Builder() {}

        public Builder ints(String name, int... array) {
            return put(name, array);
        }

        public Builder floats(String name, float... array) {
            return put(name, array);
        }

        public Builder doubles(String name, double... array) {
            return put(name, array);
        }

        public Builder texts(String name, List<String> texts) {
            return put(name, texts.toArray(String[]::new));
        }

        public Builder states(String name, List<State> states) {
            return put(name, states.toArray(State[]::new));
        }

        public Builder state(String name, State state) {
            return states(name, List.of(state));
        }

        public State build() {
            return new State(values);
        }

        private Builder put(String name, Object value) {
            values.put(name, value);
            return this;
        }
    }
}
