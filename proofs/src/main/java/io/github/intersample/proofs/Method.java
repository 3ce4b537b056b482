package io.github.intersample.proofs;

/** The arithmetic that a verdict needed. */
public sealed interface Method {
    /** Outward-rounded binary64. */
    record Binary64() implements Method {}

    /** Exact fractions, for a quantity on or next to its bound. */
    record Exact() implements Method {}

    /**
     * Outward-rounded high precision.
     *
     * @param digits the number of decimal digits
     */
    record Digits(int digits) implements Method {}
}
