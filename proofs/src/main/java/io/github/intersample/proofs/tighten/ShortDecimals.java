package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Chooses the decimals of a result, and reads them as a solver will. */
final class ShortDecimals {
    /** Enough digits to tell all doubles apart. */
    private static final int DIGITS = 17;

    private static final Rational BEYOND_DOUBLES = Rational.ONE.scaleB(1024);

    private ShortDecimals() {}

    /** Rounds to the nearest double, with ties to even. */
    static double nearest(Rational value) {
        double down = value.toDoubleDown();
        double up = value.toDoubleUp();
        int side = value.sub(exact(down)).compareTo(exact(up).sub(value));
        return side < 0 || (side == 0 && (Double.doubleToLongBits(down) & 1) == 0) ? down : up;
    }

    private static Rational exact(double x) {
        return Double.isFinite(x) ? Rational.of(x) : BEYOND_DOUBLES.mul(Rational.of(Math.signum(x)));
    }

    /** Returns the value of the nearest double. */
    static Rational asDouble(Rational value) {
        return finite(nearest(value));
    }

    static Rational finite(double x) {
        if (!Double.isFinite(x)) {
            throw Halt.outOfRange();
        }
        return Rational.of(x);
    }

    /** Returns a decimal as it is, and rounds any other fraction. */
    static Rational of(Rational value, RoundingMode direction) {
        BigInteger denominator = value.denominator();
        return BigInteger.TEN
                                .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                                .signum()
                        == 0
                ? value
                : round(value, DIGITS, direction);
    }

    static Rational round(Rational value, int digits, RoundingMode direction) {
        return Rational.of(value.toBigDecimal(new MathContext(digits, direction)));
    }

    /** Returns a short decimal within about the tolerance of x, if a double can be that near. */
    static Rational near(double x, double tolerance) {
        BigDecimal value = finite(x).toBigDecimal(new MathContext(DIGITS));
        double places = Math.ceil(-StrictMath.log10(2 * tolerance));
        return Rational.of(
                places < value.scale() ? value.setScale((int) Math.max(-400, places), RoundingMode.HALF_EVEN) : value);
    }

    /**
     * Returns the limit itself if it is a decimal whose nearest double is not above it. Otherwise returns a short
     * decimal, not above the limit, whose nearest double is the last one below the limit.
     */
    static Rational below(Rational limit) {
        Rational decimal = of(limit, RoundingMode.FLOOR);
        if (asDouble(decimal).compareTo(limit) <= 0 && decimal.equals(limit)) {
            return limit;
        }
        Rational last = finite(limit.toDoubleDown());
        for (int digits = 1; ; digits++) {
            Rational candidate = round(last, digits, RoundingMode.FLOOR);
            if (nearest(candidate) == limit.toDoubleDown()) {
                return candidate;
            }
        }
    }
}
