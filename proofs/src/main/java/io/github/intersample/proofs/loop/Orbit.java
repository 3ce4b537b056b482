package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.proofs.envelope.Affine;
import java.util.BitSet;

/**
 * Weights on a point of the loop, moved back through one hold after another. After k of them they are weights on the
 * first state, and those that they gave to the signals on the way add one support each: together, the worst value in hold
 * k. The row is stepped in floating point, and its defects count against a bound on the state. Not thread-safe.
 */
interface Orbit<I extends Enclosure<I>> {
    /** Encloses the worst value of the quantity times a sign in the present hold. Its lower end is attained. */
    I value(int sign);

    /** Returns the slopes whose parameters are at their maximum in the member that attains it. */
    BitSet member(int sign);

    /**
     * Bounds how far any later hold can be above the present one. The constant components keep their start, so it is
     * twice the weights of the others times the bound on the state. It is unbounded if that grows.
     */
    I rest();

    /** Encloses the factor by which the bound on the state has grown since the first hold. */
    I growth();

    void advance();

    /** Makes orbits of one loop. */
    interface Source<I extends Enclosure<I>> {
        /**
         * Starts at the first hold.
         *
         * @param weights one column of points: on the state, on the signals, and the disturbance's own
         * @param accuracy the share of the disturbance's effect that may stay in doubt
         */
        Orbit<I> start(Affine<I> weights, double accuracy);

        /** Returns the work of one hold. */
        long cost();
    }
}
