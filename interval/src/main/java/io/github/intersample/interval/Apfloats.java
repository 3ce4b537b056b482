package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apfloat.Apfloat;

/**
 * Exact decimals as apfloat holds them: always in radix 10 and at infinite precision, where its sums and products are
 * exact. Two values far beyond the finite range stand for the infinities, so that comparison needs no cases.
 */
final class Apfloats {
    /** Finite ends other than 0 lie between ten to the minus and ten to the plus this. */
    static final int MAX_EXPONENT = 200_000;

    static final Apfloat ZERO = parse("0");
    static final Apfloat ONE = parse("1");
    static final Apfloat LARGEST = parse("1e" + MAX_EXPONENT);
    static final Apfloat SMALLEST = parse("1e-" + MAX_EXPONENT);
    static final Apfloat INFINITY = parse("1e" + 10 * MAX_EXPONENT);
    static final Apfloat NEGATIVE_INFINITY = INFINITY.negate();

    /** Constants made on first use. Every rounding needs two, and apfloat would parse each from text. */
    private static final AtomicReferenceArray<Apfloat> POWERS_OF_TEN = new AtomicReferenceArray<>(4096);

    private Apfloats() {}

    private static Apfloat parse(String text) {
        return new Apfloat(text, Apfloat.INFINITE, 10);
    }

    static Apfloat of(long value) {
        return new Apfloat(value, Apfloat.INFINITE, 10);
    }

    /** Returns {@code significand * 10^exponent}. */
    static Apfloat of(BigInteger significand, long exponent) {
        return significand.bitLength() < 63
                ? shift(of(significand.longValue()), exponent)
                : parse(significand + "e" + exponent);
    }

    /** Returns exactly this finite double. */
    static Apfloat of(double value) {
        return of(new BigDecimal(value));
    }

    static Apfloat of(BigDecimal value) {
        return value.signum() == 0 ? ZERO : of(value.unscaledValue(), -value.scale());
    }

    static Apfloat tenTo(long exponent) {
        long index = exponent + POWERS_OF_TEN.length() / 2;
        if (index < 0 || index >= POWERS_OF_TEN.length()) {
            return parse("1e" + exponent);
        }
        Apfloat power = POWERS_OF_TEN.get((int) index);
        if (power == null) {
            power = parse("1e" + exponent);
            POWERS_OF_TEN.set((int) index, power);
        }
        return power;
    }

    /** Returns {@code x * 10^places}. */
    static Apfloat shift(Apfloat x, long places) {
        return places == 0 ? x : x.multiply(tenTo(places));
    }

    /** Returns the exact product, whatever its exponent. Zero times infinity is zero, as the ends of intervals need. */
    static Apfloat product(Apfloat a, Apfloat b) {
        return isFinite(a) && isFinite(b) ? a.multiply(b) : infinity(a.signum() * b.signum());
    }

    /** Returns the infinity of this sign, or zero. */
    static Apfloat infinity(int sign) {
        return sign == 0 ? ZERO : sign > 0 ? INFINITY : NEGATIVE_INFINITY;
    }

    static boolean isFinite(Apfloat x) {
        return x.scale() < 10 * MAX_EXPONENT;
    }

    static Apfloat abs(Apfloat x) {
        return x.signum() < 0 ? x.negate() : x;
    }

    static Apfloat min(Apfloat a, Apfloat b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    static Apfloat max(Apfloat a, Apfloat b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    static BigDecimal toBigDecimal(Apfloat x) {
        return new BigDecimal(x.toString());
    }

    static Apfloat toWhole(Apfloat x, RoundingMode mode) {
        if (x.signum() == 0 || x.size() <= x.scale()) {
            return x;
        }
        // Every number of one sign below a tenth rounds alike, and the smallest have 200,000 zeros.
        return of((x.scale() < 0 ? BigDecimal.valueOf(x.signum(), 1) : toBigDecimal(x)).setScale(0, mode));
    }

    /** Rounds to binary64 exactly; apfloat's own {@code doubleValue} is several places off. */
    static double toDoubleUp(Apfloat x) {
        if (x.signum() == 0 || x.scale() < -330) {
            return x.signum() > 0 ? Double.MIN_VALUE : 0;
        }
        if (x.scale() > 310) {
            return x.signum() > 0 || !isFinite(x) ? x.signum() * Double.POSITIVE_INFINITY : -Double.MAX_VALUE;
        }
        BigDecimal exact = toBigDecimal(x);
        BigDecimal fraction = exact.setScale(Math.max(exact.scale(), 0));
        return Dyadic.nearQuotient(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale()))
                .toDoubleUp();
    }

    /** Estimates the binary logarithm of the absolute value of a finite number other than 0. */
    static double log2(Apfloat x) {
        long places = 17 - x.scale();
        double leading = (double) Math.abs(shift(x, places).longValue());
        return (StrictMath.log10(leading) - places) / StrictMath.log10(2);
    }
}
