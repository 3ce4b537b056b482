package io.github.intersample.proofs.floating;

/**
 * Proved bounds on each component of a polynomial with binary64 rows as coefficients, on [0, 1].
 *
 * <p>They come from its control values. The weights {@code C(i, k) / C(degree, k)} are at most 1 and take two roundings
 * for each {@code k}, so a control value is within {@code gamma(3 degree + 2)} times the sum of the coefficients' sizes.
 */
public final class Extents {
    /** Bounds the magnitude. */
    public final double[] highest;

    /** Bounds the integral of the magnitude. */
    public final double[] area;

    /** Bounds the integral of the derivative's magnitude. */
    public final double[] variation;

    /** Takes the first {@code degree + 1} rows, of which row k multiplies {@code s^k}. */
    public Extents(double[][] coefficients, int degree) {
        int n = coefficients[0].length;
        highest = new double[n];
        area = new double[n];
        variation = new double[n];
        double[] error = new double[n];
        double[] before = coefficients[0];
        for (int i = 0; i <= degree; i++) {
            Dense.addMagnitudes(error, Up.gamma(3 * degree + 2), coefficients[i]);
            double[] control = coefficients[0].clone();
            double weight = 1;
            for (int k = 1; k <= i; k++) {
                weight = weight * (i - k + 1) / (degree - k + 1);
                Dense.addTimes(control, weight, coefficients[k]);
            }
            for (int j = 0; j < n; j++) {
                highest[j] = Math.max(highest[j], Math.abs(control[j]));
                area[j] += Math.abs(control[j]);
                variation[j] += Math.abs(control[j] - before[j]);
            }
            before = control;
        }
        for (int j = 0; j < n; j++) {
            highest[j] = Up.of(highest[j] + error[j]);
            area[j] = Up.of(area[j] / (degree + 1) + error[j]);
            variation[j] = Up.of(variation[j] + 2 * degree * error[j]);
        }
    }
}
