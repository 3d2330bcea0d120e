package org.sinew.spotting.internal.search;

import java.util.List;

/**
 * How the examples of a gesture are remembered, and a stretch is compared with them. Shapes are as {@link Tape} gives
 * them.
 */
interface Likeness {
    /** The parts of a shape. */
    int parts();

    /** What is kept of a gesture's examples. */
    double[] learn(List<double[]> shapes);

    /** How unlike the gesture a shape is. Past {@code limit}, any greater value will do. */
    double distance(double[] learned, double[] shape, double limit);
}
