package io.github.intersample.interval;

import java.util.function.DoubleUnaryOperator;

/**
 * Ranges of powers and elementary functions over binary64 intervals that are not empty.
 *
 * <p>For {@code exp}, {@code log}, {@code sin}, {@code cos} and {@code atan}, {@link StrictMath} returns one of the two
 * doubles around the exact value, the same one on every platform, so one step outward encloses it. That is not true of
 * its {@code tan}, nor assumed of any other function.
 *
 * <p>That is the bound of 1 ulp in the specification of {@link Math}, as of JDK 25, which also makes those five
 * monotone wherever the exact function is. It allows 1.25 ulp for {@code tan}, 2 for {@code atan2} and 2.5 for the
 * hyperbolic functions, so these and all others come from {@link Formulas} on {@link DoubleDouble}s.
 */
final class Elementary {
    private static final Interval UNIT = Interval.of(-1, 1);
    private static final Interval POSITIVE = Interval.of(0, Double.POSITIVE_INFINITY);

    /** {@code Math.PI} is below pi. */
    private static final double HALF_PI_UP = Math.nextUp(Math.PI / 2);

    private Elementary() {}

    /** Encloses a power other than the zeroth of an interval without negative members. */
    static Interval positivePower(Interval x, int n) {
        if (x.isEmpty() || (n < 0 && x.sup() == 0)) {
            return Interval.EMPTY;
        }
        double least = n > 0 ? x.inf() : x.sup();
        double most = n > 0 ? x.sup() : x.inf();
        if (x.isSingleton() && least > 0) {
            return Dyadic.pown(least, n);
        }
        return Interval.of(endPower(least, n, false), endPower(most, n, true));
    }

    private static double endPower(double end, int n, boolean up) {
        if (end == 0 || Double.isInfinite(end)) {
            return n > 0 ? end : 1 / end;
        }
        Interval power = Dyadic.pown(end, n);
        return up ? power.sup() : power.inf();
    }

    static Interval exp(Interval x) {
        return increasing(StrictMath::exp, x, 0).intersection(POSITIVE);
    }

    static Interval log(Interval x) {
        return x.sup() <= 0 ? Interval.EMPTY : increasing(StrictMath::log, x.intersection(POSITIVE), 1);
    }

    static Interval atan(Interval x) {
        return increasing(StrictMath::atan, x, 0).intersection(Interval.of(-HALF_PI_UP, HALF_PI_UP));
    }

    static Interval sin(Interval x) {
        return wave(StrictMath::sin, x, 1);
    }

    static Interval cos(Interval x) {
        return wave(StrictMath::cos, x, 0);
    }

    static Interval tan(Interval x) {
        if (Quadrants.hasPole(quadrantsEntered(x))) {
            return Interval.ENTIRE;
        }
        return x.isSingleton() ? tanAt(x) : tanAt(x.infPoint()).convexHull(tanAt(x.supPoint()));
    }

    private static Interval tanAt(Interval point) {
        return PointValues.of(point).odd(point, 1, positive -> {
            QuarterTurns reduced = QuarterTurns.of(positive.inf());
            return Formulas.tan(reduced.turns(), reduced.rest()).toInterval();
        });
    }

    /** Encloses a wave that is 1 where the quadrant {@code peak} begins. */
    private static Interval wave(DoubleUnaryOperator f, Interval x, int peak) {
        if (!x.isCommonInterval()) {
            return UNIT;
        }
        int entered = quadrantsEntered(x);
        Interval ends = increasing(f, x.infPoint(), 0).convexHull(increasing(f, x.supPoint(), 0));
        return Interval.of(
                Quadrants.has(entered, peak + 2) ? -1 : Math.max(ends.inf(), -1),
                Quadrants.has(entered, peak) ? 1 : Math.min(ends.sup(), 1));
    }

    private static int quadrantsEntered(Interval x) {
        return x.isCommonInterval() ? Quadrants.entered(quadrant(x.inf()), quadrant(x.sup()), x.wid()) : Quadrants.ALL;
    }

    /** The signs are exact: no double but 0 is a multiple of pi/2, and near 0 the sine has the sign of its argument. */
    private static int quadrant(double x) {
        boolean sineNegative = Math.abs(x) < 1 ? x < 0 : StrictMath.sin(x) < 0;
        boolean cosineNegative = StrictMath.cos(x) < 0;
        return (sineNegative ? 2 : 0) + (sineNegative == cosineNegative ? 0 : 1);
    }

    /** Encloses a function that does not fall on {@code x}, and whose value at {@code exactAt} is 0 or 1. */
    private static Interval increasing(DoubleUnaryOperator f, Interval x, double exactAt) {
        double lo = f.applyAsDouble(x.inf());
        double hi = f.applyAsDouble(x.sup());
        return Interval.of(x.inf() == exactAt ? lo : Math.nextDown(lo), x.sup() == exactAt ? hi : Math.nextUp(hi));
    }
}
