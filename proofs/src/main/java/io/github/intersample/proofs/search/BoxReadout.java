package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;

/** A box of samples. */
final class BoxReadout<I extends Enclosure<I>> extends ConvexReadout<I> {
    private final Support<I> support;

    BoxReadout(Support<I> support) {
        this.support = support;
    }

    @Override
    public Candidate<I> read(IntervalMatrix<I> row, Rational time) {
        return support.worstCorner(row, time);
    }

    @Override
    IntervalMatrix<I> above(IntervalMatrix<I> rows) {
        return support.above(rows);
    }
}
