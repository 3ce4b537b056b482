package io.github.intersample.interval;

import io.github.intersample.interval.internal.DecimalEnds;
import io.github.intersample.interval.internal.EntrySizes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A matrix of high-precision intervals, which stores only those that are not zero. */
final class DecimalMatrix extends IntervalMatrix<BigInterval> implements EntrySizes, DecimalEnds {
    /** The entries of a row or column that are not zero, by rising index. The arrays never change. */
    static final class Line {
        final int[] indices;
        final DecimalEntry[] entries;

        Line(int[] indices, DecimalEntry[] entries) {
            this.indices = indices;
            this.entries = entries;
        }
    }

    private final Digits digits;
    private final DecimalEntry zero;
    private final Line[] stored;

    /** Made on first use as a right factor. Its fields are final, so a race only repeats the work. */
    private @Nullable DecimalProduct asRightFactor;

    private DecimalMatrix(Digits digits, int cols, Line[] stored) {
        super(stored.length, cols);
        this.digits = digits;
        this.zero = new DecimalEntry(digits, BigDecimal.ZERO, BigDecimal.ZERO);
        this.stored = stored;
    }

    static IntervalMatrix<BigInterval> collect(
            Precision<BigInterval> precision, int rows, int cols, Entries<BigInterval> entries) {
        var digits = (Digits) precision;
        return fill(digits, rows, cols, (i, j) -> new DecimalEntry(digits.round(nonEmpty(entries.get(i, j), i, j))));
    }

    /** Asks for each entry once, row by row. */
    static DecimalMatrix fill(Digits digits, int rows, int cols, Entries<DecimalEntry> source) {
        Line[] stored = new Line[rows];
        int[] indices = new int[cols];
        DecimalEntry[] entries = new DecimalEntry[cols];
        for (int i = 0; i < rows; i++) {
            int count = 0;
            for (int j = 0; j < cols; j++) {
                DecimalEntry entry = source.get(i, j);
                if (!entry.isZero()) {
                    indices[count] = j;
                    entries[count++] = entry;
                }
            }
            stored[i] = new Line(Arrays.copyOf(indices, count), Arrays.copyOf(entries, count));
        }
        return new DecimalMatrix(digits, cols, stored);
    }

    @Override
    public Digits precision() {
        return digits;
    }

    Line line(int row) {
        return stored[row];
    }

    private DecimalEntry entry(int row, int col) {
        int at = find(row, col);
        return at < 0 ? zero : stored[row].entries[at];
    }

    @Override
    public BigInterval get(int row, int col) {
        return entry(row, col).interval();
    }

    @Override
    public boolean isZero(int row, int col) {
        return find(row, col) < 0;
    }

    @Override
    public int size(int row, int col) {
        DecimalEntry entry = entry(row, col);
        if (!entry.isBounded()) {
            return UNBOUNDED;
        }
        BigDecimal magnitude = entry.ends().lo().negate().max(entry.ends().hi());
        BigInteger whole = magnitude.unscaledValue();
        int dropped = Math.max(0, whole.bitLength() - 62);
        double leading = StrictMath.log((double) whole.shiftRight(dropped).longValue()) / StrictMath.log(2);
        // A power of two must not be rounded up to the next.
        return (int) Math.ceil(leading + dropped - magnitude.scale() * 3.321928094887362 - 1e-9);
    }

    @Override
    public BigDecimal lower(int row, int col) {
        return entry(row, col).ends().lo();
    }

    @Override
    public BigDecimal upper(int row, int col) {
        return entry(row, col).ends().hi();
    }

    @Override
    public IntervalMatrix<BigInterval> withEnds(BigDecimal[] lower, BigDecimal[] upper) {
        return fill(
                digits, rows, cols, (i, j) -> DecimalEntry.enclose(digits, lower[i * cols + j], upper[i * cols + j]));
    }

    private int find(int row, int col) {
        Objects.checkIndex(col, cols);
        int[] indices = stored[row].indices;
        return indices.length == cols ? col : Arrays.binarySearch(indices, col);
    }

    @Override
    IntervalMatrix<BigInterval> stacked(List<IntervalMatrix<BigInterval>> parts, int totalRows) {
        var lines = new ArrayList<Line>(totalRows);
        for (IntervalMatrix<BigInterval> part : parts) {
            IntervalMatrix<BigInterval> same = part.precision().equals(digits) ? part : of(digits, part);
            lines.addAll(Arrays.asList(((DecimalMatrix) same).stored));
        }
        return new DecimalMatrix(digits, cols, lines.toArray(Line[]::new));
    }

    @Override
    IntervalMatrix<BigInterval> cut(int row, int col, int height, int width) {
        return fill(digits, height, width, (i, j) -> entry(row + i, col + j));
    }

    @Override
    IntervalMatrix<BigInterval> refill(int height, int width) {
        return fill(digits, height, width, (i, j) -> {
            long at = (long) i * width + j;
            return entry((int) (at / cols), (int) (at % cols));
        });
    }

    @Override
    public DecimalMatrix transpose() {
        return fill(digits, cols, rows, (i, j) -> entry(j, i));
    }

    @Override
    public IntervalMatrix<BigInterval> add(IntervalMatrix<BigInterval> other) {
        requireSameShape("add", other);
        var that = (DecimalMatrix) other;
        return fill(digits, rows, cols, (i, j) -> entry(i, j).add(that.entry(i, j)));
    }

    @Override
    public IntervalMatrix<BigInterval> scale(BigInterval factor) {
        if (factor.isEmpty()) {
            return super.scale(factor);
        }
        var shared = new DecimalEntry(factor);
        return fill(
                digits, rows, cols, (i, j) -> isZero(i, j) ? zero : entry(i, j).mul(shared));
    }

    @Override
    public IntervalMatrix<BigInterval> scaleB(int exponent) {
        return BigElementary.isShortPowerOfTwo(exponent)
                ? scale(BigElementary.exactPowerOfTwo(exponent, digits))
                : super.scaleB(exponent);
    }

    @Override
    IntervalMatrix<BigInterval> product(IntervalMatrix<BigInterval> other) {
        var right = (DecimalMatrix) other;
        DecimalProduct product = right.asRightFactor;
        if (product == null) {
            product = new DecimalProduct(right);
            right.asRightFactor = product;
        }
        return product.multiply(this);
    }

    @Override
    public BigInterval normInf() {
        MathContext up = DecimalEntry.up(digits);
        BigDecimal norm = BigDecimal.ZERO;
        for (Line row : stored) {
            BigDecimal sum = BigDecimal.ZERO;
            for (DecimalEntry entry : row.entries) {
                if (!entry.isBounded()) {
                    return digits.entire().abs();
                }
                sum = sum.add(entry.ends().lo().negate().max(entry.ends().hi()), up);
            }
            norm = norm.max(sum);
        }
        return DecimalEntry.enclose(digits, BigDecimal.ZERO, norm).interval();
    }
}
