package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.RationalMatrix;

/**
 * Where rows are sought: their columns, a box within which everything is proved, and the work that is left.
 *
 * @param radii the box {@code |z_j| <= radii_j} is proved to hold every point that is safe
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Space(Columns columns, double[] radii, Budget budget) {
    int size() {
        return radii.length;
    }

    /** Reads one column of a {@link Response}'s matrix. */
    InstantWeights weights(IntervalMatrix<Interval> matrix, int column) {
        return InstantWeights.of(matrix, column, size());
    }

    /** Returns a row of short decimals that is within about the tolerance of this one, all over the box. */
    RationalMatrix shorten(Interval[] row, double tolerance) {
        return columns.spread(j -> ShortDecimals.near(row[j].mid(), tolerance / row.length / radii[j]));
    }
}
