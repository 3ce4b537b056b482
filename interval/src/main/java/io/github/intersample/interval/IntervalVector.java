package io.github.intersample.interval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable column of intervals, none of them empty: a box. Its operations have the guarantees of {@link
 * IntervalMatrix}. Indices start at 0.
 *
 * @param <I> the interval type
 */
public final class IntervalVector<I extends Enclosure<I>> {
    private final IntervalMatrix<I> column;

    private IntervalVector(IntervalMatrix<I> column) {
        this.column = column;
    }

    /**
     * Returns the vector with these entries.
     *
     * @throws IllegalArgumentException naming an entry that is empty
     */
    public static <I extends Enclosure<I>> IntervalVector<I> of(Precision<I> precision, List<I> entries) {
        return new IntervalVector<>(IntervalMatrix.of(precision, entries.size(), 1, (i, j) -> entries.get(i)));
    }

    /**
     * Returns the point vector of exactly these doubles, not of the decimals that they print as.
     *
     * @throws IllegalArgumentException naming an entry that is NaN or infinite
     */
    public static IntervalVector<Interval> of(double... entries) {
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                throw new IllegalArgumentException("entry " + (i + 1) + " is " + entries[i]);
            }
        }
        return column(IntervalMatrix.of(new double[][] {entries}).transpose(), 0);
    }

    /** Returns one column of a matrix. */
    public static <I extends Enclosure<I>> IntervalVector<I> column(IntervalMatrix<I> matrix, int col) {
        return new IntervalVector<>(matrix.block(0, col, matrix.rows(), 1));
    }

    /** Returns this vector as a matrix of one column. */
    public IntervalMatrix<I> asColumn() {
        return column;
    }

    /** Returns the number of entries. */
    public int size() {
        return column.rows();
    }

    /** Returns one entry. */
    public I get(int index) {
        return column.get(index, 0);
    }

    /** Encloses the sum. */
    public IntervalVector<I> add(IntervalVector<I> other) {
        return new IntervalVector<>(column.add(other.column));
    }

    /** Encloses the difference. */
    public IntervalVector<I> sub(IntervalVector<I> other) {
        return new IntervalVector<>(column.sub(other.column));
    }

    /** Encloses the product with a number from an interval that is not empty. */
    public IntervalVector<I> scale(I factor) {
        return new IntervalVector<>(column.scale(factor));
    }

    /** Encloses the scalar product; inclusion monotone. */
    public I dot(IntervalVector<I> other) {
        return column.transpose().mulMonotone(other.column).get(0, 0);
    }

    /** Returns the smallest box that holds both. */
    public IntervalVector<I> convexHull(IntervalVector<I> other) {
        return new IntervalVector<>(column.convexHull(other.column));
    }

    /** Returns an interval from 0 to an upper bound on every member's largest absolute value. */
    public I normInf() {
        return column.normInf();
    }

    /** Tells whether every member is also one of another vector of the same size. */
    public boolean subset(IntervalVector<I> other) {
        return column.subset(other.column);
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof IntervalVector<?> that && column.equals(that.column);
    }

    @Override
    public int hashCode() {
        return column.hashCode();
    }

    @Override
    public String toString() {
        String row = column.transpose().toString();
        return row.substring(1, row.length() - 1);
    }
}
