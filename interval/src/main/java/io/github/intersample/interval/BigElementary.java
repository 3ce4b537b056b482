package io.github.intersample.interval;

import java.math.BigInteger;
import org.apfloat.Apfloat;

/**
 * Powers, in interval arithmetic with guard digits that one last rounding removes.
 *
 * <p>A power multiplies the relative error by at most {@code 2^32}, and a series adds a few roundings a term. Both stay
 * well within the guard digits, so the last rounding leaves each end within one unit of the tightest.
 */
final class BigElementary {
    /** Enough for the 2^31-fold growth of the relative error in a power, and for the roundings of any series. */
    static final int GUARD = 14;

    private BigElementary() {}

    /** Encloses a power other than the zeroth of an interval without negative members. */
    static BigInterval positivePower(BigInterval x, int n) {
        BigInterval base = x.digits().plus(GUARD).round(x);
        BigInterval square = n < 0 ? base.recip() : base;
        BigInterval power = square.precision().one();
        for (long rest = Math.abs((long) n); rest > 0; rest >>= 1) {
            power = (rest & 1) == 1 ? power.mul(square) : power;
            square = rest > 1 ? square.sqr() : square;
        }
        return x.digits().round(power);
    }

    /** Tells whether two to this power has few enough digits to be written out. */
    static boolean isShortPowerOfTwo(int exponent) {
        return exponent >= -2000 && exponent <= 2000;
    }

    /** Returns the power as a point, however many digits that takes. */
    static BigInterval exactPowerOfTwo(int exponent, Digits digits) {
        Apfloat exact = exponent >= 0
                ? Apfloats.of(BigInteger.ONE.shiftLeft(exponent), 0)
                : Apfloats.of(BigInteger.valueOf(5).pow(-exponent), exponent);
        return new BigInterval(digits, exact, exact);
    }

    static BigInterval scaleB(BigInterval x, int exponent) {
        if (isShortPowerOfTwo(exponent)) {
            return x.mul(exactPowerOfTwo(exponent, x.digits()));
        }
        // In thirds, because the power alone may leave the range where the product does not.
        Digits working = x.digits().plus(GUARD);
        BigInterval third = working.enclose(2).pown(exponent / 3);
        return x.digits().round(scaleB(third.mul(x).mul(third).mul(third), exponent % 3));
    }

    static PointValues<BigInterval, BigApproximation> values(Digits digits) {
        return new PointValues<>(digits, x -> BigApproximation.of(x, digits), x -> digits.round(x.value()));
    }
}
