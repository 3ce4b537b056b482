package io.github.intersample.proofs.kernel;

import java.util.Arrays;

/**
 * The control values of a whole chunk, in plain loops that the JIT vectorises. Over the hold, a sample's quantity stays
 * within {@code radius} of the range from {@code low} to {@code high}, and it comes within {@code radius} of
 * {@code lowEnd} and of {@code highEnd}. That holds whenever the radius is finite.
 */
final class CoarseBounds {
    final double[] low;
    final double[] high;
    final double[] lowEnd;
    final double[] highEnd;
    final double[] radius;
    private final double[] value;

    CoarseBounds(int capacity) {
        low = new double[capacity];
        high = new double[capacity];
        lowEnd = new double[capacity];
        highEnd = new double[capacity];
        radius = new double[capacity];
        value = new double[capacity];
    }

    void compute(Rows rows, Chunk chunk) {
        int n = chunk.size;
        double[][][] cells = rows.weights;
        multiply(cells[0][0], rows.components, chunk);
        System.arraycopy(value, 0, lowEnd, 0, n);
        System.arraycopy(value, 0, highEnd, 0, n);
        for (double[][] cell : cells) {
            if (cell.length > 1 || cells.length > 1) {
                multiply(cell[cell.length - 1], rows.components, chunk);
                include(value, lowEnd, highEnd, n);
            }
        }
        System.arraycopy(lowEnd, 0, low, 0, n);
        System.arraycopy(highEnd, 0, high, 0, n);
        for (int c = 0; c < cells.length; c++) {
            for (int i = c == 0 ? 1 : 0; i < cells[c].length - 1; i++) {
                multiply(cells[c][i], rows.components, chunk);
                include(value, low, high, n);
            }
        }
        Arrays.fill(radius, 0, n, 0);
        for (int j = 0; j < rows.spread.length; j++) {
            addAbsolute(radius, rows.spread[j], chunk.columns[rows.components[j]], n);
        }
        for (int s = 0; s < n; s++) {
            radius[s] = rows.radius(radius[s]);
        }
    }

    private void multiply(double[] row, int[] components, Chunk chunk) {
        double[][] z = chunk.columns;
        Arrays.fill(value, 0, chunk.size, 0);
        int j = 0;
        for (; j + 2 < row.length; j += 3) {
            if (row[j] != 0 || row[j + 1] != 0 || row[j + 2] != 0) {
                add(
                        value,
                        row[j],
                        z[components[j]],
                        row[j + 1],
                        z[components[j + 1]],
                        row[j + 2],
                        z[components[j + 2]],
                        chunk.size);
            }
        }
        for (; j < row.length; j++) {
            if (row[j] != 0) {
                add(value, row[j], z[components[j]], chunk.size);
            }
        }
    }

    private static void add(double[] sum, double a, double[] x, double b, double[] y, double c, double[] z, int n) {
        for (int s = 0; s < n; s++) {
            sum[s] += a * x[s] + b * y[s] + c * z[s];
        }
    }

    private static void add(double[] sum, double a, double[] x, int n) {
        for (int s = 0; s < n; s++) {
            sum[s] += a * x[s];
        }
    }

    private static void addAbsolute(double[] sum, double a, double[] x, int n) {
        for (int s = 0; s < n; s++) {
            sum[s] += a * Math.abs(x[s]);
        }
    }

    private static void include(double[] value, double[] low, double[] high, int n) {
        for (int s = 0; s < n; s++) {
            low[s] = Math.min(low[s], value[s]);
        }
        for (int s = 0; s < n; s++) {
            high[s] = Math.max(high[s], value[s]);
        }
    }
}
