package io.github.intersample.optimize;

/**
 * How a cell is bounded on which the function is not known to be monotone, convex or concave. The first three are those
 * of Lemma 4 in Schulze Darup, "Rigorous constraint satisfaction for sampled linear systems".
 */
public enum Overestimator {
    /** Type 1: the steepest possible line from each end. */
    AFFINE,
    /** Type 2: the most curved possible parabola from each end. */
    QUADRATIC,
    /** Type 3: the function plus a parabola that makes the sum concave. Each cell costs a convex subproblem. */
    CONCAVE,
    /**
     * The lowest of type 1, of type 2 with its corner rounded off, and of the function's own enclosure over the cell. The
     * slope is narrowed by the mean value theorem, and concave pieces are solved no further than the answer needs.
     */
    COMBINED
}
