package io.github.intersample.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A matrix of interval objects of any precision, which stores only those that are not zero. */
final class BoxedMatrix<I extends Enclosure<I>> extends IntervalMatrix<I> {
    /** The entries of a row that are not zero, by rising column. */
    private static final class Row<I> {
        final int[] columns;
        final List<I> values;

        Row(int[] columns, List<I> values) {
            this.columns = columns;
            this.values = values;
        }
    }

    private final Precision<I> precision;
    private final I zero;
    private final List<Row<I>> stored;

    /** Made on first use as a right factor. Its fields are final, so a race only repeats the work. */
    private @Nullable DecimalProduct asRightFactor;

    BoxedMatrix(Precision<I> precision, int rows, int cols, Entries<I> entries) {
        super(rows, cols);
        this.precision = precision;
        this.zero = precision.zero();
        this.stored = new ArrayList<>(rows);
        int[] columns = new int[cols];
        for (int i = 0; i < rows; i++) {
            var values = new ArrayList<I>();
            for (int j = 0; j < cols; j++) {
                I entry = nonEmpty(entries.get(i, j), i, j);
                if (!entry.subset(zero)) {
                    columns[values.size()] = j;
                    values.add(entry);
                }
            }
            stored.add(new Row<>(Arrays.copyOf(columns, values.size()), values));
        }
    }

    @Override
    public Precision<I> precision() {
        return precision;
    }

    @Override
    public I get(int row, int col) {
        int at = find(row, col);
        return at < 0 ? zero : stored.get(row).values.get(at);
    }

    @Override
    public boolean isZero(int row, int col) {
        return find(row, col) < 0;
    }

    private int find(int row, int col) {
        Objects.checkIndex(col, cols);
        int[] columns = stored.get(row).columns;
        return columns.length == cols ? col : Arrays.binarySearch(columns, col);
    }

    @Override
    IntervalMatrix<I> stacked(List<IntervalMatrix<I>> parts, int totalRows) {
        var single = new ArrayList<IntervalMatrix<I>>();
        for (IntervalMatrix<I> part : parts) {
            for (int i = 0; i < part.rows; i++) {
                single.add(part.row(i));
            }
        }
        return of(precision, totalRows, cols, (i, j) -> single.get(i).get(0, j));
    }

    @Override
    @SuppressWarnings("unchecked") // The precision shows that I is BigInterval.
    IntervalMatrix<I> product(IntervalMatrix<I> other) {
        if (!(precision instanceof Digits) || !(other instanceof BoxedMatrix<I> right)) {
            return mulMonotone(other);
        }
        DecimalProduct product = right.asRightFactor;
        if (product == null) {
            product = new DecimalProduct((BoxedMatrix<BigInterval>) right);
            right.asRightFactor = product;
        }
        return (IntervalMatrix<I>) product.multiply((BoxedMatrix<BigInterval>) this);
    }

    /** Returns the columns of a row's entries that are not zero. The array must not be changed. */
    int[] columns(int row) {
        return stored.get(row).columns;
    }
}
