package io.github.intersample.interval;

import java.math.BigInteger;

/**
 * The ball {@code (hi + lo ± rad) 2^exponent}, good to about 100 bits. It needs only the correctly rounded operations
 * of the hardware.
 *
 * <p>{@code hi} is the rounded {@code hi + lo}. Unless all three are zero, the larger of {@code |hi|} and {@code rad}
 * is from 1 to 2, and none lies strictly between 0 and {@link #LEAST}. So nothing overflows or underflows.
 *
 * <p>With {@code u = 2^-53}, {@code |lo| <= u |hi|}. Knuth's sum and Dekker's product give the leading errors exactly.
 * A sum then costs {@code u} times each of its two rounded sums of low parts. The other operations are charged
 * {@code 16 u^2} of their result, which covers these roundings, in units of {@code u^2}:
 *
 * <pre>
 * operation   roundings                                                     spread of the operands
 * product      8: lo lo' (1), two cross products (2), two sums (2 + 3)      (|a| + ra) rb + ra |b|
 * quotient q  12: the remainder (6), its division (3), by hi' alone (3)     (ra + |q| rb) / (|b| - rb)
 * root s       5: the remainder (1.5), its division (1.5), 2nd order (9/8)  ra / s
 * </pre>
 */
record DoubleDouble(double hi, double lo, double rad, int exponent) implements Approximation<DoubleDouble> {
    private static final int RANGE = 400;
    private static final double LEAST = 0x1p-400;

    /** Pays for the roundings within a radius, and for {@code lo} being left out of a magnitude. */
    private static final double INFLATION = 1 + 0x1p-48;

    private static final DoubleDouble ZERO = new DoubleDouble(0, 0, 0, 0);

    /** Returns exactly this finite double. */
    static DoubleDouble of(double value) {
        return Math.abs(value) < 0x1p-500 ? normal(value * 0x1p600, 0, 0, -600) : normal(value * 0x1p-9, 0, 0, 9);
    }

    /** Encloses {@code (whole ± 2^errorBits) 2^exponent}. */
    static DoubleDouble of(BigInteger whole, int errorBits, int exponent) {
        int dropped = Math.max(errorBits, whole.bitLength() - 104);
        BigInteger kept = whole.shiftRight(dropped);
        double high = (double) kept.shiftRight(52).longValueExact() * 0x1p52;
        return normal(high, (double) (kept.longValue() & ((1L << 52) - 1)), 2, exponent + dropped);
    }

    /** Takes any two summands, and a radius that may have been rounded down a few times. */
    private static DoubleDouble normal(double a, double b, double radius, int exponent) {
        double sum = a + b;
        double size = Math.max(Math.abs(sum), radius * INFLATION);
        if (size == 0) {
            return ZERO;
        }
        int shift = Math.getExponent(size);
        double scale = powerOfTwo(-shift);
        double hi = sum * scale;
        double lo = sumError(a, b, sum) * scale;
        double rad = radius * INFLATION * scale;
        if (isDust(hi) || isDust(lo) || isDust(rad)) {
            rad = Math.nextUp(rad + 2 * LEAST);
            hi = isDust(hi) ? 0 : hi;
            lo = isDust(lo) ? 0 : lo;
        }
        return new DoubleDouble(hi, lo, rad, exponent + shift);
    }

    private static boolean isDust(double x) {
        return x != 0 && Math.abs(x) < LEAST;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((exponent + 1023L) << 52);
    }

    /** Knuth's exact error of a rounded sum. */
    private static double sumError(double a, double b, double sum) {
        double partOfB = sum - a;
        return (a - (sum - partOfB)) + (b - partOfB);
    }

    /** Dekker's exact error of a rounded product. */
    private static double productError(double a, double b, double product) {
        double a1 = upperHalf(a);
        double b1 = upperHalf(b);
        return (((a1 * b1 - product) + a1 * (b - b1)) + (a - a1) * b1) + (a - a1) * (b - b1);
    }

    private static double upperHalf(double x) {
        double spread = x * (0x1p27 + 1);
        return spread - (spread - x);
    }

    private boolean isZero() {
        return hi == 0 && rad == 0;
    }

    /** Rounds outward, through underflow and overflow. */
    Interval toInterval() {
        return Interval.of(Rounding.addDown(hi, Rounding.subDown(lo, rad)), Rounding.addUp(hi, Rounding.addUp(lo, rad)))
                .scaleB(exponent);
    }

    @Override
    public DoubleDouble add(DoubleDouble other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (exponent < other.exponent) {
            return other.add(this);
        }
        if (exponent - other.exponent > RANGE) {
            return normal(hi, lo, rad + 4 * LEAST, exponent);
        }
        double scale = powerOfTwo(other.exponent - exponent);
        double sum = hi + other.hi * scale;
        double lows = lo + other.lo * scale;
        double rest = sumError(hi, other.hi * scale, sum) + lows;
        return normal(sum, rest, rad + other.rad * scale + 0x1p-53 * (Math.abs(lows) + Math.abs(rest)), exponent);
    }

    @Override
    public DoubleDouble mul(DoubleDouble other) {
        double product = hi * other.hi;
        double rest = productError(hi, other.hi, product) + (hi * other.lo + lo * other.hi);
        double spread = (Math.abs(hi) + rad) * other.rad + rad * Math.abs(other.hi);
        return normal(product, rest, spread + 0x1p-102 * Math.abs(product), exponent + other.exponent);
    }

    @Override
    public DoubleDouble div(DoubleDouble other) {
        other.requireClearOfZero();
        double quotient = hi / other.hi;
        double product = quotient * other.hi;
        double remainder = (((hi - product) - productError(quotient, other.hi, product)) + lo) - quotient * other.lo;
        double spread = (rad + Math.abs(quotient) * other.rad) / (Math.abs(other.hi) - other.rad);
        return normal(
                quotient, remainder / other.hi, spread + 0x1p-102 * Math.abs(quotient), exponent - other.exponent);
    }

    @Override
    public DoubleDouble sqrt() {
        if (isZero()) {
            return this;
        }
        if (!isPositive()) {
            throw new IllegalStateException("no root of " + this);
        }
        double odd = 1 + (exponent & 1);
        double root = Math.sqrt(hi * odd);
        double square = root * root;
        double remainder = ((hi * odd - square) - productError(root, root, square)) + lo * odd;
        return normal(root, remainder / (2 * root), rad * odd / root + 0x1p-102 * root, exponent >> 1);
    }

    private void requireClearOfZero() {
        if (!(Math.abs(hi) > 2 * rad)) {
            throw new IllegalStateException("no quotient by " + this);
        }
    }

    @Override
    public DoubleDouble neg() {
        return new DoubleDouble(-hi, -lo, rad, exponent);
    }

    @Override
    public DoubleDouble scaleB(int power) {
        return new DoubleDouble(hi, lo, rad, exponent + power);
    }

    @Override
    public DoubleDouble constant(long value) {
        return of((double) value);
    }

    @Override
    public DoubleDouble zeroToTwo() {
        return new DoubleDouble(1, 0, 1, 0);
    }

    @Override
    public DoubleDouble halfPi() {
        return QuarterTurns.HALF_PI;
    }

    @Override
    public boolean isPositive() {
        return hi > 2 * rad;
    }

    @Override
    public double log2Magnitude() {
        return isZero() ? Double.NEGATIVE_INFINITY : exponent + (Math.abs(hi) + rad - 1);
    }

    @Override
    public int bits() {
        return 96;
    }

    @Override
    public int saturation() {
        return 1024;
    }
}
