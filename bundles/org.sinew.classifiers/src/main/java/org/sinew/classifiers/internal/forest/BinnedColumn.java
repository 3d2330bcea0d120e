package org.sinew.classifiers.internal.forest;

/**
 * One feature as a byte for each row, at two resolutions.
 *
 * @param fine one of 256 bins, unsigned
 * @param coarse one of 32 bins, each of eight fine ones
 * @param mixed by fine bin, whether it may hold different values
 * @param reach by class, a bit for each coarse bin that holds a row of it
 */
record BinnedColumn(byte[] fine, byte[] coarse, boolean[] mixed, long[] reach) {
    static final int FINE_PER_COARSE = BinEdges.BINS / GiniSweep.BINS;

    /** Bins values that are ordered by class, and among which there is no negative zero. */
    static BinnedColumn of(double[] values, int[] classSizes) {
        BinEdges edges = new BinEdges();
        edges.fit(values, values.length);
        int size = values.length;
        BinnedColumn column = new BinnedColumn(
                new byte[size], new byte[size], new boolean[BinEdges.BINS], new long[classSizes.length]);
        edges.findBins(values, size, column.fine);
        int from = 0;
        for (int label = 0; label < classSizes.length; label++) {
            column.reach[label] = column.summarise(values, edges, from, from + classSizes[label]);
            from += classSizes[label];
        }
        return column;
    }

    private long summarise(double[] values, BinEdges edges, int from, int to) {
        long touched = 0;
        for (int row = from; row < to; row++) {
            int bin = fine[row] & 0xFF;
            coarse[row] = (byte) (bin / FINE_PER_COARSE);
            touched |= 1L << (bin / FINE_PER_COARSE);
            if (!mixed[bin] && values[row] != edges.edge(bin)) {
                mixed[bin] = true;
            }
        }
        return touched;
    }

    /** Whether the bins alone show that all of the node's rows have one value. */
    boolean isConstant(NodeRows node) {
        byte bin = fine[node.rows[node.from]];
        for (int position = node.from; position < node.to; position++) {
            if (fine[node.rows[position]] != bin) {
                return false;
            }
        }
        return !mixed[bin & 0xFF];
    }
}
