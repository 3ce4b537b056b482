package io.github.intersample.interval;

import java.math.BigInteger;

/** A double as whole quarter turns, modulo 4, and a rest within about pi/4 of zero. */
record QuarterTurns(int turns, DoubleDouble rest) {
    /** The largest double leaves 256 of these bits to the rest. */
    private static final int BITS = 1280;

    private static final BigInteger UNITS = Pi.half(BigInteger.ONE.shiftLeft(BITS));

    static final DoubleDouble HALF_PI = DoubleDouble.of(UNITS, 1, -BITS);

    /** Takes a finite double that is not negative. */
    static QuarterTurns of(double x) {
        if (x < 0.75) {
            return new QuarterTurns(0, DoubleDouble.of(x));
        }
        BigInteger exact = BigInteger.valueOf(Rounding.significand(x)).shiftLeft(Rounding.unit(x) + BITS);
        BigInteger half = UNITS.shiftRight(1);
        BigInteger[] division = exact.add(half).divideAndRemainder(UNITS);
        return new QuarterTurns(
                division[0].intValue() & 3,
                DoubleDouble.of(division[1].subtract(half), division[0].bitLength() + 1, -BITS));
    }
}
