package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies by one high-precision matrix, with one rounding for each end of the result.
 *
 * <p>The ends in a row of the left factor are integers in one unit, and those in a column of the right factor in
 * another. So a scalar product is an exact sum of integer products, which is several times quicker than apfloat's. A
 * row or column that is unbounded, or too spread out for one unit, goes through {@link ProductSum}.
 *
 * <p>Too spread out means more than {@code 2 p + 400} digits, for a result of {@code p}.
 */
final class DecimalProduct {
    /** A row or column, with its ends as integers if it has a unit. */
    private static final class Factor {
        final int[] indices;
        final DecimalEntry[] entries;
        final @Nullable Integers integers;

        Factor(DecimalMatrix matrix, int row) {
            indices = matrix.line(row).indices;
            entries = matrix.line(row).entries;
            integers = integers(entries, matrix.precision());
        }
    }

    /** Ends in units of {@code 10^-scale}. */
    private static final class Integers {
        final BigInteger[] lo;
        final BigInteger[] hi;
        final int scale;

        Integers(DecimalEntry[] entries, int scale) {
            this.scale = scale;
            lo = new BigInteger[entries.length];
            hi = new BigInteger[entries.length];
            for (int at = 0; at < entries.length; at++) {
                lo[at] = entries[at].ends().lo().setScale(scale).unscaledValue();
                hi[at] = entries[at].ends().hi().setScale(scale).unscaledValue();
            }
        }
    }

    private final Factor[] columns;

    DecimalProduct(DecimalMatrix right) {
        DecimalMatrix transpose = right.transpose();
        columns = new Factor[right.cols];
        Arrays.setAll(columns, j -> new Factor(transpose, j));
    }

    DecimalMatrix multiply(DecimalMatrix left) {
        Digits digits = left.precision();
        DecimalEntry[][] result = new DecimalEntry[left.rows][columns.length];
        int[] positions = new int[left.cols];
        for (int i = 0; i < left.rows; i++) {
            Factor row = new Factor(left, i);
            Arrays.fill(positions, -1);
            for (int at = 0; at < row.indices.length; at++) {
                positions[row.indices[at]] = at;
            }
            Arrays.setAll(result[i], j -> dot(row, positions, columns[j], digits));
        }
        return DecimalMatrix.fill(digits, left.rows, columns.length, (i, j) -> result[i][j]);
    }

    /** Takes, for each index, its position in the row or -1. */
    private static DecimalEntry dot(Factor row, int[] positions, Factor column, Digits digits) {
        Integers x = row.integers;
        Integers y = column.integers;
        if (x == null || y == null) {
            var sum = new ProductSum(digits);
            for (int at = 0; at < column.indices.length; at++) {
                int position = positions[column.indices[at]];
                if (position >= 0) {
                    sum.add(row.entries[position].interval(), column.entries[at].interval());
                }
            }
            return new DecimalEntry(sum.result());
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
        int scale = x.scale + y.scale;
        return DecimalEntry.enclose(digits, new BigDecimal(lo, scale), new BigDecimal(hi, scale));
    }

    private static @Nullable Integers integers(DecimalEntry[] entries, Digits digits) {
        int top = Integer.MIN_VALUE;
        int scale = Integer.MIN_VALUE;
        for (DecimalEntry entry : entries) {
            if (!entry.isBounded()) {
                return null;
            }
            for (BigDecimal end : List.of(entry.ends().lo(), entry.ends().hi())) {
                if (end.signum() != 0) {
                    top = Math.max(top, end.precision() - end.scale());
                    scale = Math.max(scale, end.scale());
                }
            }
            if (top + scale > 2 * digits.count() + 400) {
                return null;
            }
        }
        return new Integers(entries, entries.length == 0 ? 0 : scale);
    }
}
