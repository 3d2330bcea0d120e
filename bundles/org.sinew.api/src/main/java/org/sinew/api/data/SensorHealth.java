package org.sinew.api.data;

/**
 * What a fusion thinks of one sensor at the time of a decision.
 *
 * @param weight how much it counted, from 0 to 1 for a sound sensor
 * @param finding such as {@code looks swapped with right-arm}; empty if nothing is amiss
 */
public record SensorHealth(String sensor, double weight, String finding) {}
