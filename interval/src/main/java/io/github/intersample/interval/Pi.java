package io.github.intersample.interval;

import java.math.BigInteger;

/** Pi to any number of digits, by Machin's formula {@code pi/4 = 4 atan(1/5) - atan(1/239)}. */
final class Pi {
    /** Enough for the errors of {@code 2^28} terms. */
    private static final int GUARD_BITS = 32;

    private Pi() {}

    /** Returns a whole number that is less than 2 away from {@code unit * pi/2}. */
    static BigInteger half(BigInteger unit) {
        BigInteger fine = unit.shiftLeft(GUARD_BITS);
        return atanOfReciprocal(5, fine)
                .shiftLeft(2)
                .subtract(atanOfReciprocal(239, fine))
                .shiftRight(GUARD_BITS - 1);
    }

    /** Sums the series in integer units. Each term is cut by less than a unit, and the alternating rest is below one. */
    private static BigInteger atanOfReciprocal(int n, BigInteger unit) {
        BigInteger power = unit.divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        for (long terms = 0; power.signum() > 0; terms++) {
            BigInteger term = power.divide(BigInteger.valueOf(2 * terms + 1));
            sum = terms % 2 == 0 ? sum.add(term) : sum.subtract(term);
            power = power.divide(BigInteger.valueOf((long) n * n));
        }
        return sum;
    }
}
