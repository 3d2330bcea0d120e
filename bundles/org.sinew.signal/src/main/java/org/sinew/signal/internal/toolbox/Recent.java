package org.sinew.signal.internal.toolbox;

import java.util.Arrays;

/**
 * A statistic of the latest values, kept up in constant time, or for those of order in a sorted copy. The sums are
 * about a recent value, and are made afresh each time round and after an outlier has left, so that rounding cannot pile
 * up.
 */
final class Recent {
    private final SlidingFilter.Statistic statistic;
    private final double[] ring;
    private final double[] sorted;
    private final boolean ordering;
    private int next;
    private int count;
    private double latest;
    private double shift;
    private double sum;
    private double squares;

    /** The most that the squares have been since they were made afresh, which bounds their rounding error. */
    private double peak;

    /** The sums of the values' places in the round, of their squares, and of their products with the values. */
    private double places;

    private double placeSquares;
    private double products;

    Recent(int size, SlidingFilter.Statistic statistic) {
        this.statistic = statistic;
        ordering = statistic.compareTo(SlidingFilter.Statistic.MIN) >= 0;
        ring = new double[size];
        sorted = new double[ordering ? size : 0];
        Arrays.fill(ring, Double.NaN);
    }

    /** The statistic with this value. */
    double add(double value) {
        double old = ring[next];
        ring[next] = value + 0.0;
        if (ordering) {
            reorder(old, ring[next]);
        } else {

            tally(old, next - ring.length, -1);

            tally(value, next, 1);
            latest = Double.isNaN(value) ? latest : value;
            peak = Math.max(peak, squares);
            if (next == 0 || spread() < 1e-6 * peak) {
                recount();
            }
        }
        next = (next + 1) % ring.length;
        return count == 0 ? Double.NaN : value();
    }

    private void reorder(double old, double value) {
        if (!Double.isNaN(old)) {
            int at = Arrays.binarySearch(sorted, 0, count, old);
            System.arraycopy(sorted, at + 1, sorted, at, --count - at);
        }
        if (!Double.isNaN(value)) {
            int found = Arrays.binarySearch(sorted, 0, count, value);
            int at = found < 0 ? -found - 1 : found;
            System.arraycopy(sorted, at, sorted, at + 1, count++ - at);
            sorted[at] = value;
        }
    }

    private void tally(double value, double place, int sign) {
        if (!Double.isNaN(value)) {
            count += sign;
            sum += sign * (value - shift);
            squares += sign * (value - shift) * (value - shift);
            places += sign * place;
            placeSquares += sign * place * place;
            products += sign * place * (value - shift);
        }
    }

    private void recount() {
        shift = latest;
        count = 0;
        sum = 0;
        squares = 0;
        places = 0;
        placeSquares = 0;
        products = 0;
        for (int at = 0; at < ring.length; at++) {
            tally(ring[at], at > next ? at - ring.length : at, 1);
        }
        peak = squares;
    }

    private double spread() {
        return count == 0 ? 0 : Math.max(0, squares - sum * sum / count);
    }

    private double value() {
        double spread = spread();
        double mean = shift + sum / count;
        return switch (statistic) {
            case MEAN -> mean;
            case VARIANCE -> spread / Math.max(1, count - 1);
            case STD -> Math.sqrt(spread / Math.max(1, count - 1));
            case SUM -> shift * count + sum;
            case RMS -> Math.sqrt(spread / count + mean * mean);
            case SLOPE -> count < 2 ? 0 : (products - places * sum / count) / (placeSquares - places * places / count);
            case MIN -> sorted[0];
            case MAX -> sorted[count - 1];
            case MEDIAN -> (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
            case RANGE -> sorted[count - 1] - sorted[0];
        };
    }
}
