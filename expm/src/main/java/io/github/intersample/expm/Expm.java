package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.IntervalVector;
import io.github.intersample.interval.Precision;
import java.util.List;

/**
 * Enclosures of the matrix exponential, at the precision of their operands.
 *
 * <p>Each result holds the exact value for every member of the operands. Overflow and unbounded operands give unbounded
 * entries. An entry of an exponential that the pattern of zeros proves to be 0 is exactly 0. Operands whose shapes do
 * not fit raise an {@link IllegalArgumentException}.
 */
public final class Expm {
    private Expm() {}

    /**
     * Encloses {@code exp(m)}, choosing the balancing, order and scaling. Since those depend on the matrix, this is not
     * inclusion monotone.
     */
    public static <I extends Enclosure<I>> IntervalMatrix<I> exp(IntervalMatrix<I> m) {
        requireSquare(m);
        return ScalingAndSquaring.exp(m);
    }

    /**
     * Encloses {@code exp(m)} as Theorem 2 of the paper does, with its remainder on every entry that can have one:
     * Horner's scheme of the given order for {@code m / 2^scaling}, then exact interval squares. Inclusion monotone.
     *
     * @throws IllegalArgumentException if order or scaling is negative, or unless {@code 2^scaling (order + 2)} is
     *     certainly above the infinity norm of {@code m}
     */
    public static <I extends Enclosure<I>> IntervalMatrix<I> exp(IntervalMatrix<I> m, int order, int scaling) {
        requireSquare(m);
        if (order < 0 || scaling < 0) {
            throw new IllegalArgumentException("order " + order + " and scaling " + scaling + " cannot be negative");
        }
        Precision<I> precision = m.precision();
        IntervalMatrix<I> x = m.scaleB(-scaling);
        I norm = x.normInf();
        if (!norm.strictPrecedes(precision.enclose(order + 2.0))) {
            throw new IllegalArgumentException("order " + order + " and scaling " + scaling
                    + " are too low: 2^scaling (order + 2) must be above the norm, which is up to "
                    + m.normInf().sup());
        }
        IntervalMatrix<I> identity = IntervalMatrix.identity(precision, m.rows());
        IntervalMatrix<I> result = identity;
        for (int k = order; k > 0; k--) {
            result = identity.add(x.mulMonotone(result).scale(precision.one().div(precision.enclose(k))));
        }
        result = TaylorRemainder.addTo(result, TaylorRemainder.bound(List.of(norm), order), x);
        for (int level = 0; level < scaling; level++) {
            result = result.squareMonotone();
        }
        return result;
    }

    /**
     * Returns a list whose element {@code i} encloses {@code exp(m / 2^i)}, for {@code i} from 0 to {@code levels}, at
     * little more than the cost of one exponential. It does not balance (see {@link Balancing}), and is not inclusion
     * monotone.
     *
     * @throws IllegalArgumentException if {@code levels} is negative
     */
    public static <I extends Enclosure<I>> List<IntervalMatrix<I>> squarings(IntervalMatrix<I> m, int levels) {
        requireSquare(m);
        if (levels < 0) {
            throw new IllegalArgumentException("the number of levels cannot be " + levels);
        }
        return ScalingAndSquaring.levels(m, levels);
    }

    /**
     * Encloses {@code exp(a t) z} for every time in {@code t}, which may be wide and of either sign. Not inclusion
     * monotone.
     *
     * @throws IllegalArgumentException if {@code t} is empty
     */
    public static <I extends Enclosure<I>> IntervalVector<I> action(IntervalMatrix<I> a, I t, IntervalVector<I> z) {
        requireSquare(a);
        requireTime(t);
        if (z.size() != a.rows()) {
            throw new IllegalArgumentException("z has " + z.size() + " entries, but A has " + a.rows() + " rows");
        }
        return TimeDoubling.enclose(a, t, z);
    }

    /**
     * Encloses the model of {@code x' = a x + b u} over a time {@code dt} for which {@code u} is held. The matrix
     * {@code a} is never inverted, and {@code b} may have no columns. Not inclusion monotone.
     *
     * @throws IllegalArgumentException if {@code dt} is empty
     */
    public static <I extends Enclosure<I>> DiscreteModel<I> discretize(IntervalMatrix<I> a, IntervalMatrix<I> b, I dt) {
        requireFit(a, b);
        requireTime(dt);
        return HeldInput.parts(HeldInput.model(a.scale(dt), b.scale(dt)));
    }

    static void requireFit(IntervalMatrix<?> a, IntervalMatrix<?> b) {
        requireSquare(a);
        if (b.rows() != a.rows()) {
            throw new IllegalArgumentException("B has " + b.rows() + " rows, but A has " + a.rows());
        }
    }

    private static void requireTime(Enclosure<?> time) {
        if (time.isEmpty()) {
            throw new IllegalArgumentException("the time is empty");
        }
    }

    static void requireSquare(IntervalMatrix<?> m) {
        if (m.rows() != m.cols()) {
            throw new IllegalArgumentException("a " + m.rows() + " by " + m.cols() + " matrix is not square");
        }
    }
}
