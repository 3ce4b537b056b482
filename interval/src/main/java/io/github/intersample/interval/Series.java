package io.github.intersample.interval;

import java.util.function.IntToLongFunction;

/**
 * The power series behind the elementary functions. Each is {@code 1 + u q(1) (1 + u q(2) (1 + ...))} with ratios
 * {@code 0 < q(k) <= 1}. For {@code |u| < 1/2} every bracket lies in {@code [0, 2]}, which stands for the remainder.
 */
enum Series {
    /** {@code (exp(u) - 1) / u}. */
    EXPM1(k -> 1, k -> k + 1L),
    /** {@code cos(r)} at {@code u = -r^2 / 2}. */
    COS(k -> 1, k -> k * (2L * k - 1)),
    /** {@code sin(r) / r} at {@code u = -r^2 / 2}. */
    SIN(k -> 1, k -> k * (2L * k + 1)),
    /** {@code atanh(z) / z} at {@code u = z^2}, and {@code atan(z) / z} at {@code u = -z^2}. */
    ATANH(k -> 2L * k - 1, k -> 2L * k + 1);

    @SuppressWarnings("ImmutableEnumChecker") // Pure functions.
    private final IntToLongFunction numerator;

    @SuppressWarnings("ImmutableEnumChecker")
    private final IntToLongFunction denominator;

    Series(IntToLongFunction numerator, IntToLongFunction denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Encloses the sum, with enough terms for the precision of {@code u}. */
    <T extends Approximation<T>> T at(T u) {
        double log2 = Math.min(u.log2Magnitude(), -1);
        int terms = 0;
        // The last term is 2^size * fraction, which a double alone could not hold.
        double fraction = 1;
        for (double size = 0; size > -u.bits() - 4; ) {
            terms++;
            fraction *= (double) numerator.applyAsLong(terms) / (double) denominator.applyAsLong(terms);
            int shift = Math.getExponent(fraction);
            fraction *= (double) (1L << -shift);
            size += log2 + shift;
        }
        return at(u, terms);
    }

    /** Encloses the sum, however few the terms. */
    <T extends Approximation<T>> T at(T u, int terms) {
        T one = u.constant(1);
        if (!one.add(u.scaleB(1)).isPositive() || !one.sub(u.scaleB(1)).isPositive()) {
            throw new IllegalStateException("the argument of a series was not reduced: " + u);
        }
        T bracket = u.zeroToTwo();
        for (int k = terms; k >= 1; k--) {
            long factor = numerator.applyAsLong(k);
            T top = factor == 1 ? u : u.mul(u.constant(factor));
            bracket =
                    bracket.mul(top.div(u.constant(denominator.applyAsLong(k)))).add(one);
        }
        return bracket;
    }
}
