package io.github.intersample.proofs.floating;

import java.util.Arrays;

/** Dense vectors and matrices, for guesses. */
public final class Dense {
    private Dense() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double[] abs(double[] values) {
        double[] magnitudes = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            magnitudes[i] = Math.abs(values[i]);
        }
        return magnitudes;
    }

    /** Returns the largest magnitude, or NaN if there is one. */
    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double largest(double[][] matrix) {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, largest(row));
        }
        return largest;
    }

    public static void addTimes(double[] sum, double factor, double[] values) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * values[j];
        }
    }

    public static void addTimes(double[][] sum, double factor, double[][] values) {
        for (int i = 0; i < sum.length; i++) {
            addTimes(sum[i], factor, values[i]);
        }
    }

    public static void addMagnitudes(double[] sum, double factor, double[] values) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * Math.abs(values[j]);
        }
    }

    public static void scale(double[] values, double factor) {
        for (int j = 0; j < values.length; j++) {
            values[j] *= factor;
        }
    }

    /** Adds a combination of rows to a sum. Four rows share one pass, which the JIT vectorises. */
    static void addRows(double[] sum, double[] factors, double[][] rows) {
        int k = 0;
        for (; k + 4 <= rows.length; k += 4) {
            if (factors[k] != 0 || factors[k + 1] != 0 || factors[k + 2] != 0 || factors[k + 3] != 0) {
                addTwo(sum, factors[k], rows[k], factors[k + 1], rows[k + 1]);
                addTwo(sum, factors[k + 2], rows[k + 2], factors[k + 3], rows[k + 3]);
            }
        }
        for (; k < rows.length; k++) {
            addTimes(sum, factors[k], rows[k]);
        }
    }

    private static void addTwo(double[] sum, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += a * x[j] + b * y[j];
        }
    }

    public static double[] mul(double[] row, double[][] matrix) {
        double[] product = new double[matrix.length == 0 ? 0 : matrix[0].length];
        addRows(product, row, matrix);
        return product;
    }

    public static double[][] mul(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        Arrays.setAll(product, i -> mul(a[i], b));
        return product;
    }

    /** Returns a multiple of a matrix, with zeros for the entries that would soon be subnormal, and so slow. */
    public static double[][] times(double factor, double[][] matrix) {
        double[][] scaled = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            scaled[i] = matrix[i].clone();
            for (int j = 0; j < scaled[i].length; j++) {
                double entry = factor * scaled[i][j];
                scaled[i][j] = Math.abs(entry) < 0x1p-500 ? 0 : entry;
            }
        }
        return scaled;
    }

    public static double[][] transpose(double[][] square) {
        double[][] turned = new double[square.length][square.length];
        for (int i = 0; i < square.length; i++) {
            for (int j = 0; j < square.length; j++) {
                turned[j][i] = square[i][j];
            }
        }
        return turned;
    }

    public static double[][] plusIdentity(double[][] square) {
        double[][] sum = times(1, square);
        for (int i = 0; i < sum.length; i++) {
            sum[i][i] += 1;
        }
        return sum;
    }

    /** Estimates the logarithm of the spectral radius from the growth between the last two of so many squares. */
    public static double logRadius(double[][] square, int squarings) {
        double size = largest(square);
        double log = StrictMath.log(size);
        double[][] power = square;
        double estimate = log;
        for (int k = 0; k < squarings && size > 0; k++) {
            double[][] unit = times(1 / size, power);
            power = mul(unit, unit);
            size = largest(power);
            // Here log is that of the size of the power before, divided by its exponent.
            estimate = log + Math.scalb(StrictMath.log(size), -k);
            log = (log + estimate) / 2;
        }
        return estimate;
    }
}
