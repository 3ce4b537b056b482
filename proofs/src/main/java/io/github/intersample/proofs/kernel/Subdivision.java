package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.floating.Casteljau;
import io.github.intersample.proofs.search.Status;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds one sample's signed quantity by halving its fine control values, with no allocation. Not thread-safe.
 *
 * <p>A halving takes {@code degree} rounds of means, each of which errs by at most {@code 2^-53} of the largest value,
 * plus {@code 2^-1075} on underflow, and amplifies no earlier error. {@link #errorPerLevel} allows twice that, which
 * also covers its own rounding.
 */
final class Subdivision {
    private static final int DEEPEST = 40;
    private static final int MOST_HALVINGS = 2000;

    private final Rows rows;
    private final double[] sample;
    private final double[][] values;
    private final double[][] stack;
    private double radius;
    private double errorPerLevel;

    /** After {@link #bound}: the quantity is never above this, except for a start that was taken as known. */
    double upper;

    /** After {@link #bound}: the quantity is at least this at the fraction {@link #place} of cell {@link #cell}. */
    double lower;

    int cell;
    double place;

    private RoundedConstraint limit = RoundedConstraint.NONE;
    private double enough;
    private int halvings;

    Subdivision(Rows rows) {
        this.rows = rows;
        sample = new double[rows.components.length];
        values = new double[rows.weights.length][];
        Arrays.setAll(values, c -> new double[rows.weights[c].length]);
        stack = new double[2 * DEEPEST + 3]
                [Arrays.stream(values).mapToInt(v -> v.length).max().orElseThrow()];
    }

    /** Computes the control values of one sample of the chunk, and tells whether they are free of overflow. */
    boolean load(Chunk chunk, int index) {
        for (int j = 0; j < sample.length; j++) {
            sample[j] = chunk.columns[rows.components[j]][index];
        }
        return load();
    }

    /** Does the same for exact values of the rows' components. */
    boolean load(List<Rational> exact) {
        // Rounding away from zero turns a number beyond the largest double into an infinity.
        Arrays.setAll(
                sample,
                j -> exact.get(j).signum() < 0
                        ? exact.get(j).toDoubleDown()
                        : exact.get(j).toDoubleUp());
        return load();
    }

    private boolean load() {
        double spread = 0;
        for (int j = 0; j < sample.length; j++) {
            spread += rows.spread[j] * Math.abs(sample[j]);
        }
        radius = rows.radius(spread);
        double largest = 0;
        for (int c = 0; c < values.length; c++) {
            for (int i = 0; i < values[c].length; i++) {
                double[] row = rows.weights[c][i];
                double sum = 0;
                for (int j = 0; j < sample.length; j++) {
                    sum += row[j] * sample[j];
                }
                values[c][i] = sum;
                largest = Math.abs(sum) > largest ? Math.abs(sum) : largest;
            }
        }
        errorPerLevel = stack[0].length * 0x1p-52 * largest + Double.MIN_NORMAL;
        return radius < Double.POSITIVE_INFINITY;
    }

    /** Tells whether binary64 cannot place the start of the hold on either side of the limit. */
    boolean startsOn(RoundedConstraint limit) {
        double start = limit.sign() * values[0][0];
        return !limit.holdsFor(start + radius) && !limit.failsFor(start - radius);
    }

    /** Tells whether the start or the end of the hold is proved to exceed the limit. */
    boolean failsAtAnInstant(RoundedConstraint limit) {
        double[] last = values[values.length - 1];
        return limit.failsFor(Math.max(limit.sign() * values[0][0], limit.sign() * last[last.length - 1]) - radius);
    }

    /** Returns a double that is not below the signed quantity at the start of the hold. */
    double startAtMost(RoundedConstraint limit) {
        return Math.nextUp(limit.sign() * values[0][0] + radius);
    }

    /** Returns the verdict that the last {@link #bound} proved. */
    Status status() {
        // No double lies strictly between `below` and the limit.
        if (lower > limit.below()) {
            return Status.VIOLATED;
        }
        return limit.holdsFor(upper) ? Status.SAFE : Status.UNDECIDED;
    }

    /**
     * Halves until the verdict is known and the upper bound is near the lower one or below {@code enough}, or until
     * rounding leaves nothing to gain.
     *
     * @param known how many of the first control values are known to equal a start that keeps the limit; they are
     *     left out of the upper bound
     */
    void bound(RoundedConstraint limit, double enough, int known) {
        this.limit = limit;
        this.enough = enough;
        upper = Double.NEGATIVE_INFINITY;
        lower = Double.NEGATIVE_INFINITY;
        halvings = 0;
        for (int c = 0; c < values.length; c++) {
            attain(limit.sign() * values[c][0] - radius, c, 0);
            attain(limit.sign() * values[c][values[c].length - 1] - radius, c, 1);
        }
        for (int c = 0; c < values.length; c++) {
            int degree = values[c].length - 1;
            for (int i = 0; i <= degree; i++) {
                stack[0][i] = limit.sign() * values[c][i];
            }
            // The last control value of a Taylor piece holds the remainder, and is never known.
            descend(
                    c,
                    stack[0],
                    degree,
                    0,
                    0,
                    known > 0 && rows.startsHold(c) ? Math.min(known, Math.max(1, degree)) : 0);
        }
    }

    private void attain(double value, int atCell, double atPlace) {
        if (value > lower && Math.nextDown(value) > lower) {
            lower = Math.nextDown(value);
            cell = atCell;
            place = atPlace;
        }
    }

    private void descend(int c, double[] controls, int degree, int depth, double from, int known) {
        if (known > degree) {
            return;
        }
        double top = controls[known];
        for (int i = known + 1; i <= degree; i++) {
            top = controls[i] > top ? controls[i] : top;
        }
        double error = error(depth);
        double bound = Math.nextUp(top + error);
        boolean settled =
                (limit.holdsFor(bound) || limit.failsFor(lower)) && (bound <= enough || bound <= limit.near(lower));
        boolean flat = top - Math.max(controls[0], controls[degree]) <= error / 8;
        if (settled || flat || bound <= lower || depth == DEEPEST || halvings == MOST_HALVINGS) {
            upper = Math.max(upper, bound);
            return;
        }
        halvings++;
        double[] left = stack[2 * depth + 1];
        double[] right = stack[2 * depth + 2];
        Casteljau.halve(controls, degree, left, right);
        double middle = from + Math.scalb(1.0, -depth - 1);
        attain(right[0] - error(depth + 1), c, middle);
        if (controls[0] >= controls[degree]) {
            descend(c, left, degree, depth + 1, from, known);
            descend(c, right, degree, depth + 1, middle, 0);
        } else {
            descend(c, right, degree, depth + 1, middle, 0);
            descend(c, left, degree, depth + 1, from, known);
        }
    }

    private double error(int depth) {
        return depth == 0 ? radius : Math.nextUp(radius + depth * errorPerLevel);
    }
}
