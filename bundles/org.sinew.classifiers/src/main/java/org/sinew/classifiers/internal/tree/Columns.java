package org.sinew.classifiers.internal.tree;

import org.sinew.api.Context;

/** Hands out the columns of a table that is stored by row. */
public final class Columns {
    /** Columns copied together, so that each cache line of a row is fetched about once. */
    private static final int GROUP = 16;

    private Columns() {}

    /** Work on one column, which it may keep. */
    @FunctionalInterface
    public interface Task {
        void accept(int feature, double[] column);
    }

    /** Runs the task for every column, in parallel. Negative zero is handed over as zero, so that it sorts as one. */
    public static void forEach(double[][] rows, Context context, Task task) {
        int features = rows[0].length;
        context.forEach((features + GROUP - 1) / GROUP, group -> {
            int first = group * GROUP;
            double[][] columns = new double[Math.min(GROUP, features - first)][rows.length];
            for (int row = 0; row < rows.length; row++) {
                spread(rows[row], first, columns, row);
            }
            for (int i = 0; i < columns.length; i++) {
                task.accept(first + i, columns[i]);
            }
        });
    }

    private static void spread(double[] values, int first, double[][] columns, int row) {
        for (int i = 0; i < columns.length; i++) {
            columns[i][row] = values[first + i] + 0.0;
        }
    }
}
