package io.github.intersample.proofs.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A row of weights without its zeros, laid out for loops over a chunk that the JIT vectorises. */
final class SparseRow {
    /** Components in one pass: more would keep the JIT from unrolling the loop. */
    private static final int GROUP = 3;

    private final int[] components;
    private final double[] weights;

    SparseRow(double[] row, int[] rowComponents) {
        int[] kept = IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray();
        int length = Math.max(1, (kept.length + GROUP - 1) / GROUP) * GROUP;
        components = new int[length];
        weights = new double[length];
        // The padding weighs one of the row's own components by zero, so no other can spoil the sum with a NaN.
        Arrays.fill(components, rowComponents.length > 0 ? rowComponents[0] : 0);
        for (int k = 0; k < kept.length; k++) {
            components[k] = rowComponents[kept[k]];
            weights[k] = row[kept[k]];
        }
    }

    /** Writes this row's product with each of the first n samples. Starting from a column of zeros spares a pass. */
    void multiply(double[] zero, double[][] columns, double[] into, int n) {
        for (int k = 0; k < weights.length; k += GROUP) {
            add(
                    k == 0 ? zero : into,
                    weights[k],
                    columns[components[k]],
                    weights[k + 1],
                    columns[components[k + 1]],
                    weights[k + 2],
                    columns[components[k + 2]],
                    into,
                    n);
        }
    }

    private static void add(
            double[] sum, double a, double[] x, double b, double[] y, double c, double[] z, double[] into, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = sum[s] + (a * x[s] + b * y[s] + c * z[s]);
        }
    }
}
