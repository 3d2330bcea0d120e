package org.sinew.opportunistic.internal.bannach.study;

import java.util.Map;

/**
 * One piece of an activity.
 *
 * @param features by sensor, in the order of its names
 */
record Instance(String activity, Map<String, double[]> features) {

    /** One feature of one sensor, which the protocol treats as a sensor of its own. */
    record Column(String sensor, int index) {}

    /** NaN if there is none. */
    double value(Column column) {
        double[] values = features.get(column.sensor());
        return values == null ? Double.NaN : values[column.index()];
    }
}
