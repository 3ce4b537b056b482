package io.github.intersample.proofs;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.IntervalVector;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.optimize.SmoothFunction;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A constrained quantity as a function of the time into one hold, enclosed as in Proposition 3 of the paper: every
 * enclosure costs a matrix exponential of fixed order and scaling. This is the reference to compare with; the verifier
 * is much faster.
 *
 * <p>The enclosures hold for every member of an uncertain plant, and are inclusion monotone. Each throws
 * {@link IllegalArgumentException} unless {@code 2^scaling (order + 2)} is above the infinity norm of {@code [A B] t}.
 *
 * @param <I> the interval type
 */
public final class ReferenceResponse<I extends Enclosure<I>> implements SmoothFunction<I> {
    private record Velocity<I extends Enclosure<I>>(I t, IntervalMatrix<I> value) {}

    private final int order;
    private final int scaling;

    /** {@code [[A, B], [0, 0]]}, which moves {@code z = (x, u)}. */
    private final IntervalMatrix<I> m;

    private final IntervalMatrix<I> z;
    private final IntervalMatrix<I> row;
    private final IntervalMatrix<I> a;
    private final IntervalMatrix<I> h;
    private final IntervalMatrix<I> ha;
    private final IntervalMatrix<I> initialVelocity;

    /** The slope and the curvature over a cell share one exponential. */
    private volatile @Nullable Velocity<I> last;

    private ReferenceResponse(
            IntervalMatrix<I> a,
            IntervalMatrix<I> b,
            IntervalMatrix<I> row,
            IntervalMatrix<I> z,
            int order,
            int scaling) {
        Precision<I> precision = a.precision();
        int n = a.rows();
        this.order = order;
        this.scaling = scaling;
        this.a = a;
        this.row = row;
        this.z = z;
        m = IntervalMatrix.of(
                precision,
                z.rows(),
                z.rows(),
                (i, j) -> i >= n ? precision.zero() : j < n ? a.get(i, j) : b.get(i, j - n));
        h = row.block(0, 0, 1, n);
        ha = h.mulMonotone(a);
        initialVelocity = m.mulMonotone(z).block(0, 0, n, 1);
    }

    /**
     * Returns the function {@code t -> row (x(t), u0)} for the hold that starts at {@code x0}.
     *
     * @param row one row with an entry for each state and then each input, such as {@link Constraint#row()}
     * @param order the paper's k, the order of the Taylor polynomial
     * @param scaling the paper's l, the number of squarings
     * @throws IllegalArgumentException if a size does not fit the plant
     */
    public static <I extends Enclosure<I>> ReferenceResponse<I> of(
            Precision<I> precision,
            Plant plant,
            RationalMatrix row,
            List<Rational> x0,
            List<Rational> u0,
            int order,
            int scaling) {
        int size = plant.states() + plant.inputs();
        if (x0.size() != plant.states() || u0.size() != plant.inputs()) {
            throw new IllegalArgumentException("the sample has " + x0.size() + " states and " + u0.size()
                    + " inputs, but the plant has " + plant.states() + " and " + plant.inputs());
        }
        if (row.rows() != 1 || row.cols() != size) {
            throw new IllegalArgumentException(
                    "the row must be 1 by " + size + ", but is " + row.rows() + " by " + row.cols());
        }
        List<I> z =
                Stream.concat(x0.stream(), u0.stream()).map(precision::enclose).toList();
        return new ReferenceResponse<>(
                IntervalMatrix.of(precision, plant.aMin(), plant.aMax()),
                IntervalMatrix.of(precision, plant.bMin(), plant.bMax()),
                IntervalMatrix.of(precision, row),
                IntervalVector.of(precision, z).asColumn(),
                order,
                scaling);
    }

    @Override
    public I value(I t) {
        return row.mulMonotone(Expm.exp(m.scale(t), order, scaling).mulMonotone(z))
                .get(0, 0);
    }

    @Override
    public I slope(I t) {
        return h.mulMonotone(velocity(t)).get(0, 0);
    }

    @Override
    public I curvature(I t) {
        return ha.mulMonotone(velocity(t)).get(0, 0);
    }

    /** Encloses {@code x'(t) = exp(A t) (A x0 + B u0)}. */
    private IntervalMatrix<I> velocity(I t) {
        Velocity<I> known = last;
        if (known == null || !known.t().equals(t)) {
            known = new Velocity<>(t, Expm.exp(a.scale(t), order, scaling).mulMonotone(initialVelocity));
            last = known;
        }
        return known.value();
    }
}
