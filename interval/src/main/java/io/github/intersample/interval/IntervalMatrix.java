package io.github.intersample.interval;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of intervals, none of them empty: the set of all real matrices with each entry in its interval.
 * Indices start at 0; messages count from 1.
 *
 * <p>Every operation encloses its exact result for all members of its operands, underflow and overflow included, and
 * gives the same bits on every platform. It is inclusion monotone unless it says otherwise. Operands whose shapes do
 * not fit raise an {@link IllegalArgumentException}.
 *
 * @param <I> the interval type
 */
public abstract sealed class IntervalMatrix<I extends Enclosure<I>> permits Binary64Matrix, DecimalMatrix {
    /**
     * The entries of a matrix by position.
     *
     * @param <I> the interval type
     */
    @FunctionalInterface
    public interface Entries<I> {
        /** Returns the entry in this row and column, both from 0. */
        I get(int row, int col);
    }

    final int rows;
    final int cols;

    IntervalMatrix(int rows, int cols) {
        this.rows = rows;
        this.cols = cols;
    }

    /**
     * Returns the matrix with these entries, each asked for once, row by row, and brought outward to the precision.
     *
     * @throws IllegalArgumentException naming an entry that is empty
     */
    @SuppressWarnings("unchecked") // The precision shows which type I is.
    public static <I extends Enclosure<I>> IntervalMatrix<I> of(
            Precision<I> precision, int rows, int cols, Entries<I> entries) {
        if (rows < 0 || cols < 0) {
            throw new IllegalArgumentException("a matrix cannot be " + rows + " by " + cols);
        }
        return precision.zero() instanceof Interval
                ? (IntervalMatrix<I>) Binary64Matrix.collect(rows, cols, (Entries<Interval>) entries)
                : (IntervalMatrix<I>) DecimalMatrix.collect(
                        (Precision<BigInterval>) precision, rows, cols, (Entries<BigInterval>) entries);
    }

    /** Encloses an exact matrix as tightly as the precision allows. */
    public static <I extends Enclosure<I>> IntervalMatrix<I> of(Precision<I> precision, RationalMatrix exact) {
        return of(precision, exact.rows(), exact.cols(), new ExactEntries<>(precision, exact));
    }

    /** Encloses a matrix of any precision as tightly as this one allows. */
    public static <I extends Enclosure<I>> IntervalMatrix<I> of(Precision<I> precision, IntervalMatrix<?> matrix) {
        return of(precision, matrix.rows, matrix.cols, (i, j) -> precision.enclose(matrix.get(i, j)));
    }

    /**
     * Encloses every matrix between two exact ones.
     *
     * @throws IllegalArgumentException naming an entry whose minimum is above its maximum
     */
    public static <I extends Enclosure<I>> IntervalMatrix<I> of(
            Precision<I> precision, RationalMatrix min, RationalMatrix max) {
        if (min.equals(max)) {
            return of(precision, min);
        }
        IntervalMatrix<I> hull = of(precision, min).convexHull(of(precision, max));
        for (RationalMatrix end : List.of(min, max)) {
            for (RationalMatrix.Entry at : end.nonZeros()) {
                if (min.get(at.row(), at.col()).compareTo(max.get(at.row(), at.col())) > 0) {
                    throw new IllegalArgumentException(
                            RationalMatrix.position(at.row(), at.col()) + " has its minimum above its maximum");
                }
            }
        }
        return hull;
    }

    /**
     * Returns the point matrix of exactly these doubles, not of the decimals that they print as.
     *
     * @throws IllegalArgumentException if the rows differ in length, or naming an entry that is NaN or infinite
     */
    public static IntervalMatrix<Interval> of(double[][] rows) {
        return Binary64Matrix.points(rows);
    }

    /** Returns the identity matrix. */
    public static <I extends Enclosure<I>> IntervalMatrix<I> identity(Precision<I> precision, int size) {
        return of(precision, size, size, (i, j) -> i == j ? precision.one() : precision.zero());
    }

    /** Returns the matrix of zeros. */
    public static <I extends Enclosure<I>> IntervalMatrix<I> zero(Precision<I> precision, int rows, int cols) {
        return of(precision, rows, cols, (i, j) -> precision.zero());
    }

