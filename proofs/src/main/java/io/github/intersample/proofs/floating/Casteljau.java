package io.github.intersample.proofs.floating;

import java.util.ArrayList;
import java.util.List;

/** Polynomials on [0, 1] by their binary64 control values. */
public final class Casteljau {
    /** A root is located to the last bit or so. */
    private static final int DEEPEST = 50;

    private Casteljau() {}

    /**
     * Writes the control values of both halves. Each takes {@code degree} rounds of means, each of which errs by at most
     * {@code 2^-53} of the largest value, plus {@code 2^-1075} on underflow, and amplifies no earlier error.
     */
    public static void halve(double[] controls, int degree, double[] left, double[] right) {
        System.arraycopy(controls, 0, right, 0, degree + 1);
        left[0] = right[0];
        for (int round = 1; round <= degree; round++) {
            for (int i = 0; i <= degree - round; i++) {
                right[i] = (right[i] + right[i + 1]) * 0.5;
            }
            left[round] = right[0];
        }
    }

    /** Estimates where the polynomial changes its sign, in order. It passes over swings of a negligible area. */
    public static List<Double> signChanges(double[] controls, double negligible) {
        var roots = new ArrayList<Double>();
        if (Dense.largest(controls) < Double.POSITIVE_INFINITY) {
            isolate(controls, 0, 1, negligible, roots);
        }
        return roots;
    }

    private static void isolate(double[] controls, double from, double length, double negligible, List<Double> roots) {
        int degree = controls.length - 1;
        int changes = 0;
        for (int i = 0; i < degree; i++) {
            changes += controls[i] < 0 == controls[i + 1] < 0 ? 0 : 1;
        }
        boolean crosses = changes % 2 == 1;
        if (changes == 1 || (crosses && Dense.largest(controls) * length <= negligible)) {
            roots.add(from + length * bisect(controls));
        } else if (changes > 1 && Dense.largest(controls) * length > negligible && length > 0x1p-40) {
            double[] left = new double[degree + 1];
            double[] right = new double[degree + 1];
            halve(controls, degree, left, right);
            isolate(left, from, length / 2, negligible, roots);
            isolate(right, from + length / 2, length / 2, negligible, roots);
        }
    }

    private static double bisect(double[] controls) {
        double at = 0.5;
        for (int depth = 2; depth <= DEEPEST; depth++) {
            at += Math.scalb(value(controls, at) < 0 == controls[0] < 0 ? 1.0 : -1.0, -depth);
        }
        return at;
    }

    private static double value(double[] controls, double s) {
        int degree = controls.length - 1;
        double sum = controls[0];
        double weight = 1;
        for (int i = 1; i <= degree; i++) {
            weight *= s * (degree - i + 1) / i;
            sum = sum * (1 - s) + weight * controls[i];
        }
        return sum;
    }
}
