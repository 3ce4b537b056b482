package io.github.intersample.interval;

import java.math.BigInteger;
import org.apfloat.Apfloat;

/** Powers, exponentials and logarithms, in interval arithmetic with guard digits that one last rounding removes. */
final class BigElementary {
    /** Enough for the 2^31-fold growth of the relative error in a power, and for the roundings of any series. */
    static final int GUARD = 14;

    /** The exponentials of this and of its negative are beyond the range of exponents. */
    private static final int SATURATING = 500_000;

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
                ? Decimals.of(BigInteger.ONE.shiftLeft(exponent), 0)
                : Decimals.of(BigInteger.valueOf(5).pow(-exponent), exponent);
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

    static BigInterval exp(BigInterval x) {
        BigInterval low = exp(x.lower(), x.digits());
        return x.digits().round(x.isSingleton() ? low : low.convexHull(exp(x.upper(), x.digits())));
    }

    /** {@code exp(x) = exp(x / 2^k)^(2^k)}. */
    private static BigInterval exp(Apfloat end, Digits digits) {
        Apfloat limit = Decimals.of(SATURATING);
        Apfloat x = Decimals.max(Decimals.min(end, limit), limit.negate());
        // A squaring costs about as much as a term, and this many balance the two.
        int halvings = x.signum() == 0 ? 0 : (int) Math.max(0, Decimals.log2(x) + 3 + Math.sqrt(digits.count()));
        BigInterval power =
                Series.EXP.at(digits.plus(GUARD + halvings / 3).enclose(x).scaleB(-halvings));
        for (int k = 0; k < halvings; k++) {
            power = power.sqr();
        }
        return power;
    }

    /** The interval has a positive member. */
    static BigInterval log(BigInterval x) {
        Digits digits = x.digits();
        if (x.isSingleton()) {
            return digits.round(log(x.lower(), digits));
        }
        return digits.enclose(
                x.lower().signum() > 0 ? log(x.lower(), digits).lower() : Decimals.NEGATIVE_INFINITY,
                Decimals.isFinite(x.upper()) ? log(x.upper(), digits).upper() : Decimals.INFINITY);
    }

    /** {@code log(x) = 2^(k+1) atanh((m - 1) / (m + 1))}, where {@code m} is the {@code 2^k}-th root of {@code x}. */
    private static BigInterval log(Apfloat x, Digits digits) {
        Digits working = digits.plus(GUARD);
        var root = new BigInterval(working, x, x);
        int roots = 0;
        for (; Math.abs(root.log2Magnitude()) > 0.125; roots++) {
            root = root.sqrt();
        }
        BigInterval z = root.sub(working.one()).div(root.add(working.one()));
        return z.mul(Series.ATANH.at(z.sqr())).scaleB(roots + 1);
    }
}
