package org.sinew.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What a data set holds.
 *
 * @param duration of all recordings together
 * @param labels the time that each label covers, by name
 */
public record Inspection(
        String format,
        int recordings,
        Duration duration,
        List<String> subjects,
        Map<String, Duration> labels,
        List<SensorSummary> sensors) {
    /**
     * One sensor, over all recordings.
     *
     * @param rateHz the rate that most of its samples were taken at
     * @param gaps how often more than 2.5 periods passed between two samples
     */
    public record SensorSummary(
            String name,
            String placement,
            double rateHz,
            long samples,
            long gaps,
            Duration longestGap,
            List<ChannelSummary> channels) {}

    /**
     * One channel, over all recordings.
     *
     * @param mean NaN if every value is missing
     * @param missing the number of samples without a value
     */
    public record ChannelSummary(String name, String unit, double mean, long missing) {}
}
