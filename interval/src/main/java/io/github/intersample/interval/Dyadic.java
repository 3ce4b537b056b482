package io.github.intersample.interval;

import java.math.BigInteger;

/** The exact number {@code significand * 2^exponent}, for results that the hardware cannot round in one step. */
record Dyadic(BigInteger significand, long exponent) {
    private static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    /** Returns exactly this finite double. */
    static Dyadic of(double value) {
        long magnitude = Rounding.significand(value);
        return new Dyadic(BigInteger.valueOf(value < 0 ? -magnitude : magnitude), Rounding.unit(value));
    }

    /** Returns a number that lies between the same two doubles as the quotient by a positive divisor, or equals it. */
    static Dyadic nearQuotient(BigInteger dividend, BigInteger divisor) {
        if (divisor.bitCount() == 1) {
            return new Dyadic(dividend, -divisor.getLowestSetBit());
        }
        // The quotient has more than 53 bits, and one more bit records a remainder.
        int shift = 56 - dividend.bitLength() + divisor.bitLength();
        BigInteger[] division = shift >= 0
                ? dividend.shiftLeft(shift).divideAndRemainder(divisor)
                : dividend.divideAndRemainder(divisor.shiftLeft(-shift));
        return new Dyadic(division[0].shiftLeft(1).add(BigInteger.valueOf(division[1].signum())), -shift - 1L);
    }

    /** Rounds {@code a b + c} up, for {@code c} above negative infinity. Zero times infinity is zero. */
    static double fmaUp(double a, double b, double c) {
        if (a == 0 || b == 0 || Double.isInfinite(c)) {
            return c;
        }
        return Double.isFinite(a) && Double.isFinite(b)
                ? of(a).mul(of(b)).add(of(c)).toDoubleUp()
                : a * b;
    }

    /**
     * Returns the tightest enclosure of {@code base^n} for a finite positive base.
     *
     * <p>The power is computed rounded down and rounded up, at 128 bits and then twice as many, until both lie between
     * the same doubles.
     */
    static Interval pown(double base, int n) {
        // A result that is a double is found exactly. Any other is told from its neighbours at some length.
        for (int bits = 128; ; bits *= 2) {
            Dyadic low = of(base).power(n, bits, false);
            Dyadic high = of(base).power(n, bits, true);
            if (low.toDoubleDown() == high.toDoubleDown() && low.toDoubleUp() == high.toDoubleUp()) {
                return Interval.of(low.toDoubleDown(), high.toDoubleUp());
            }
        }
    }

    private Dyadic power(int n, int bits, boolean up) {
        Dyadic square = n < 0 ? reciprocal(bits, up) : this;
        Dyadic power = ONE;
        for (long rest = Math.abs((long) n); rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                power = power.mul(square).shortened(bits, up);
            }
            square = square.mul(square).shortened(bits, up);
        }
        return power;
    }

    private Dyadic reciprocal(int bits, boolean up) {
        BigInteger[] division = BigInteger.ONE.shiftLeft(bits).divideAndRemainder(significand);
        boolean step = up && division[1].signum() != 0;
        return new Dyadic(step ? division[0].add(BigInteger.ONE) : division[0], -exponent - bits);
    }

    private Dyadic shortened(int bits, boolean up) {
        int dropped = significand.bitLength() - bits;
        return dropped <= 0 ? this : new Dyadic(inUnits(dropped, up), exponent + dropped);
    }

    /** Divides the significand by {@code 2^shift} and rounds to an integer. */
    private BigInteger inUnits(int shift, boolean up) {
        return up ? significand.negate().shiftRight(shift).negate() : significand.shiftRight(shift);
    }

    int signum() {
        return significand.signum();
    }

    Dyadic add(Dyadic other) {
        if (exponent < other.exponent) {
            return other.add(this);
        }
        BigInteger aligned = significand.shiftLeft(Math.toIntExact(exponent - other.exponent));
        return new Dyadic(aligned.add(other.significand), other.exponent);
    }

    Dyadic mul(Dyadic other) {
        return new Dyadic(significand.multiply(other.significand), exponent + other.exponent);
    }

    Dyadic scaleB(int power) {
        return new Dyadic(significand, exponent + power);
    }

    double toDoubleDown() {
        return 0.0 - new Dyadic(significand.negate(), exponent).toDoubleUp();
    }

    double toDoubleUp() {
        if (signum() == 0) {
            return 0;
        }
        long top = exponent + significand.abs().bitLength();
        if (top > 1024) {
            return signum() > 0 ? Double.POSITIVE_INFINITY : -Double.MAX_VALUE;
        }
        if (top <= -1074) {
            return signum() > 0 ? Double.MIN_VALUE : 0;
        }
        int unit = (int) Math.max(top - 53, -1074);
        return Math.scalb((double) inUnits((int) (unit - exponent), true).longValueExact(), unit);
    }
}
