package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.BitSet;

/** The largest product of a row with any sample of a box, found without visiting corners. It is convex in the row. */
final class Support<I extends Enclosure<I>> {
    private final Region region;
    private final int sign;

    // The ends of the signed box.
    private final IntervalMatrix<I> low;
    private final IntervalMatrix<I> high;

    Support(Precision<I> precision, Claim claim, Region region) {
        this.region = region;
        sign = claim.sign();
        low = claim.signedColumn(precision, sign > 0 ? region.min() : region.max());
        high = claim.signedColumn(precision, sign > 0 ? region.max() : region.min());
    }

    int size() {
        return low.rows();
    }

    /**
     * Returns a column whose upper ends bound the signed product of each row with the box. A weight meets only the end
     * that its sign selects, so an end at 0 adds no rounding.
     */
    IntervalMatrix<I> above(IntervalMatrix<I> rows) {
        IntervalMatrix<I> zero = IntervalMatrix.zero(rows.precision(), rows.rows(), rows.cols());
        return rows.max(zero).mul(high).sub(zero.sub(rows).max(zero).mul(low));
    }

    /** Returns a column whose upper ends bound the absolute product of each row with the box. */
    IntervalMatrix<I> aboveAbsolute(IntervalMatrix<I> rows) {
        return above(rows).max(above(rows.scale(rows.precision().one().neg())));
    }

    /** Estimates the size of the terms in the product of a row with the box. */
    double log2Terms(IntervalMatrix<I> row) {
        return row.magnitude()
                .mul(low.magnitude().max(high.magnitude()))
                .get(0, 0)
                .log2Magnitude();
    }

    /** Chooses a worst corner for a row, and encloses the signed product with it. */
    Readout.Candidate<I> worstCorner(IntervalMatrix<I> row, Rational time) {
        I zero = row.precision().zero();
        var atMax = new BitSet();
        I value = zero;
        for (int j = 0; j < size(); j++) {
            I weight = row.get(0, j);
            boolean positive = zero.precedes(weight.midPoint());
            value = value.add(weight.mul((positive ? high : low).get(j, 0)));
            atMax.set(j, positive == (sign > 0));
        }
        return new Readout.Candidate<>(value, time, region.corner(atMax::get));
    }
}
