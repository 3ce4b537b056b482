package io.github.intersample.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a high-precision matrix: a {@link BigInterval}, or the same ends as {@link BigDecimal}s, which integer
 * products need. A conversion goes through text and costs more than any operation, so each form is made only when it is
 * asked for. Both are immutable, so a race only repeats the work.
 *
 * <p>Every operation gives exactly the ends that the interval's own would.
 */
final class DecimalEntry {
    /** A number of any allowed precision with a smaller scale than this is well inside the range of exponents. */
    private static final int SAFE_SCALE = Apfloats.MAX_EXPONENT / 2;

    /** Finite ends. */
    record Ends(BigDecimal lo, BigDecimal hi) {}

    private final Digits digits;
    private final boolean bounded;
    private @Nullable BigInterval interval;
    private @Nullable Ends ends;

    /** Takes an interval that is not empty. */
    DecimalEntry(BigInterval interval) {
        this.digits = interval.digits();
        this.bounded = interval.isCommonInterval();
        this.interval = interval;
    }

    /** Takes ends without rounding. */
    DecimalEntry(Digits digits, BigDecimal lo, BigDecimal hi) {
        this.digits = digits;
        this.bounded = true;
        this.ends = new Ends(lo, hi);
    }

    /** Rounds exact ends outward, to the digits and to the range of exponents. */
    static DecimalEntry enclose(Digits digits, BigDecimal lo, BigDecimal hi) {
        BigDecimal lower = lo.signum() == 0 ? BigDecimal.ZERO : lo.round(down(digits));
        BigDecimal upper = hi.signum() == 0 ? BigDecimal.ZERO : hi.round(up(digits));
        return Math.abs(lower.scale()) < SAFE_SCALE && Math.abs(upper.scale()) < SAFE_SCALE
                ? new DecimalEntry(digits, lower, upper)
                : new DecimalEntry(digits.enclose(Apfloats.of(lower), Apfloats.of(upper)));
    }

    static MathContext down(Digits digits) {
        return new MathContext(digits.count(), RoundingMode.FLOOR);
    }

    static MathContext up(Digits digits) {
        return new MathContext(digits.count(), RoundingMode.CEILING);
    }

    BigInterval interval() {
        BigInterval known = interval;
        if (known == null) {
            Ends exact = Objects.requireNonNull(ends);
            known = new BigInterval(digits, Apfloats.of(exact.lo), Apfloats.of(exact.hi));
            interval = known;
        }
        return known;
    }

    /** Returns the ends of an entry that is bounded. */
    Ends ends() {
        Ends known = ends;
        if (known == null) {
            BigInterval exact = Objects.requireNonNull(interval);
            known = new Ends(Apfloats.toBigDecimal(exact.lower()), Apfloats.toBigDecimal(exact.upper()));
            ends = known;
        }
        return known;
    }

    boolean isBounded() {
        return bounded;
    }

    boolean isZero() {
        Ends known = ends;
        return known == null ? interval().isZero() : known.lo.signum() == 0 && known.hi.signum() == 0;
    }

    DecimalEntry add(DecimalEntry other) {
        if (!bounded || !other.bounded) {
            return new DecimalEntry(interval().add(other.interval()));
        }
        Ends x = ends();
        Ends y = other.ends();
        // Rounding within the sum keeps it short when the summands are far apart.
        return enclose(digits, x.lo.add(y.lo, down(digits)), x.hi.add(y.hi, up(digits)));
    }

    DecimalEntry mul(DecimalEntry other) {
        if (!bounded || !other.bounded) {
            return new DecimalEntry(interval().mul(other.interval()));
        }
        BigDecimal a = ends().lo, b = ends().hi, c = other.ends().lo, d = other.ends().hi;
        // The sign table is that of Interval.mul.
        if (a.signum() >= 0) {
            return enclose(digits, (c.signum() >= 0 ? a : b).multiply(c), (d.signum() <= 0 ? a : b).multiply(d));
        }
        if (b.signum() <= 0) {
            return enclose(digits, (d.signum() <= 0 ? b : a).multiply(d), (c.signum() >= 0 ? b : a).multiply(c));
        }
        return enclose(digits, a.multiply(d).min(b.multiply(c)), a.multiply(c).max(b.multiply(d)));
    }
}
