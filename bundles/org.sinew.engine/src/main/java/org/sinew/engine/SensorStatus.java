package org.sinew.engine;

import java.util.Locale;

/**
 * How a sensor is doing. Until an attachment has announced its sensors, it stands in for them under its own name.
 *
 * @param reason why, in plain words
 * @param rateHz the samples that arrived in a second, lately
 * @param samples how many were used
 * @param lost how many never came, came too late, or did not fit the queue
 * @param skipped how many frames or lines of its connection could not be read
 */
public record SensorStatus(
        String sensor, State state, String reason, double rateHz, long samples, long lost, long skipped) {
    /** Only {@link #ENDED}, and {@link #FAILED} for a wrong address or parameter, are final. */
    public enum State {
        /** It has not delivered yet. */
        CONNECTING,
        ONLINE,
        /** It is connected but silent. */
        STALLED,
        /** Its connection or its driver has gone. */
        LOST,
        /** Its driver or its lane has a fault. */
        FAILED,
        /** Its data is over, or it was detached. */
        ENDED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
