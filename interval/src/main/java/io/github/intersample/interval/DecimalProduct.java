package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies by one high-precision matrix, with one rounding for each end of the result.
 *
 * <p>The ends in a row of the left factor are integers in one unit, and those in a column of the right factor in
 * another. So a scalar product is an exact sum of integer products, which is several times quicker than apfloat's. A row
 * or column that is unbounded, or too spread out for one unit, goes through {@link ProductSum}.
 */
final class DecimalProduct {
    /** The entries of a row or column that are not zero, by rising index. */
    private static final class Line {
        final int[] indices;
        final BigInterval[] values;
        final @Nullable Integers integers;

        Line(int[] indices, IntFunction<BigInterval> entries) {
            this.indices = indices;
            values = new BigInterval[indices.length];
            Arrays.setAll(values, at -> entries.apply(indices[at]));
            integers = integers(values);
        }
    }

    /** Ends in units of {@code 10^unit}. */
    private static final class Integers {
        final BigInteger[] lo;
        final BigInteger[] hi;
        final int unit;

        Integers(BigInterval[] values, int unit) {
            this.unit = unit;
            lo = new BigInteger[values.length];
            hi = new BigInteger[values.length];
            for (int at = 0; at < values.length; at++) {
                lo[at] = Decimals.toBigDecimal(values[at].lower())
                        .setScale(-unit)
                        .unscaledValue();
                hi[at] = Decimals.toBigDecimal(values[at].upper())
                        .setScale(-unit)
                        .unscaledValue();
            }
        }
    }

    private final Line[] columns;

    DecimalProduct(BoxedMatrix<BigInterval> right) {
        int[] counts = new int[right.cols];
        for (int k = 0; k < right.rows; k++) {
            for (int j : right.columns(k)) {
                counts[j]++;
            }
        }
        int[][] indices = new int[right.cols][];
        Arrays.setAll(indices, j -> new int[counts[j]]);
        for (int k = right.rows - 1; k >= 0; k--) {
            for (int j : right.columns(k)) {
                indices[j][--counts[j]] = k;
            }
        }
        columns = new Line[right.cols];
        Arrays.setAll(columns, j -> new Line(indices[j], k -> right.get(k, j)));
    }

    IntervalMatrix<BigInterval> multiply(BoxedMatrix<BigInterval> left) {
        Digits digits = (Digits) left.precision();
        BigInterval[][] result = new BigInterval[left.rows][columns.length];
        int[] positions = new int[left.cols];
        for (int i = 0; i < left.rows; i++) {
            int index = i;
            Line row = new Line(left.columns(i), k -> left.get(index, k));
            Arrays.fill(positions, -1);
            for (int at = 0; at < row.indices.length; at++) {
                positions[row.indices[at]] = at;
            }
            Arrays.setAll(result[i], j -> dot(row, positions, columns[j], digits));
        }
        return IntervalMatrix.of(digits, left.rows, columns.length, (i, j) -> result[i][j]);
    }

    /** Takes, for each index, its position in the row or -1. */
    private static BigInterval dot(Line row, int[] positions, Line column, Digits digits) {
        Integers x = row.integers;
        Integers y = column.integers;
        if (x == null || y == null) {
            var sum = new ProductSum(digits);
            for (int at = 0; at < column.indices.length; at++) {
                int position = positions[column.indices[at]];
                if (position >= 0) {
                    sum.add(row.values[position], column.values[at]);
                }
            }
            return sum.result();
        }
        BigInteger lo = BigInteger.ZERO;
        BigInteger hi = BigInteger.ZERO;
        for (int at = 0; at < column.indices.length; at++) {
            int position = positions[column.indices[at]];
            if (position < 0) {
                continue;
            }
            BigInteger a = x.lo[position], b = x.hi[position], c = y.lo[at], d = y.hi[at];
            // The sign table is that of Interval.mul.
            if (a.signum() >= 0) {
                lo = lo.add((c.signum() >= 0 ? a : b).multiply(c));
                hi = hi.add((d.signum() <= 0 ? a : b).multiply(d));
            } else if (b.signum() <= 0) {
                lo = lo.add((d.signum() <= 0 ? b : a).multiply(d));
                hi = hi.add((c.signum() >= 0 ? b : a).multiply(c));
            } else {
                lo = lo.add(a.multiply(d).min(b.multiply(c)));
                hi = hi.add(a.multiply(c).max(b.multiply(d)));
            }
        }
        int unit = x.unit + y.unit;
        return digits.enclose(
                shorten(lo, unit, digits, RoundingMode.FLOOR), shorten(hi, unit, digits, RoundingMode.CEILING));
    }

    private static Apfloat shorten(BigInteger integer, int unit, Digits digits, RoundingMode side) {
        if (integer.signum() == 0) {
            return Decimals.ZERO;
        }
        BigDecimal rounded = new BigDecimal(integer, -unit, new MathContext(digits.count(), side));
        return Decimals.of(rounded.unscaledValue(), -(long) rounded.scale());
    }

    private static @Nullable Integers integers(BigInterval[] values) {
        long top = Long.MIN_VALUE;
        long unit = Long.MAX_VALUE;
        for (BigInterval value : values) {
            for (Apfloat end : new Apfloat[] {value.lower(), value.upper()}) {
                if (end.signum() != 0) {
                    top = Math.max(top, end.scale());
                    unit = Math.min(unit, end.scale() - end.size());
                }
            }
            if (!value.isCommonInterval() || top - unit > 2L * value.digits().count() + 400) {
                return null;
            }
        }
        return new Integers(values, values.length == 0 ? 0 : (int) unit);
    }
}
