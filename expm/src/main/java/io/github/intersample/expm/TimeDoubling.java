package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.IntervalVector;
import java.util.List;

/**
 * Encloses {@code exp(A t) z} over an interval of times. The exponential of the wide matrix {@code A t} would forget
 * that all its entries share one {@code t}, so that is used only for a short first step, which is then doubled.
 *
 * <p>If {@code Y(w)} encloses the states for {@code t} in {@code [0, w]}, then {@code Y(w)} and {@code exp(A w) Y(w)}
 * together cover {@code [0, 2 w]}. Times count from the one nearest to 0.
 */
final class TimeDoubling {
    /** The first step has a norm of at most two to minus this. */
    private static final int FIRST_STEP = 6;

    /** The boxes of the last doublings are kept apart, since a hull that is carried on grows as it turns. */
    private static final int KEPT_APART = 6;

    private TimeDoubling() {}

    static <I extends Enclosure<I>> IntervalVector<I> enclose(IntervalMatrix<I> a, I t, IntervalVector<I> z) {
        I zero = t.precision().zero();
        if (t.isSingleton() || !t.isCommonInterval()) {
            return Expm.exp(a.scale(t)).apply(z);
        }
        // Time runs away from 0, so that what decays is never followed backwards.
        if (zero.precedes(t)) {
            return sweep(a, t.infPoint(), t.supPoint(), z);
        }
        if (t.precedes(zero)) {
            return sweep(a, t.supPoint(), t.infPoint(), z);
        }
        return sweep(a, zero, t.supPoint(), z).convexHull(sweep(a, zero, t.infPoint(), z));
    }

    private static <I extends Enclosure<I>> IntervalVector<I> sweep(
            IntervalMatrix<I> a, I from, I to, IntervalVector<I> z) {
        IntervalMatrix<I> span = a.scale(to.sub(from));
        int[] exponents = Balancing.exponents(span);
        IntervalMatrix<I> balanced = Balancing.apply(span, exponents, 1);
        double norm = ScalingAndSquaring.log2Norm(balanced);
        int levels = Double.isFinite(norm) ? (int) Math.max(0, Math.ceil(norm) + FIRST_STEP) : 0;
        List<IntervalMatrix<I>> steps = Expm.squarings(balanced, levels);

        I fraction = a.precision().zero().convexHull(a.precision().one());
        IntervalVector<I> start = Expm.exp(a.scale(from)).apply(z);
        IntervalMatrix<I> boxes = Expm.exp(span.scaleB(-levels).scale(fraction))
                .apply(start)
                .asColumn()
                .transpose();
        for (int level = levels; level > 0; level--) {
            IntervalMatrix<I> later =
                    boxes.mul(Balancing.apply(steps.get(level), exponents, -1).transpose());
            boxes = level > KEPT_APART ? boxes.convexHull(later) : IntervalMatrix.stack(List.of(boxes, later));
        }
        IntervalMatrix<I> hull = boxes.row(0);
        for (int i = 1; i < boxes.rows(); i++) {
            hull = hull.convexHull(boxes.row(i));
        }
        return IntervalVector.column(hull.transpose(), 0);
    }
}
