package io.github.intersample.proofs.search;

/**
 * The arithmetic that a verdict needed.
 *
 * @param digits the decimal digits of a rerun, or less than any for the two others, in the order of their cost
 */
public record Arithmetic(int digits) {
    public static final Arithmetic BINARY64 = new Arithmetic(0);
    public static final Arithmetic EXACT = new Arithmetic(1);

    public Arithmetic costlier(Arithmetic other) {
        return other.digits > digits ? other : this;
    }
}
