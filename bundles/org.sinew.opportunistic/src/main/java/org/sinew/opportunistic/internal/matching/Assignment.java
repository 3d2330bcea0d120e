package org.sinew.opportunistic.internal.matching;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The most profitable pairing of rows with columns, by Kuhn's Hungarian method with shortest augmenting paths. */
final class Assignment {
    static final int NONE = -1;

    private final double[][] profits;
    private final int columns;
    private final double[] rowPrice;
    private final double[] columnPrice;
    private final int[] owner;

    /** There is a spare column for each row, which stands for staying alone, and one more to start a path from. */
    private Assignment(double[][] profits) {
        this.profits = profits;
        columns = profits[0].length + profits.length;
        rowPrice = new double[profits.length];
        columnPrice = new double[columns + 1];
        owner = new int[columns + 1];
        Arrays.fill(owner, NONE);
    }

    /** For each row its column, or {@link #NONE} if it is better off alone. No column is given twice. */
    static int[] best(double[][] profits) {
        Assignment assignment = new Assignment(profits);
        IntStream.range(0, profits.length).forEach(assignment::add);
        int[] best = new int[profits.length];
        Arrays.fill(best, NONE);
        for (int column = 0; column < profits[0].length; column++) {
            int row = assignment.owner[column];
            if (row != NONE && profits[row][column] > 0) {
                best[row] = column;
            }
        }
        return best;
    }

    private void add(int newRow) {
        double[] slack = new double[columns];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] previous = new int[columns];
        boolean[] reached = new boolean[columns + 1];
        int at = columns;
        owner[at] = newRow;
        while (owner[at] != NONE) {
            reached[at] = true;
            int row = owner[at];
            int next = NONE;
            for (int column = 0; column < columns; column++) {
                if (!reached[column]) {
                    double cost = (column < profits[row].length ? -profits[row][column] : 0)
                            - rowPrice[row]
                            - columnPrice[column];
                    if (cost < slack[column]) {
                        slack[column] = cost;
                        previous[column] = at;
                    }
                    next = next == NONE || slack[column] < slack[next] ? column : next;
                }
            }
            reprice(slack[next], reached, slack);
            at = next;
        }
        for (; at != columns; at = previous[at]) {
            owner[at] = owner[previous[at]];
        }
    }

    private void reprice(double step, boolean[] reached, double[] slack) {
        for (int column = 0; column <= columns; column++) {
            if (reached[column]) {
                rowPrice[owner[column]] += step;
                columnPrice[column] -= step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
