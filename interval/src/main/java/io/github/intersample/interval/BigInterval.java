package io.github.intersample.interval;

import static io.github.intersample.interval.Apfloats.isFinite;
import static io.github.intersample.interval.Apfloats.product;
import static io.github.intersample.interval.DecimalRounding.DOWN;
import static io.github.intersample.interval.DecimalRounding.UP;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * A closed set of real numbers between two decimals of many digits, possibly empty or unbounded. Values come from
 * {@link Precision#digits}, and a result has the precision of the interval whose method is called.
 *
 * <p>Sums, products, quotients and square roots are tightest. The ends of {@link #scaleB}, the powers and the
 * elementary functions are at most one unit in the last place outside the tightest, and monotone to within that.
 * Magnitudes run from 1e-200000 to 1e200000: an end that leaves this range moves outward, to its edge, to zero or to
 * infinity.
 *
 * <p>On an interrupted thread, apfloat ends an operation with an unchecked exception.
 *
 * <p>At its default settings, which this library leaves alone, apfloat writes no file for such numbers and keeps no JVM
 * alive.
 */
public final class BigInterval implements Enclosure<BigInterval> {
    private final Digits digits;
    private final Apfloat lo;
    private final Apfloat hi;

    /** Takes ends as {@link Apfloats} holds them, without rounding. */
    BigInterval(Digits digits, Apfloat lo, Apfloat hi) {
        this.digits = digits;
        this.lo = lo;
        this.hi = hi;
    }

    private BigInterval with(Apfloat lower, Apfloat upper) {
        return new BigInterval(digits, lower, upper);
    }

    /** Returns the exact lower end. */
    Apfloat lower() {
        return lo;
    }

    /** Returns the exact upper end. */
    Apfloat upper() {
        return hi;
    }

    Digits digits() {
        return digits;
    }

    @Override
    public Precision<BigInterval> precision() {
        return digits;
    }

    @Override
    public BigInterval add(BigInterval other) {
        return eitherEmpty(other)
                ? digits.empty()
                : with(DOWN.add(lo, other.lo, digits.count()), UP.add(hi, other.hi, digits.count()));
    }

    @Override
    public BigInterval sub(BigInterval other) {
        return add(other.neg());
    }

    @Override
    public BigInterval mul(BigInterval other) {
        return eitherEmpty(other) ? digits.empty() : digits.round(exactProduct(other));
    }

    /** Multiplies intervals that are not empty by the sign table in {@link Interval}. The ends still need rounding. */
    BigInterval exactProduct(BigInterval other) {
        Apfloat c = other.lo;
        Apfloat d = other.hi;
        if (lo.signum() >= 0) {
            return with(product(c.signum() >= 0 ? lo : hi, c), product(d.signum() <= 0 ? lo : hi, d));
        }
        if (hi.signum() <= 0) {
            return with(product(d.signum() <= 0 ? hi : lo, d), product(c.signum() >= 0 ? hi : lo, c));
        }
        return with(Apfloats.min(product(lo, d), product(hi, c)), Apfloats.max(product(lo, c), product(hi, d)));
    }

    @Override
    public BigInterval div(BigInterval other) {
        if (eitherEmpty(other) || other.isZero()) {
            return digits.empty();
        }
        if (other.hi.signum() <= 0) {
            return neg().div(other.neg());
        }
        if (other.lo.signum() < 0) {
            return isZero() ? this : digits.entire();
        }
        return with(
                DOWN.div(lo, lo.signum() >= 0 ? other.hi : other.lo, digits.count()),
                UP.div(hi, hi.signum() <= 0 ? other.hi : other.lo, digits.count()));
    }

    @Override
    public BigInterval neg() {
        return with(hi.negate(), lo.negate());
    }

    @Override
    public BigInterval sqr() {
        BigInterval magnitudes = abs();
        return magnitudes.mul(magnitudes);
    }

    @Override
    public BigInterval sqrt() {
        return hi.signum() < 0
                ? digits.empty()
                : with(DOWN.sqrt(Apfloats.max(lo, Apfloats.ZERO), digits.count()), UP.sqrt(hi, digits.count()));
    }

    @Override
    public BigInterval pown(int exponent) {
        return digits.round(Powers.pown(this, exponent, base -> BigElementary.positivePower(base, exponent)));
    }

    @Override
    public BigInterval scaleB(int exponent) {
        return BigElementary.scaleB(this, exponent);
    }

    @Override
    public BigInterval abs() {
        if (lo.signum() >= 0) {
            return this;
        }
        return hi.signum() <= 0 ? neg() : with(Apfloats.ZERO, Apfloats.max(lo.negate(), hi));
    }

    @Override
    public BigInterval min(BigInterval other) {
        return eitherEmpty(other) ? digits.empty() : with(Apfloats.min(lo, other.lo), Apfloats.min(hi, other.hi));
    }

    @Override
    public BigInterval max(BigInterval other) {
        return eitherEmpty(other) ? digits.empty() : with(Apfloats.max(lo, other.lo), Apfloats.max(hi, other.hi));
    }

    @Override
    public BigInterval exp() {
        return new FunctionRanges<>(this).exp();
    }

    @Override
    public BigInterval log() {
        return new FunctionRanges<>(this).log();
    }

    /** Encloses the sine; from a magnitude of 1e6000 on, by {@code [-1, 1]}. */
    @Override
    public BigInterval sin() {
        return isEmpty() ? this : BigWave.range(this, 1);
    }

    /** Encloses the cosine; from a magnitude of 1e6000 on, by {@code [-1, 1]}. */
    @Override
    public BigInterval cos() {
        return isEmpty() ? this : BigWave.range(this, 0);
    }

    /** Encloses the tangent: by the whole line if a pole lies inside, and from a magnitude of 1e6000 on. */
    @Override
    public BigInterval tan() {
        return isEmpty() ? this : BigWave.tan(this);
    }

    @Override
    public BigInterval atan() {
        return new FunctionRanges<>(this).atan();
    }

    @Override
    public BigInterval ceil() {
        return toWhole(RoundingMode.CEILING);
    }

    @Override
    public BigInterval floor() {
        return toWhole(RoundingMode.FLOOR);
    }

    @Override
    public BigInterval trunc() {
        return toWhole(RoundingMode.DOWN);
    }

    @Override
    public BigInterval roundTiesToEven() {
        return toWhole(RoundingMode.HALF_EVEN);
    }

    @Override
    public BigInterval roundTiesToAway() {
        return toWhole(RoundingMode.HALF_UP);
    }

    private BigInterval toWhole(RoundingMode mode) {
        return with(Apfloats.toWhole(lo, mode), Apfloats.toWhole(hi, mode));
    }

    @Override
    public BigInterval convexHull(BigInterval other) {
        return with(Apfloats.min(lo, other.lo), Apfloats.max(hi, other.hi));
    }

    @Override
    public BigInterval intersection(BigInterval other) {
        return disjoint(other) ? digits.empty() : with(Apfloats.max(lo, other.lo), Apfloats.min(hi, other.hi));
    }

    @Override
    public BigInterval infPoint() {
        return isFinite(lo) ? with(lo, lo) : digits.entire();
    }

    @Override
    public BigInterval supPoint() {
        return isFinite(hi) ? with(hi, hi) : digits.entire();
    }

    @Override
    public BigInterval midPoint() {
        if (isEmpty() || isEntire()) {
            return isEmpty() ? this : digits.zero();
        }
        Apfloat half = Apfloats.shift(Apfloats.of(5), -1);
        Apfloat mid = isCommonInterval()
                ? DOWN.add(lo.multiply(half), hi.multiply(half), digits.count())
                : isFinite(lo) ? Apfloats.LARGEST : Apfloats.LARGEST.negate();
        Apfloat member = Apfloats.max(mid, lo);
        return with(member, member);
    }

    @Override
    public double inf() {
        return 0.0 - Apfloats.toDoubleUp(lo.negate());
    }

    @Override
    public double sup() {
        return Apfloats.toDoubleUp(hi);
    }

    @Override
    public Rational exactInf() {
        return exact(lo);
    }

    @Override
    public Rational exactSup() {
        return exact(hi);
    }

    private Rational exact(Apfloat end) {
        if (!isFinite(end)) {
            throw new ArithmeticException(this + " has no finite end on that side");
        }
        return Rational.of(Apfloats.toBigDecimal(end));
    }

    @Override
    public double log2Magnitude() {
        if (!isCommonInterval()) {
            return isEmpty() ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return isZero() ? Double.NEGATIVE_INFINITY : Apfloats.log2(abs().hi);
    }

    @Override
    public boolean isEmpty() {
        return lo.signum() > hi.signum();
    }

    private boolean eitherEmpty(BigInterval other) {
        return isEmpty() || other.isEmpty();
    }

    /** Tells whether 0 is the only member. */
    boolean isZero() {
        return lo.signum() == 0 && hi.signum() == 0;
    }

    @Override
    public boolean isEntire() {
        return !isEmpty() && !isFinite(lo) && !isFinite(hi);
    }

    @Override
    public boolean isSingleton() {
        return lo.compareTo(hi) == 0;
    }

    @Override
    public boolean isCommonInterval() {
        return isFinite(lo) && isFinite(hi);
    }

    @Override
    public boolean subset(BigInterval other) {
        return other.lo.compareTo(lo) <= 0 && hi.compareTo(other.hi) <= 0;
    }

    @Override
    public boolean interior(BigInterval other) {
        return isEmpty() || (endBelow(other.lo, lo) && endBelow(hi, other.hi));
    }

    @Override
    public boolean less(BigInterval other) {
        return lo.compareTo(other.lo) <= 0 && hi.compareTo(other.hi) <= 0;
    }

    @Override
    public boolean strictLess(BigInterval other) {
        return endBelow(lo, other.lo) && endBelow(hi, other.hi);
    }

    private static boolean endBelow(Apfloat a, Apfloat b) {
        return a.compareTo(b) < (isFinite(a) ? 0 : 1);
    }

    @Override
    public boolean precedes(BigInterval other) {
        return hi.compareTo(other.lo) <= 0;
    }

    @Override
    public boolean strictPrecedes(BigInterval other) {
        return hi.compareTo(other.lo) < 0 || eitherEmpty(other);
    }

    /** Tells whether the other is a {@code BigInterval} with the same members and the same precision. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof BigInterval that && digits.equals(that.digits) && subset(that) && that.subset(this);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns a literal with the exact ends. */
    @Override
    public String toString() {
        return toString(Integer.MAX_VALUE);
    }

    @Override
    public String toString(int digits) {
        IntervalFormat.checkDigits(digits);
        return isEmpty() ? IntervalFormat.EMPTY : IntervalFormat.decimal(decimal(lo), decimal(hi), digits);
    }

    private static @Nullable BigDecimal decimal(Apfloat end) {
        return isFinite(end) ? Apfloats.toBigDecimal(end) : null;
    }
}
