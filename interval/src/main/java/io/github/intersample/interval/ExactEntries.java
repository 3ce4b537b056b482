package io.github.intersample.interval;

import java.util.List;

/** Encloses the entries of an exact matrix as they are asked for, row by row, without searching for each. */
final class ExactEntries<I extends Enclosure<I>> implements IntervalMatrix.Entries<I> {
    private final Precision<I> precision;
    private final List<RationalMatrix.Entry> nonZeros;
    private int next;

    ExactEntries(Precision<I> precision, RationalMatrix exact) {
        this.precision = precision;
        this.nonZeros = exact.nonZeros();
    }

    @Override
    public I get(int row, int col) {
        if (next < nonZeros.size()
                && nonZeros.get(next).col() == col
                && nonZeros.get(next).row() == row) {
            return precision.enclose(nonZeros.get(next++).value());
        }
        return precision.zero();
    }
}
