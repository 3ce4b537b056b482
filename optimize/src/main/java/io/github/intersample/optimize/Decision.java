package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * Whether a function keeps a bound on its whole domain. Touching the bound keeps it.
 *
 * @param <I> the interval type
 */
public sealed interface Decision<I extends Enclosure<I>> {
    /** Returns what was known of the optimum when the search ended, which may be just enough to decide. */
    Optimum<I> optimum();

    /**
     * Proved: the function keeps the bound wherever it is defined.
     *
     * @param optimum an enclosure that keeps the bound
     * @param <I> the interval type
     */
    record Holds<I extends Enclosure<I>>(Optimum<I> optimum) implements Decision<I> {}

    /**
     * Proved: the function is beyond the bound at the optimum's point.
     *
     * @param optimum an enclosure beyond the bound
     * @param <I> the interval type
     */
    record Fails<I extends Enclosure<I>>(Optimum<I> optimum) implements Decision<I> {}

    /**
     * Neither was proved.
     *
     * @param optimum the enclosure reached, and why the search ended
     * @param <I> the interval type
     */
    record Undecided<I extends Enclosure<I>>(Optimum<I> optimum) implements Decision<I> {}
}
