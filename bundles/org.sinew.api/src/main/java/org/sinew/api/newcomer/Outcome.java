package org.sinew.api.newcomer;

import org.sinew.api.State;

/** What came of a lesson. The texts are shown to the user, after the sensor's name and a colon. */
public sealed interface Outcome {

    /** There is something to try. */
    record Learned(State state, String summary) implements Outcome {}

    /** The newcomer is unlikely to help. The engine tries again if much more data comes. */
    record Declined(String reason) implements Outcome {}
}
