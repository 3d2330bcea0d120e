package org.sinew.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * What a data set holds.
 *
 * @param duration of all recordings together
 * @param labels the time that each label covers, by name
 * @param assumptions what the reader worked out or took for granted
 * @param fingerprint changes if a value or the time that a label covers does, and not with how the files were saved
 */
public record Inspection(
        String format,
        int recordings,
        Duration duration,
        List<String> subjects,
        Map<String, Duration> labels,
        List<SensorSummary> sensors,
        List<String> assumptions,
        String fingerprint) {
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
