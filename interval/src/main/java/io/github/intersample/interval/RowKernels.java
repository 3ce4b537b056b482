package io.github.intersample.interval;

/**
 * Loops that add multiples of some rows to another, rounding to nearest. Each is a small method of its own with one
 * index for all arrays, which is what the JIT compiler needs to vectorise it, and to do so soon.
 */
final class RowKernels {
    private RowKernels() {}

    static void add(
            double[] sum, double a, double[] w, double b, double[] x, double c, double[] y, double d, double[] z) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
        }
    }

    static void addAbs(
            double[] sum, double a, double[] w, double b, double[] x, double c, double[] y, double d, double[] z) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (a * Math.abs(w[j]) + b * Math.abs(x[j])) + (c * Math.abs(y[j]) + d * Math.abs(z[j]));
        }
    }

    static void addMin(double[] sum, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += Math.min(a * x[j], b * y[j]);
        }
    }

    static void addMax(double[] sum, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += Math.max(a * x[j], b * y[j]);
        }
    }

    /** Adds a row to the sum, and clears it. */
    static void move(double[] row, double[] sum) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += row[j];
            row[j] = 0;
        }
    }
}
