package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.floating.Dense;
import java.util.Arrays;
import java.util.Optional;

/** Solves equations of square matrices in plain floating point. It only chooses hints. */
final class Solvers {
    private Solvers() {}

    static double[][] identity(int n) {
        double[][] result = new double[n][n];
        for (int i = 0; i < n; i++) {
            result[i][i] = 1;
        }
        return result;
    }

    /** Estimates the rate at which the slowest mode of {@code x' = a x} decays. It is not positive if one does not. */
    static double decay(double[][] a) {
        // The trapezoidal rule keeps the sign of a mode's decay, and on so short a step nearly its size.
        double step = 1 / (16 * norm(a));
        double[][] identity = identity(a.length);
        double[][] trapezoid = Dense.mul(inverse(sum(1, identity, -step / 2, a)), sum(1, identity, step / 2, a));
        double log = Dense.logRadius(trapezoid, 50);
        return log < -1e-12 ? -log / step : 0;
    }

    /** Returns {@code s a + t b}. */
    static double[][] sum(double s, double[][] a, double t, double[][] b) {
        double[][] result = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                result[i][j] = s * a[i][j] + t * b[i][j];
            }
        }
        return result;
    }

    private static void addMultiple(double[] target, double factor, double[] source) {
        // Leaving out what is tiny keeps subnormal numbers, which are slow, from spreading.
        if (!(Math.abs(factor) < 1e-150)) {
            for (int j = 0; j < target.length; j++) {
                target[j] += factor * source[j];
            }
        }
    }

    /** Returns the largest sum of the sizes in a row, or NaN. */
    static double norm(double[][] a) {
        double norm = 0;
        for (double[] row : a) {
            double sum = 0;
            for (double entry : row) {
                sum += Math.abs(entry);
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }

    /** Returns the inverse, whose entries are not finite if there is none. */
    static double[][] inverse(double[][] a) {
        int n = a.length;
        double[][] table = new double[n][];
        for (int i = 0; i < n; i++) {
            table[i] = Arrays.copyOf(a[i], 2 * n);
            table[i][n + i] = 1;
        }
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k; i < n; i++) {
                best = Math.abs(table[i][k]) > Math.abs(table[best][k]) ? i : best;
            }
            double[] lead = table[best];
            table[best] = table[k];
            table[k] = lead;
            double pivot = lead[k];
            Arrays.setAll(lead, j -> lead[j] / pivot);
            for (int i = 0; i < n; i++) {
                addMultiple(table[i], i == k ? 0 : -table[i][k], lead);
            }
        }
        return Arrays.stream(table)
                .map(row -> Arrays.copyOfRange(row, n, 2 * n))
                .toArray(double[][]::new);
    }

    /** Returns the lower triangular L with {@code L L' = a}, if it finds a positive definite. */
    static Optional<double[][]> cholesky(double[][] a) {
        double[][] l = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = a[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= l[i][k] * l[j][k];
                }
                l[i][j] = i == j ? Math.sqrt(rest) : rest / l[j][j];
            }
        }
        return Optional.of(l).filter(factor -> Double.isFinite(norm(factor)));
    }

    /** Returns the P with {@code P - a' P a = first}, by Smith's squaring, if the powers of a die out. */
    static Optional<double[][]> stein(double[][] a, double[][] first) {
        double[][] p = first;
        double[][] power = a;
        for (int squarings = 0; squarings < 60 && norm(power) < 1e30; squarings++) {
            if (norm(power) < 1e-5) {
                return Optional.of(p);
            }
            p = sum(1, p, 1, Dense.mul(Dense.transpose(power), Dense.mul(p, power)));
            power = Dense.times(1, Dense.mul(power, power));
        }
        return Optional.empty();
    }
}
