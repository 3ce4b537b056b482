package io.github.intersample.interval;

import java.util.function.IntToLongFunction;

/**
 * The power series behind the high-precision functions. Each is {@code 1 + u q(1) (1 + u q(2) (1 + ...))} with ratios
 * {@code 0 < q(k) <= 1}. For {@code |u| <= 1/2} every bracket lies in {@code [0, 2]}, which stands for the remainder.
 */
enum Series {
    /** {@code exp(u)}. */
    EXP(k -> 1, k -> k),
    /** {@code cos(r)} at {@code u = -r^2 / 2}. */
    COS(k -> 1, k -> k * (2L * k - 1)),
    /** {@code sin(r) / r} at {@code u = -r^2 / 2}. */
    SIN(k -> 1, k -> k * (2L * k + 1)),
    /** {@code atanh(z) / z} at {@code u = z^2}. */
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
    BigInterval at(BigInterval u) {
        double log2 = Math.min(u.log2Magnitude(), -1);
        int terms = 0;
        for (double size = 0; size > -u.precision().bits() - 4; ) {
            terms++;
            double ratio = (double) numerator.applyAsLong(terms) / (double) denominator.applyAsLong(terms);
            size += log2 + StrictMath.log(ratio) / StrictMath.log(2);
        }
        return at(u, terms);
    }

    /** Encloses the sum, however few the terms. */
    BigInterval at(BigInterval u, int terms) {
        Digits digits = u.digits();
        if (!u.abs().precedes(digits.enclose(0.5))) {
            return digits.entire();
        }
        BigInterval bracket = digits.enclose(Decimals.ZERO, Decimals.of(2));
        for (int k = terms; k >= 1; k--) {
            BigInterval top = u.mul(digits.enclose(Decimals.of(numerator.applyAsLong(k))));
            BigInterval bottom = digits.enclose(Decimals.of(denominator.applyAsLong(k)));
            bracket = bracket.mul(top).div(bottom).add(digits.one());
        }
        return bracket;
    }
}
