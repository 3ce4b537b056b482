package io.github.intersample.interval;

import java.math.BigInteger;

/** Pi to any number of digits, by Machin's formula {@code pi/4 = 4 atan(1/5) - atan(1/239)}. */
final class Pi {
    private Pi() {}

    static BigInterval half(Digits digits) {
        Digits working = digits.plus(8);
        BigInterval quarter = atanOfReciprocal(5, working).scaleB(2).sub(atanOfReciprocal(239, working));
        return digits.round(quarter.scaleB(1));
    }

    /** Sums the series in integer units. Each term is cut by less than a unit, and the alternating rest is below one. */
    static BigInterval atanOfReciprocal(int n, Digits digits) {
        BigInteger power = BigInteger.TEN.pow(digits.count()).divide(BigInteger.valueOf(n));
        BigInteger sum = BigInteger.ZERO;
        long terms = 0;
        for (; power.signum() > 0; terms++) {
            BigInteger term = power.divide(BigInteger.valueOf(2 * terms + 1));
            sum = terms % 2 == 0 ? sum.add(term) : sum.subtract(term);
            power = power.divide(BigInteger.valueOf((long) n * n));
        }
        BigInteger error = BigInteger.valueOf(terms + 1);
        return digits.enclose(
                Decimals.of(sum.subtract(error), -digits.count()), Decimals.of(sum.add(error), -digits.count()));
    }
}
