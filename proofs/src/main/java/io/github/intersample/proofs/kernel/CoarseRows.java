package io.github.intersample.proofs.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows in the order in which a chunk is swept.
 *
 * @param controls the rows at the start of the hold and the end of each cell, and then all others
 * @param ends how many rows are of the first kind
 */
record CoarseRows(Rows source, List<SparseRow> controls, int ends, SparseRow spread) {
    static CoarseRows of(Rows rows) {
        double[][][] cells = rows.weights;
        var ordered = new ArrayList<double[]>();
        ordered.add(cells[0][0]);
        for (int c = 0; c < cells.length; c++) {
            if (c > 0 || cells[c].length > 1) {
                ordered.add(cells[c][cells[c].length - 1]);
            }
        }
        int ends = ordered.size();
        for (int c = 0; c < cells.length; c++) {
            for (int i = c == 0 ? 1 : 0; i < cells[c].length - 1; i++) {
                ordered.add(cells[c][i]);
            }
        }
        return new CoarseRows(
                rows,
                ordered.stream().map(row -> new SparseRow(row, rows.components)).toList(),
                ends,
                new SparseRow(rows.spread, rows.components));
    }
}
