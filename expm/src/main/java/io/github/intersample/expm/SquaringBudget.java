package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;

/**
 * Limits the work that an extreme norm may cause. Each bit of the norm takes a square and, where the plant swings, a
 * bit of precision too, so a few characters of input could ask for days. A count, unlike a clock, gives the same result
 * everywhere.
 */
final class SquaringBudget {
    /** So many squares are always granted, which leaves every plant up to a norm of 1e19 alone. */
    private static final int FREE_SQUARES = 64;

    /** The work still allowed, in the units of {@link #cost}. */
    private double left = 5e6;

    /** Pays for an exponential of this matrix, or tells that it costs more than is left. */
    <I extends Enclosure<I>> boolean spendOn(IntervalMatrix<I> m) {
        double squares = ScalingAndSquaring.log2Norm(m);
        if (squares > FREE_SQUARES) {
            squares = ScalingAndSquaring.log2Norm(Balancing.balance(m));
        }
        // An unbounded matrix is not squared at all.
        if (squares <= FREE_SQUARES || !Double.isFinite(squares)) {
            return true;
        }
        double work = (squares - FREE_SQUARES) * cost(m.rows(), m.precision());
        if (work > left) {
            return false;
        }
        left -= work;
        return true;
    }

    /** Estimates the work of one square. */
    private static double cost(double size, Precision<?> precision) {
        if (precision.equals(Precision.binary64())) {
            return size * size * (size + 25) / 500;
        }
        double length = precision.bits() / 1000.0;
        return size * size * (10 + size) * (1 + length * Math.sqrt(length));
    }
}