    /** Returns the rows of one or more equally wide matrices under each other. */
    public static <I extends Enclosure<I>> IntervalMatrix<I> stack(List<IntervalMatrix<I>> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("there is no matrix to stack");
        }
        IntervalMatrix<I> first = parts.get(0);
        int rows = 0;
        for (IntervalMatrix<I> part : parts) {
            first.require(part.cols == first.cols, "stack", part);
            rows = Math.addExact(rows, part.rows);
        }
        return first.stacked(parts, rows);
    }

    abstract IntervalMatrix<I> stacked(List<IntervalMatrix<I>> parts, int totalRows);

    static <I extends Enclosure<I>> I nonEmpty(I entry, int row, int col) {
        if (entry.isEmpty()) {
            throw new IllegalArgumentException(RationalMatrix.position(row, col) + " is empty");
        }
        return entry;
    }

    /** Returns the precision that results are rounded to. */
    public abstract Precision<I> precision();

    /** Returns the number of rows. */
    public final int rows() {
        return rows;
    }

    /** Returns the number of columns. */
    public final int cols() {
        return cols;
    }

    /** Returns one entry. */
    public abstract I get(int row, int col);

    /** Tells whether an entry is exactly the point 0. */
    public abstract boolean isZero(int row, int col);

    /** Returns one row as a matrix. */
    public final IntervalMatrix<I> row(int row) {
        return block(row, 0, 1, cols);
    }

    /** Returns the block of the given size whose first entry is at this row and column. */
    public final IntervalMatrix<I> block(int row, int col, int rows, int cols) {
        Objects.checkFromIndexSize(row, rows, this.rows);
        Objects.checkFromIndexSize(col, cols, this.cols);
        return cut(row, col, rows, cols);
    }

    abstract IntervalMatrix<I> cut(int row, int col, int height, int width);

    /** Returns the same entries, read row by row, in another shape. */
    public final IntervalMatrix<I> reshape(int rows, int cols) {
        if (rows < 0 || cols < 0 || (long) rows * cols != (long) this.rows * this.cols) {
            throw new IllegalArgumentException("cannot reshape a " + shape() + " matrix to " + rows + " by " + cols);
        }
        return refill(rows, cols);
    }

    abstract IntervalMatrix<I> refill(int height, int width);

    /** Returns the transpose. */
    public IntervalMatrix<I> transpose() {
        return of(precision(), cols, rows, (i, j) -> get(j, i));
    }

    /** Encloses the sum. */
    public abstract IntervalMatrix<I> add(IntervalMatrix<I> other);

    /** Encloses the difference. */
    public IntervalMatrix<I> sub(IntervalMatrix<I> other) {
        return zip("subtract", other, I::sub);
    }

    /** Encloses the product with a number from an interval that is not empty. */
    public IntervalMatrix<I> scale(I factor) {
        return of(
                precision(),
                rows,
                cols,
                (i, j) -> isZero(i, j) ? get(i, j) : get(i, j).mul(factor));
    }

    /** Encloses the product with two to the given power, which is exact unless it leaves the format. */
    public IntervalMatrix<I> scaleB(int exponent) {
        return map(entry -> entry.scaleB(exponent));
    }

    /**
     * Encloses the product, at a cost that follows the entries that are not zero. An entry to which only products with
     * an exact zero contribute is exactly zero, even beside unbounded entries. The rounding error of an entry is
     * relative to the sum of its own terms' absolute values.
     *
     * <p>Not inclusion monotone: narrower operands may give a result that sticks out by a rounding error, or by about
     * {@code 2^-12} of its width. See {@link #mulMonotone}.
     *
     * <p>A matrix keeps the form in which it serves as the right factor, so reuse it when multiplying many rows by it.
     * In binary64 the relative bound ends near 1e-307, and an entry that overflows becomes the whole line.
     */
    public final IntervalMatrix<I> mul(IntervalMatrix<I> other) {
        require(cols == other.rows, "multiply", other);
        return product(other);
    }

    /** Encloses the product with a vector, as {@link #mul} does. */
    public final IntervalVector<I> apply(IntervalVector<I> vector) {
        return IntervalVector.column(mul(vector.asColumn()), 0);
    }

    abstract IntervalMatrix<I> product(IntervalMatrix<I> other);

    /** Encloses the product by one interval operation after another: slower than {@link #mul}, but monotone. */
    public final IntervalMatrix<I> mulMonotone(IntervalMatrix<I> other) {
        require(cols == other.rows, "multiply", other);
        return of(precision(), rows, other.cols, (i, j) -> {
            I sum = precision().zero();
            for (int k = 0; k < cols; k++) {
                if (!isZero(i, k) && !other.isZero(k, j)) {
                    sum = sum.add(get(i, k).mul(other.get(k, j)));
                }
            }
            return sum;
        });
    }

    /**
     * Encloses the squares of the members. Each entry enters each result once, so unlike {@code m.mul(m)} this is the
     * hull, but for the errors of {@link #mul}. Like that, it is not inclusion monotone.
     */
    public final IntervalMatrix<I> square() {
        return square(IntervalMatrix::mul);
    }

    /** Returns {@link #square} as computed by {@link #mulMonotone}, which makes it inclusion monotone. */
    public final IntervalMatrix<I> squareMonotone() {
        return square(IntervalMatrix::mulMonotone);
    }

    private IntervalMatrix<I> square(BinaryOperator<IntervalMatrix<I>> product) {
        require(rows == cols, "multiply", this);
        IntervalMatrix<I> off =
                of(precision(), rows, cols, (i, j) -> i == j ? precision().zero() : get(i, j));
        IntervalMatrix<I> rest = product.apply(off, off);
        return of(
                precision(),
                rows,
                cols,
                (i, j) -> rest.get(i, j)
                        .add(i == j ? get(i, i).sqr() : get(i, j).mul(get(i, i).add(get(j, j)))));
    }

    /**
     * Encloses the solution {@code X} of {@code A X = B} for every member {@code A} of this square matrix and {@code B}
     * of the other. A result also proves every {@code A} regular. There is none if that cannot be shown: a member may be
     * singular, or the matrix too wide or too ill-conditioned for its precision. Not inclusion monotone.
     */
    public final Optional<IntervalMatrix<I>> solve(IntervalMatrix<I> b) {
        require(rows == cols && b.rows == rows, "solve with", b);
        return LinearSystem.solve(this, b);
    }

    /** Encloses the solution for one right-hand side, as {@link #solve(IntervalMatrix)} does. */
    public final Optional<IntervalVector<I>> solve(IntervalVector<I> b) {
        return solve(b.asColumn()).map(x -> IntervalVector.column(x, 0));
    }

    /** Encloses the inverse of every member, as {@link #solve(IntervalMatrix)} does for the identity. */
    public final Optional<IntervalMatrix<I>> inverse() {
        return solve(identity(precision(), rows));
    }

    /** Returns a point matrix at or beside the midpoint, which is a member. Not inclusion monotone. */
    public final IntervalMatrix<I> midPoint() {
        return map(I::midPoint);
    }

    /** Returns the point matrix of the largest absolute values; an unbounded entry gives the whole line. Not inclusion monotone. */
    public final IntervalMatrix<I> magnitude() {
        return map(entry -> entry.abs().supPoint());
    }

    /** Returns the range of the larger of two members, entry by entry. */
    public IntervalMatrix<I> max(IntervalMatrix<I> other) {
        return zip("compare", other, I::max);
    }

    /** Returns the smallest interval matrix that holds both. */
    public final IntervalMatrix<I> convexHull(IntervalMatrix<I> other) {
        return zip("join", other, I::convexHull);
    }

    /** Returns an interval from 0 to an upper bound on every member's largest row sum of absolute values. */
    public abstract I normInf();

    /** Tells whether every entry is bounded. */
    public final boolean isCommon() {
        return all((i, j) -> get(i, j).isCommonInterval());
    }

    /** Tells whether every member is also one of another matrix of the same shape. */
    public final boolean subset(IntervalMatrix<I> other) {
        requireSameShape("compare", other);
        return all((i, j) -> get(i, j).subset(other.get(i, j)));
    }

    final boolean all(Entries<Boolean> test) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                if (!test.get(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }

    final IntervalMatrix<I> map(UnaryOperator<I> operation) {
        return of(precision(), rows, cols, (i, j) -> isZero(i, j) ? get(i, j) : operation.apply(get(i, j)));
    }

    private IntervalMatrix<I> zip(String verb, IntervalMatrix<I> other, BinaryOperator<I> operation) {
        requireSameShape(verb, other);
        return of(precision(), rows, cols, (i, j) -> operation.apply(get(i, j), other.get(i, j)));
    }

    final void requireSameShape(String verb, IntervalMatrix<I> other) {
        require(rows == other.rows && cols == other.cols, verb, other);
    }

    private void require(boolean fits, String verb, IntervalMatrix<I> other) {
        if (!fits) {
            throw new IllegalArgumentException(
                    "cannot " + verb + " a " + shape() + " and a " + other.shape() + " matrix");
        }
    }

    private String shape() {
        return rows + " by " + cols;
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public final boolean equals(@Nullable Object other) {
        return other instanceof IntervalMatrix<?> that
                && rows == that.rows
                && cols == that.cols
                && all((i, j) -> get(i, j).equals(that.get(i, j)));
    }

    @Override
    public final int hashCode() {
        int hash = cols;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                hash = 31 * hash + get(i, j).hashCode();
            }
        }
        return hash;
    }

    @Override
    public final String toString() {
        var text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < rows; i++) {
            var row = new StringJoiner(", ", "[", "]");
            for (int j = 0; j < cols; j++) {
                row.add(get(i, j).toString());
            }
            text.add(row.toString());
        }
        return text.toString();
    }
}
