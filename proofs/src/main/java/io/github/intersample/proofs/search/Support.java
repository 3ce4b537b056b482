package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.BitSet;
import java.util.List;

/** The largest product of a row with any sample of a box, found without visiting corners. It is convex in the row. */
final class Support<I extends Enclosure<I>> {
    private final Region region;
    private final int sign;
    private final IntervalMatrix<I> centre;
    private final IntervalMatrix<I> radius;

    Support(Precision<I> precision, Claim claim, Region region) {
        this.region = region;
        sign = claim.sign();
        List<Rational> min = region.min();
        List<Rational> max = region.max();
        centre = IntervalMatrix.of(
                precision,
                min.size(),
                1,
                (i, j) -> precision.enclose(
                        claim.signed(max.get(i).add(min.get(i)).scaleB(-1))));
        radius = IntervalMatrix.of(
                precision,
                min.size(),
                1,
                (i, j) -> precision.enclose(max.get(i).sub(min.get(i)).scaleB(-1)));
    }

    int size() {
        return centre.rows();
    }

    /** Returns a column whose upper ends bound the signed product of each row with the box. */
    IntervalMatrix<I> above(IntervalMatrix<I> rows) {
        return rows.mul(centre).add(rows.magnitude().mul(radius));
    }

    /** Returns a column whose upper ends bound the absolute product of each row with the box. */
    IntervalMatrix<I> aboveAbsolute(IntervalMatrix<I> rows) {
        return rows.mul(centre).magnitude().add(rows.magnitude().mul(radius));
    }

    /** Estimates the size of the terms in the product of a row with the box. */
    double log2Terms(IntervalMatrix<I> row) {
        return row.magnitude().mul(centre.magnitude().add(radius)).get(0, 0).log2Magnitude();
    }

    /** Chooses a worst corner for a row, and encloses the signed product with it. */
    Readout.Candidate<I> worstCorner(IntervalMatrix<I> row, Rational time) {
        I zero = centre.precision().zero();
        var high = new BitSet();
        I value = row.mul(centre).get(0, 0);
        for (int j = 0; j < size(); j++) {
            I weight = row.get(0, j);
            boolean positive = zero.precedes(weight.midPoint());
            value = value.add((positive ? weight : weight.neg()).mul(radius.get(j, 0)));
            high.set(j, positive == (sign > 0));
        }
        return new Readout.Candidate<>(value, time, region.corner(high::get));
    }
}
