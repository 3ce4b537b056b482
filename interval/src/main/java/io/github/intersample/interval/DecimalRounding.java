package io.github.intersample.interval;

import static io.github.intersample.interval.Apfloats.ZERO;
import static io.github.intersample.interval.Apfloats.isFinite;
import static io.github.intersample.interval.Apfloats.shift;
import static io.github.intersample.interval.Apfloats.tenTo;

import java.util.function.ToIntFunction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Operations on {@link Apfloats}, each rounded to the nearest number of so many digits on one side of the exact result.
 * Only apfloat's exact operations are trusted; its quotients and roots are guesses that a product confirms.
 */
enum DecimalRounding {
    DOWN,
    UP;

    /** Rounds an exact value; beyond the range of exponents it goes to the next number or infinity on this side. */
    Apfloat round(Apfloat x, int digits) {
        if (x.signum() == 0 || !isFinite(x)) {
            return x;
        }
        Apfloat limit;
        if (x.scale() <= -Apfloats.MAX_EXPONENT) {
            limit = isAwayFromZero(x) ? Apfloats.SMALLEST : ZERO;
        } else if (x.scale() > Apfloats.MAX_EXPONENT && Apfloats.abs(x).compareTo(Apfloats.LARGEST) > 0) {
            limit = isAwayFromZero(x) ? Apfloats.INFINITY : Apfloats.LARGEST;
        } else {
            return shorten(x, digits);
        }
        return x.signum() > 0 ? limit : limit.negate();
    }

    private boolean isAwayFromZero(Apfloat x) {
        return (x.signum() > 0) == (this == UP);
    }

    private Apfloat shorten(Apfloat x, int digits) {
        if (x.size() <= digits) {
            return x;
        }
        long places = digits - x.scale();
        Apfloat shifted = shift(x, places);
        // Asking for the precision turns apfloat's integer type, with its own arithmetic, back into a plain number.
        return shift((this == UP ? shifted.ceil() : shifted.floor()).precision(Apfloat.INFINITE), -places);
    }

    /** The operands are not infinities of opposite signs. */
    Apfloat add(Apfloat a, Apfloat b, int digits) {
        if (a.scale() < b.scale()) {
            return add(b, a, digits);
        }
        if (b.signum() == 0 || !isFinite(a)) {
            return round(a, digits);
        }
        if (a.scale() - b.scale() > digits) {
            // Both a and its rounded neighbours are multiples of 10^grid. Of anything smaller only the sign matters,
            // and adding it exactly could take 400,000 digits.
            long grid = a.scale() - Math.max(a.size(), digits + 1L);
            if (b.scale() <= grid) {
                return round(b.signum() > 0 ? a.add(tenTo(grid - 1)) : a.subtract(tenTo(grid - 1)), digits);
            }
        }
        return round(a.add(b), digits);
    }

    /** The divisor is not negative, and the operands are not both zero or both infinite. */
    Apfloat div(Apfloat a, Apfloat b, int digits) {
        if (a.signum() == 0 || !isFinite(b)) {
            return ZERO;
        }
        if (b.signum() == 0 || !isFinite(a)) {
            return Apfloats.infinity(a.signum());
        }
        Apfloat guess = a.precision(digits + 10L).divide(b.precision(digits + 10L));
        return settle(guess, quotient -> quotient.multiply(b).compareTo(a), digits);
    }

    /** The operand is not negative. */
    Apfloat sqrt(Apfloat a, int digits) {
        if (a.signum() == 0 || !isFinite(a)) {
            return a;
        }
        Apfloat guess = ApfloatMath.sqrt(a.precision(digits + 10L));
        return settle(guess, root -> root.multiply(root).compareTo(a), digits);
    }

    /** Steps from a guess to two neighbours around a result other than 0, given the exact sign of a number's excess. */
    Apfloat settle(Apfloat guess, ToIntFunction<Apfloat> excess, int digits) {
        Apfloat near = shorten(guess.precision(Apfloat.INFINITE), digits);
        int side = Integer.signum(excess.applyAsInt(near));
        for (int step = 0; side != 0; step++) {
            if (step == 4) {
                throw new IllegalStateException("apfloat's quotient or root is wrong; use its version 1.14.0");
            }
            Apfloat nudge = tenTo(near.scale() - digits - 1);
            Apfloat next = side > 0 ? DOWN.shorten(near.subtract(nudge), digits) : UP.shorten(near.add(nudge), digits);
            int nextSide = Integer.signum(excess.applyAsInt(next));
            if (nextSide == -side) {
                return round((side > 0) == (this == UP) ? near : next, digits);
            }
            near = next;
            side = nextSide;
        }
        return round(near, digits);
    }
}
