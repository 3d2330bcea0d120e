package org.sinew.engine;

import java.util.Locale;

/**
 * How far a sensor that the model did not know has come.
 *
 * @param reason why, in plain words
 */
public record NewcomerStatus(String sensor, Phase phase, String reason) {

    /** In their usual order. A declined sensor that stays is tried again when there is twice the data. */
    public enum Phase {
        /** It has arrived, and no window of it has yet met a decision. */
        UNKNOWN,
        COLLECTING,
        LEARNING,
        /** What was learned runs beside the current model, which still decides. */
        TRIAL,
        ADOPTED,
        DECLINED,
        ROLLED_BACK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
