package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.IntervalMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows in the order in which a chunk is swept.
 *
 * @param knots the rows at the ends of cells within the hold
 * @param inner the other rows within the hold
 * @param outer the very first row and the very last, which are those of the sampling instants
 * @param instants the same two, with a radius of their own
 */
record CoarseRows(
        Rows source,
        List<SparseRow> knots,
        List<SparseRow> inner,
        List<SparseRow> outer,
        SparseRow spread,
        Rows instants) {
    static CoarseRows of(List<Rows.Span> spans, int[] components) {
        var rows = new Rows(spans, components);
        var knots = new ArrayList<SparseRow>();
        var inner = new ArrayList<SparseRow>();
        var outer = new ArrayList<SparseRow>();
        double[][][] cells = rows.weights;
        for (int c = 0; c < cells.length; c++) {
            for (int i = 0; i < cells[c].length; i++) {
                boolean endsCell = i == cells[c].length - 1;
                boolean isOuter = (c == 0 && i == 0) || (c == cells.length - 1 && endsCell);
                (isOuter ? outer : endsCell ? knots : inner).add(new SparseRow(cells[c][i], components));
            }
        }
        Rows.Span first = spans.get(0);
        Rows.Span last = spans.get(spans.size() - 1);
        var instants =
                new Rows(List.of(column(first, 0), column(last, last.controls().cols() - 1)), components);
        return new CoarseRows(rows, knots, inner, outer, new SparseRow(rows.spread, components), instants);
    }

    private static Rows.Span column(Rows.Span span, int index) {
        IntervalMatrix<?> controls = span.controls();
        return span.with(controls.block(0, index, controls.rows(), 1));
    }
}
