package org.sinew.signal.internal.toolbox;

import java.util.List;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;

/** A parameter that lists rows of numbers, with spaces between the numbers. */
final class NumberRows {
    private NumberRows() {}

    static double[][] parse(String name, List<String> rows) {
        double[][] all = new double[rows.size()][];
        for (int r = 0; r < all.length; r++) {
            String[] cells = rows.get(r).strip().split("\\s+", -1);
            boolean numbers =
                    Stream.of(cells).allMatch(cell -> cell.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"));
            if (!numbers || (r > 0 && cells.length != all[0].length)) {
                throw new BadInputException("row " + (r + 1) + " of '" + name + "' is not "
                        + (r == 0 ? "" : all[0].length + " ") + "numbers with spaces between them");
            }
            all[r] = Stream.of(cells).mapToDouble(Double::parseDouble).toArray();
        }
        if (all.length == 0) {
            throw new BadInputException("'" + name + "' needs at least one row");
        }
        return all;
    }
}
