package io.github.intersample.optimize;

/** Why a search ended. Its enclosure is valid whatever the reason. */
public enum Stop {
    /** The enclosure is no wider than the tolerance. */
    TOLERANCE,
    /** The comparison with the threshold is settled. */
    THRESHOLD,
    /**
     * The enclosure is about as narrow as the function's values at single points, or what is left of the domain cannot
     * be split. More digits help.
     */
    PRECISION,
    /** No finite enclosure was found: the function has a pole or overflows, or its enclosures do. */
    UNBOUNDED,
    /** The function is defined nowhere on the domain, and the enclosure is empty. */
    UNDEFINED,
    /** The allowed number of bisections is spent. */
    BUDGET,
    /** The thread was interrupted. Its interrupt flag is still set. */
    INTERRUPTED
}
