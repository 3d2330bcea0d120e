package org.sinew.spotting.internal.search;

import org.sinew.api.State;

/**
 * What is known of one class.
 *
 * @param label its index among the classes
 * @param shortest its least length, in nanoseconds
 * @param threshold the greatest distance at which a stretch is taken for it
 */
record Gesture(int label, double shortest, double longest, double threshold, double[] learned) {
    static Gesture of(State state) {
        return new Gesture(
                state.integer("label"),
                state.number("shortest"),
                state.number("longest"),
                state.number("threshold"),
                state.doubles("learned"));
    }

    State state() {
        return State.builder()
                .ints("label", label)
                .doubles("shortest", shortest)
                .doubles("longest", longest)
                .doubles("threshold", threshold)
                .doubles("learned", learned)
                .build();
    }

    Gesture within(double distance) {
        return new Gesture(label, shortest, longest, distance, learned);
    }
}
