package io.github.intersample.interval;

import io.github.intersample.interval.internal.EntrySizes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix of binary64 intervals as rows of lower and of upper ends. Rows never change, so matrices share them. */
final class Binary64Matrix extends IntervalMatrix<Interval> implements EntrySizes {
    private final double[][] lo;
    private final double[][] hi;

    /** Made on first use as a right factor. Its fields are final, so a race only repeats the work. */
    private @Nullable Binary64Product asRightFactor;

    private @Nullable SmallProduct asSmallFactor;

    private Binary64Matrix(int cols, double[][] lo, double[][] hi) {
        super(lo.length, cols);
        this.lo = lo;
        this.hi = hi;
    }

    /** Returns zeros, to be filled before anything else sees them. Rows made one by one are quicker to allocate. */
    private static double[][] blank(int rows, int cols) {
        double[][] blank = new double[rows][];
        for (int i = 0; i < rows; i++) {
            blank[i] = new double[cols];
        }
        return blank;
    }

    static IntervalMatrix<Interval> collect(int rows, int cols, Entries<Interval> entries) {
        double[][] lo = blank(rows, cols);
        double[][] hi = blank(rows, cols);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                Interval entry = nonEmpty(entries.get(i, j), i, j);
                lo[i][j] = entry.inf();
                hi[i][j] = entry.sup();
            }
        }
        return new Binary64Matrix(cols, lo, hi);
    }

    static IntervalMatrix<Interval> points(double[][] rows) {
        int cols = rows.length == 0 ? 0 : rows[0].length;
        double[][] copy = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            copy[i] = rows[i].clone();
            if (copy[i].length != cols) {
                throw new IllegalArgumentException(
                        "row " + (i + 1) + " has " + copy[i].length + " entries, but row 1 has " + cols);
            }
            for (int j = 0; j < cols; j++) {
                if (!Double.isFinite(copy[i][j])) {
                    throw new IllegalArgumentException(RationalMatrix.position(i, j) + " is " + copy[i][j]);
                }
            }
        }
        return new Binary64Matrix(cols, copy, copy);
    }

    @Override
    public Precision<Interval> precision() {
        return Precision.binary64();
    }

    @Override
    public Interval get(int row, int col) {
        return Interval.of(lo[row][col], hi[row][col]);
    }

    @Override
    public boolean isZero(int row, int col) {
        return lo[row][col] == 0 && hi[row][col] == 0;
    }

    @Override
    public int size(int row, int col) {
        double magnitude = Math.max(-lo[row][col], hi[row][col]);
        if (magnitude <= Double.MIN_NORMAL) {
            return Math.getExponent(Math.nextDown(magnitude * 0x1p60)) - 59;
        }
        return magnitude == Double.POSITIVE_INFINITY ? UNBOUNDED : Math.getExponent(Math.nextDown(magnitude)) + 1;
    }

    @Override
    IntervalMatrix<Interval> stacked(List<IntervalMatrix<Interval>> parts, int totalRows) {
        double[][] newLo = new double[totalRows][];
        double[][] newHi = new double[totalRows][];
        int at = 0;
        for (IntervalMatrix<Interval> part : parts) {
            System.arraycopy(((Binary64Matrix) part).lo, 0, newLo, at, part.rows);
            System.arraycopy(((Binary64Matrix) part).hi, 0, newHi, at, part.rows);
            at += part.rows;
        }
        return new Binary64Matrix(cols, newLo, newHi);
    }

    @Override
    IntervalMatrix<Interval> cut(int row, int col, int height, int width) {
        return new Binary64Matrix(width, cut(lo, row, col, height, width), cut(hi, row, col, height, width));
    }

    private double[][] cut(double[][] ends, int row, int col, int height, int width) {
        double[][] block = new double[height][];
        for (int i = 0; i < height; i++) {
            block[i] = width == cols ? ends[row + i] : Arrays.copyOfRange(ends[row + i], col, col + width);
        }
        return block;
    }

    @Override
    IntervalMatrix<Interval> refill(int height, int width) {
        return new Binary64Matrix(width, refill(lo, height, width), refill(hi, height, width));
    }

    private double[][] refill(double[][] ends, int height, int width) {
        double[][] target = blank(height, width);
        int row = 0;
        int col = 0;
        for (double[] filled : target) {
            for (int at = 0; at < width; ) {
                int length = Math.min(width - at, cols - col);
                System.arraycopy(ends[row], col, filled, at, length);
                at += length;
                col += length;
                if (col == cols) {
                    row++;
                    col = 0;
                }
            }
        }
        return target;
    }

    @Override
    public IntervalMatrix<Interval> add(IntervalMatrix<Interval> other) {
        requireSameShape("add", other);
        var that = (Binary64Matrix) other;
        return plus(1, that.lo, that.hi);
    }

    @Override
    public IntervalMatrix<Interval> sub(IntervalMatrix<Interval> other) {
        requireSameShape("subtract", other);
        var that = (Binary64Matrix) other;
        return plus(-1, that.hi, that.lo);
    }

    private IntervalMatrix<Interval> plus(double sign, double[][] toLo, double[][] toHi) {
        double[][] newLo = blank(rows, cols);
        double[][] newHi = blank(rows, cols);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                newLo[i][j] = Rounding.addDown(lo[i][j], sign * toLo[i][j]);
                newHi[i][j] = Rounding.addUp(hi[i][j], sign * toHi[i][j]);
            }
        }
        return new Binary64Matrix(cols, newLo, newHi);
    }

    @Override
    public IntervalMatrix<Interval> scaleB(int exponent) {
        if (exponent == 0) {
            return this;
        }
        double[][] newLo = blank(rows, cols);
        double[][] newHi = blank(rows, cols);
        double factor = exponent < Double.MIN_EXPONENT ? 0 : Math.scalb(1.0, exponent);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                double lower = lo[i][j] * factor;
                double upper = hi[i][j] * factor;
                newLo[i][j] = isExact(lower) ? lower : Rounding.scaleDown(lo[i][j], exponent);
                newHi[i][j] = isExact(upper) ? upper : Rounding.scaleUp(hi[i][j], exponent);
            }
        }
        return new Binary64Matrix(cols, newLo, newHi);
    }

    /** Tells whether a product with a power of two has neither underflowed nor overflowed. */
    private static boolean isExact(double scaled) {
        return Math.abs(scaled) > Double.MIN_NORMAL && Double.isFinite(scaled);
    }

    @Override
    public IntervalMatrix<Interval> max(IntervalMatrix<Interval> other) {
        requireSameShape("compare", other);
        var that = (Binary64Matrix) other;
        return new Binary64Matrix(cols, larger(lo, that.lo), larger(hi, that.hi));
    }

    private double[][] larger(double[][] first, double[][] second) {
        double[][] larger = blank(rows, cols);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                larger[i][j] = Math.max(first[i][j], second[i][j]);
            }
        }
        return larger;
    }

    @Override
    IntervalMatrix<Interval> product(IntervalMatrix<Interval> other) {
        var right = (Binary64Matrix) other;
        if (Math.max(cols, Math.min(rows, right.cols)) <= SmallProduct.TERMS && right.small().suits) {
            double[][] lower = blank(rows, right.cols);
            double[][] upper = blank(rows, right.cols);
            double[] scratch = new double[8 * cols];
            int done = 0;
            while (done < rows && right.small().multiply(lo[done], hi[done], lower[done], upper[done], scratch)) {
                done++;
            }
            if (done == rows) {
                return new Binary64Matrix(right.cols, lower, upper);
            }
        }
        double[][] newLo = blank(rows, right.cols);
        double[][] newHi = blank(rows, right.cols);
        Binary64Product product = right.asRightFactor;
        if (product == null) {
            product = new Binary64Product(right.lo, right.hi, right.cols);
            right.asRightFactor = product;
        }
        product.multiply(lo, hi, newLo, newHi);
        return new Binary64Matrix(right.cols, newLo, newHi);
    }

    private SmallProduct small() {
        SmallProduct known = asSmallFactor;
        if (known == null) {
            known = new SmallProduct(lo, hi, cols);
            asSmallFactor = known;
        }
        return known;
    }

    @Override
    public Interval normInf() {
        double norm = 0;
        for (int i = 0; i < rows; i++) {
            double sum = 0;
            for (int j = 0; j < cols; j++) {
                sum += Math.max(-lo[i][j], hi[i][j]);
            }
            norm = Math.max(norm, sum);
        }
        // Each of the cols - 1 additions loses at most 2^-53 of the sum, and none loses anything to underflow.
        return Interval.of(0, norm == 0 ? 0 : Rounding.mulUp(norm, 1 + (cols - 1) * 0x1p-52));
    }
}
