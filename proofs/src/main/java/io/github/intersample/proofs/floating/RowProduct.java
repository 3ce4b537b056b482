package io.github.intersample.proofs.floating;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Multiplies rows by one matrix. An entry of the product is within {@link #gamma} times the product of the magnitudes,
 * apart from underflow. Thread-safe.
 */
public final class RowProduct {
    /** Below this length, starting a vector loop costs more than it gains. */
    private static final int SHORTEST_DENSE_ROW = 24;

    /** Many dense rows are summed in panels of this many, so that each term meets far fewer roundings than there are rows. */
    private static final int PANEL = 32;

    private final Sparse columns;
    private final int[] denseIndices;
    private final double[][][] panels;
    private final int[] roundings;
    private final long cost;

    public RowProduct(Sparse matrix) {
        // Vector loops do about four entries in the time of one indexed entry.
        IntPredicate dense = i -> matrix.cols() >= SHORTEST_DENSE_ROW && 4L * matrix.count(i) >= matrix.cols();
        denseIndices = IntStream.range(0, matrix.rows()).filter(dense).toArray();
        double[][] denseRows = new double[denseIndices.length][matrix.cols()];
        var rest = new Sparse.Builder(matrix.rows(), matrix.cols());
        for (int i = 0, k = 0; i < matrix.rows(); i++) {
            if (dense.test(i)) {
                double[] row = denseRows[k++];
                matrix.forEach(i, (r, j, entry) -> row[j] = entry);
            } else {
                matrix.forEach(i, (r, j, entry) -> rest.add(r, j, entry));
            }
        }
        columns = rest.build().transpose();
        panels = IntStream.iterate(0, k -> k < denseRows.length, k -> k + PANEL)
                .mapToObj(k -> Arrays.copyOfRange(denseRows, k, Math.min(k + PANEL, denseRows.length)))
                .toArray(double[][][]::new);
        // The first panel joins the sparse rows in one sum. Adding an exact zero does not round.
        int[] terms = matrix.columnCounts();
        roundings = IntStream.range(0, terms.length)
                .map(j -> Math.min(terms[j], columns.count(j) + PANEL + panels.length))
                .toArray();
        cost = columns.count() + matrix.cols() * (2 + denseRows.length / 4L);
    }

    /** Bounds the relative error of one entry of the product, if so many more roundings meet each of its terms. */
    public double gamma(int column, int more) {
        return Up.gamma(roundings[column] + more);
    }

    /** Returns the time of one product, in multiplications. */
    public long cost() {
        return cost;
    }

    public double[] times(double[] row) {
        double[] product = new double[columns.rows()];
        times(row, product);
        return product;
    }

    public void times(double[] row, double[] product) {
        columns.apply(row, product);
        for (int p = 0; p < panels.length; p++) {
            double[] factors = new double[panels[p].length];
            for (int k = 0; k < factors.length; k++) {
                factors[k] = row[denseIndices[p * PANEL + k]];
            }
            if (p == 0) {
                Dense.addRows(product, factors, panels[p]);
            } else {
                Dense.addTimes(product, 1, Dense.mul(factors, panels[p]));
            }
        }
    }
}
