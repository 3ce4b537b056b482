package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import java.util.Arrays;

/**
 * Encloses a quantity at one instant, as {@code row z + signals v + offset}. Each signal {@code v} is anywhere in [-1, 1],
 * and the offset holds the worst disturbance. The largest value is convex in the weights.
 */
final class InstantWeights {
    final Interval[] row;

    /** The weights of the signals, and last the offset. */
    private final Interval[] others;

    InstantWeights(Interval[] row, Interval... others) {
        this.row = row;
        this.others = others;
    }

    /** Reads a column that has a weight for each of so many variables, then for each signal, and then the offset. */
    static InstantWeights of(IntervalMatrix<Interval> matrix, int column, int size) {
        Interval[] all = new Interval[matrix.rows()];
        Arrays.setAll(all, i -> matrix.get(i, column));
        return new InstantWeights(Arrays.copyOf(all, size), Arrays.copyOfRange(all, size, all.length));
    }

    /** Encloses the most that the signals and the offset add. */
    Interval added() {
        Interval sum = others[others.length - 1];
        for (int k = 0; k < others.length - 1; k++) {
            sum = sum.add(others[k].abs());
        }
        return sum;
    }

    /** Returns the points at which the quantity keeps to a limit for all signals. */
    HalfSpace below(Interval limit) {
        return new HalfSpace(row, limit.sub(added()));
    }

    InstantWeights plus(InstantWeights other) {
        return new InstantWeights(HalfSpace.sum(row, other.row), HalfSpace.sum(others, other.others));
    }

    InstantWeights minus(InstantWeights other) {
        return new InstantWeights(HalfSpace.difference(row, other.row), HalfSpace.difference(others, other.others));
    }

    /** Returns an interval whose upper end bounds the magnitude of the quantity on a box. */
    Interval swing(double[] radii) {
        Interval sum = HalfSpace.swing(row, radii);
        for (Interval weight : others) {
            sum = sum.add(weight.abs());
        }
        return sum;
    }

    /** Estimates by how much the width of the enclosure can move the quantity on a box. */
    double width(double[] radii) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j].rad() * radii[j];
        }
        for (Interval weight : others) {
            sum += weight.rad();
        }
        return sum;
    }

    /** Estimates the largest value at one point. */
    double estimate(Optimum<?> point) {
        return point.value(HalfSpace.middle(row)) + added().mid();
    }
}
