package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Extents;
import io.github.intersample.proofs.floating.Squarings;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;

/** A polynomial that interpolates a row at evenly spaced times of a cell, with bounds on its defect. */
final class WideCell {
    /** Evenly spaced nodes amplify rounding, so more of them would not pay in binary64. */
    private static final int NODE_LEVELS = 3;

    static final int DEGREE = 1 << NODE_LEVELS;

    /** How much the slope of that polynomial can amplify the rounding of its values. */
    static final double NOISE = 64;

    /** Row k multiplies {@code s^k}. */
    final double[][] terms = new double[DEGREE + 1][];

    /** Bounds the integral of the defect's magnitude as it was computed. */
    final double[] defect;

    /** Bounds the integral of the terms' magnitudes, whose products with M were rounded. */
    final double[] exposure;

    /** Bounds the integral of the rounding of the derivative. */
    final double[] rounding;

    private final long cost;

    WideCell(Flow flow, double[] start, int level) {
        interpolate(flow.squarings(), start, level + NODE_LEVELS);
        exposure = new double[start.length];
        rounding = new double[start.length];
        double[][] defects = new double[DEGREE + 1][];
        for (int k = 0; k <= DEGREE; k++) {
            defects[k] = flow.product.times(terms[k]);
            Dense.scale(defects[k], Math.scalb(1.0, -level));
            Dense.addMagnitudes(exposure, 1.0 / (k + 1), terms[k]);
            if (k < DEGREE) {
                Dense.addTimes(defects[k], -(k + 1), terms[k + 1]);
                Dense.addMagnitudes(rounding, Up.gamma(2), terms[k + 1]);
            }
        }
        defect = new Extents(defects, DEGREE).area;
        cost = DEGREE * (flow.product.cost() + start.length * (start.length / 4L + 3 * DEGREE) + 200);
    }

    long cost() {
        return cost;
    }

    /** Newton's forward differences, from the changes between the nodes. */
    private void interpolate(Squarings squarings, double[] start, int stepLevel) {
        double[][] differences = new double[DEGREE][];
        double[] value = start.clone();
        for (int i = 0; i < DEGREE; i++) {
            differences[i] = squarings.change(value, stepLevel);
            Dense.addTimes(value, 1, differences[i]);
        }
        for (int order = 1; order < DEGREE; order++) {
            for (int i = DEGREE - 1; i >= order; i--) {
                Dense.addTimes(differences[i], -1, differences[i - 1]);
            }
        }
        Arrays.setAll(terms, k -> k == 0 ? start : new double[start.length]);
        // The coefficients of the binomial C(DEGREE s, order).
        double[] binomial = new double[DEGREE + 1];
        binomial[0] = 1;
        for (int order = 1; order <= DEGREE; order++) {
            for (int k = order; k >= 0; k--) {
                binomial[k] = ((k > 0 ? DEGREE * binomial[k - 1] : 0) - (order - 1) * binomial[k]) / order;
                if (k > 0) {
                    Dense.addTimes(terms[k], binomial[k], differences[order - 1]);
                }
            }
        }
    }
}
