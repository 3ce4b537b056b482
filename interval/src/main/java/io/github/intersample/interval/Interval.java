package io.github.intersample.interval;

import static io.github.intersample.interval.Rounding.addDown;
import static io.github.intersample.interval.Rounding.addUp;
import static io.github.intersample.interval.Rounding.divDown;
import static io.github.intersample.interval.Rounding.divUp;
import static io.github.intersample.interval.Rounding.mulDown;
import static io.github.intersample.interval.Rounding.mulUp;
import static io.github.intersample.interval.Rounding.subDown;
import static io.github.intersample.interval.Rounding.subUp;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A closed set of real numbers between two doubles: a bare interval of IEEE 1788.1, possibly empty or unbounded. An
 * infinite end is a missing bound, never a member. A zero end is always {@code +0.0}.
 *
 * <p>The ends of {@link #pow} and of the exponential, logarithmic, trigonometric and hyperbolic functions are at most
 * one double outside the tightest, and are monotone under inclusion to within that. Every other operation is tightest,
 * so an exact result stays a point. All give the same result on every platform.
 *
 * <p>Members outside an operation's domain are left out without a trace. {@link DecoratedInterval} keeps one.
 */
public final class Interval implements Enclosure<Interval> {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double LOG_TWO = StrictMath.log(2);

    /** The set without members. */
    public static final Interval EMPTY = new Interval(INFINITY, -INFINITY);

    /** The whole real line. */
    public static final Interval ENTIRE = new Interval(-INFINITY, INFINITY);

    /** The point 0. */
    public static final Interval ZERO = new Interval(0, 0);

    /** The point 1. */
    public static final Interval ONE = new Interval(1, 1);

    private final double lo;
    private final double hi;

    private Interval(double lo, double hi) {
        this.lo = lo + 0.0;
        this.hi = hi + 0.0;
    }

    /**
     * Returns the reals between exactly these doubles.
     *
     * @throws IllegalArgumentException if there is none, or an end is NaN
     */
    public static Interval of(double lo, double hi) {
        if (!(lo <= hi && lo < INFINITY && hi > -INFINITY)) {
            throw new IllegalArgumentException("no real number lies from " + lo + " to " + hi);
        }
        return new Interval(lo, hi);
    }

    /** Returns the tightest interval around an exact number. */
    public static Interval of(Rational value) {
        return value.enclosure();
    }

    /**
     * Returns exactly this double. {@code point(0.1)} does not hold one tenth; {@code parse("0.1")} does.
     *
     * @throws IllegalArgumentException if it is NaN or infinite
     */
    public static Interval point(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a finite number");
        }
        return new Interval(value, value);
    }

    /**
     * Returns the tightest interval around the reals within exactly this radius of exactly this midpoint.
     *
     * @throws IllegalArgumentException if the midpoint is not finite, or the radius is negative or NaN
     */
    public static Interval ofMidRad(double mid, double rad) {
        if (!(rad >= 0)) {
            throw new IllegalArgumentException("a radius cannot be " + rad);
        }
        return point(mid).add(new Interval(-rad, rad));
    }

    /**
     * Reads what {@link #toBytes} writes.
     *
     * @throws IllegalArgumentException unless these are 16 bytes that encode an interval
     */
    public static Interval fromBytes(byte[] bytes, ByteOrder order) {
        if (bytes.length != 16) {
            throw new IllegalArgumentException("an interval has 16 bytes, not " + bytes.length);
        }
        ByteBuffer ends = ByteBuffer.wrap(bytes).order(order);
        double lo = ends.getDouble();
        double hi = ends.getDouble();
        return lo == INFINITY && hi == -INFINITY ? EMPTY : of(lo, hi);
    }

    /**
     * Returns the tightest interval around what the text means exactly, as {@link Precision#parse} reads it.
     *
     * @throws NumberFormatException if the text is no interval
     */
    public static Interval parse(String text) {
        return Binary64.INSTANCE.parse(text);
    }

    @Override
    public Precision<Interval> precision() {
        return Binary64.INSTANCE;
    }

    @Override
    public Interval add(Interval other) {
        return eitherEmpty(other) ? EMPTY : new Interval(addDown(lo, other.lo), addUp(hi, other.hi));
    }

    @Override
    public Interval sub(Interval other) {
        return eitherEmpty(other) ? EMPTY : new Interval(subDown(lo, other.hi), subUp(hi, other.lo));
    }

    // [a, b] [c, d]   c >= 0      d <= 0      c < 0 < d
    // a >= 0          [ac, bd]    [bc, ad]    [bc, bd]
    // b <= 0          [ad, bc]    [bd, ac]    [ad, ac]
    // a < 0 < b       [ad, bd]    [bc, ac]    [min(ad, bc), max(ac, bd)]
    @Override
    public Interval mul(Interval other) {
        if (eitherEmpty(other)) {
            return EMPTY;
        }
        double c = other.lo;
        double d = other.hi;
        double lower;
        double upper;
        if (lo >= 0) {
            lower = mulDown(c >= 0 ? lo : hi, c);
            upper = mulUp(d <= 0 ? lo : hi, d);
        } else if (hi <= 0) {
            lower = mulDown(d <= 0 ? hi : lo, d);
            upper = mulUp(c >= 0 ? hi : lo, c);
        } else {
            lower = Math.min(mulDown(lo, d), mulDown(hi, c));
            upper = Math.max(mulUp(lo, c), mulUp(hi, d));
        }
        return new Interval(lower, upper);
    }

    @Override
    public Interval div(Interval other) {
        double c = other.lo;
        double d = other.hi;
        if (eitherEmpty(other) || (c == 0 && d == 0)) {
            return EMPTY;
        }
        if (d <= 0) {
            return neg().div(other.neg());
        }
        if (c < 0) {
            return lo == 0 && hi == 0 ? ZERO : ENTIRE;
        }
        // Where c is +0.0, dividing by it gives the infinity of the right sign.
        return new Interval(divDown(lo, lo >= 0 ? d : c), divUp(hi, hi <= 0 ? d : c));
    }

    /** Encloses {@code this * factor + addend} with one rounding an end. It is slower than two operations. */
    public Interval fma(Interval factor, Interval addend) {
        return eitherEmpty(factor) || addend.isEmpty()
                ? EMPTY
                : new Interval(-neg().fmaUp(factor, -addend.lo), fmaUp(factor, addend.hi));
    }

    private double fmaUp(Interval factor, double addend) {
        return Math.max(
                Math.max(Dyadic.fmaUp(lo, factor.lo, addend), Dyadic.fmaUp(lo, factor.hi, addend)),
                Math.max(Dyadic.fmaUp(hi, factor.lo, addend), Dyadic.fmaUp(hi, factor.hi, addend)));
    }

    @Override
    public Interval neg() {
        return new Interval(-hi, -lo);
    }

    @Override
    public Interval sqr() {
        return isEmpty() ? EMPTY : new Interval(mulDown(mig(), mig()), mulUp(mag(), mag()));
    }

    @Override
    public Interval sqrt() {
        return hi < 0 ? EMPTY : new Interval(Rounding.sqrtDown(Math.max(lo, 0)), Rounding.sqrtUp(hi));
    }

    @Override
    public Interval pown(int exponent) {
        return Powers.pown(this, exponent, magnitudes -> Elementary.positivePower(magnitudes, exponent));
    }

    @Override
    public Interval scaleB(int exponent) {
        return new Interval(Rounding.scaleDown(lo, exponent), Rounding.scaleUp(hi, exponent));
    }

    @Override
    public Interval abs() {
        return isEmpty() ? EMPTY : new Interval(mig(), mag());
    }

    @Override
    public Interval min(Interval other) {
        return eitherEmpty(other) ? EMPTY : new Interval(Math.min(lo, other.lo), Math.min(hi, other.hi));
    }

    @Override
    public Interval max(Interval other) {
        return eitherEmpty(other) ? EMPTY : new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
    }

    @Override
    public Interval exp() {
        return isEmpty() ? EMPTY : Elementary.exp(this);
    }

    @Override
    public Interval log() {
        return Elementary.log(this);
    }

    @Override
    public Interval sin() {
        return isEmpty() ? EMPTY : Elementary.sin(this);
    }

    @Override
    public Interval cos() {
        return isEmpty() ? EMPTY : Elementary.cos(this);
    }

    @Override
    public Interval tan() {
        return isEmpty() ? EMPTY : Elementary.tan(this);
    }

    @Override
    public Interval atan() {
        return isEmpty() ? EMPTY : Elementary.atan(this);
    }

    @Override
    public Interval ceil() {
        return toWhole(Math::ceil);
    }

    @Override
    public Interval floor() {
        return toWhole(Math::floor);
    }

    @Override
    public Interval trunc() {
        return toWhole(x -> x < 0 ? Math.ceil(x) : Math.floor(x));
    }

    @Override
    public Interval roundTiesToEven() {
        return toWhole(Math::rint);
    }

    @Override
    public Interval roundTiesToAway() {
        return toWhole(x -> Math.abs(x - Math.rint(x)) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x));
    }

    private Interval toWhole(DoubleUnaryOperator rounding) {
        return new Interval(rounding.applyAsDouble(lo), rounding.applyAsDouble(hi));
    }

    @Override
    public Interval convexHull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    @Override
    public Interval intersection(Interval other) {
        return disjoint(other) ? EMPTY : new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
    }

    @Override
    public Interval infPoint() {
        return Double.isFinite(lo) ? new Interval(lo, lo) : ENTIRE;
    }

    @Override
    public Interval supPoint() {
        return Double.isFinite(hi) ? new Interval(hi, hi) : ENTIRE;
    }

    @Override
    public Interval midPoint() {
        return isEmpty() ? EMPTY : point(mid());
    }

    @Override
    public double inf() {
        return lo;
    }

    @Override
    public double sup() {
        return hi;
    }

    /**
     * Returns the double nearest to the midpoint, which is a member. The whole line gives 0, a half line the largest
     * double of its direction, and the empty set NaN.
     */
    public double mid() {
        if (!isCommonInterval()) {
            return isEmpty() ? Double.NaN : isEntire() ? 0 : Math.copySign(Double.MAX_VALUE, lo + hi);
        }
        double sum = lo + hi;
        return Double.isFinite(sum) ? sum / 2 + 0.0 : lo / 2 + hi / 2;
    }

    /** Returns the smallest double such that every member is within it of {@link #mid}; NaN for the empty set. */
    @Override
    public double rad() {
        double mid = mid();
        return Math.max(subUp(mid, lo), subUp(hi, mid));
    }

    @Override
    public double wid() {
        return isEmpty() ? Double.NaN : subUp(hi, lo);
    }

    @Override
    public double mag() {
        return isEmpty() ? Double.NaN : Math.max(-lo, hi);
    }

    @Override
    public double mig() {
        return isEmpty() ? Double.NaN : lo > 0 ? lo : hi < 0 ? -hi : 0;
    }

    @Override
    public Rational exactInf() {
        return exact(lo);
    }

    @Override
    public Rational exactSup() {
        return exact(hi);
    }

    private Rational exact(double end) {
        if (!Double.isFinite(end)) {
            throw new ArithmeticException(this + " has no finite end on that side");
        }
        return Rational.of(end);
    }

    @Override
    public double log2Magnitude() {
        return StrictMath.log(mag()) / LOG_TWO;
    }

    @Override
    public boolean isEmpty() {
        return lo > hi;
    }

    private boolean eitherEmpty(Interval other) {
        return isEmpty() || other.isEmpty();
    }

    @Override
    public boolean isEntire() {
        return lo == -INFINITY && hi == INFINITY;
    }

    @Override
    public boolean isSingleton() {
        return lo == hi;
    }

    @Override
    public boolean isCommonInterval() {
        return Double.isFinite(lo) && Double.isFinite(hi);
    }

    @Override
    public boolean contains(double value) {
        return lo <= value && value <= hi && Double.isFinite(value);
    }

    @Override
    public boolean subset(Interval other) {
        return other.lo <= lo && hi <= other.hi;
    }

    @Override
    public boolean interior(Interval other) {
        return isEmpty() || (endBelow(other.lo, lo) && endBelow(hi, other.hi));
    }

    @Override
    public boolean less(Interval other) {
        return lo <= other.lo && hi <= other.hi;
    }

    @Override
    public boolean strictLess(Interval other) {
        return endBelow(lo, other.lo) && endBelow(hi, other.hi);
    }

    private static boolean endBelow(double a, double b) {
        return a < b || (a == b && Double.isInfinite(a));
    }

    @Override
    public boolean precedes(Interval other) {
        return hi <= other.lo;
    }

    @Override
    public boolean strictPrecedes(Interval other) {
        return hi < other.lo || eitherEmpty(other);
    }

    /** Tells whether the other is an {@code Interval} with the same members. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval that && lo == that.lo && hi == that.hi;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(lo) + Double.hashCode(hi);
    }

    /** Returns a literal rounded outward to 17 digits. */
    @Override
    public String toString() {
        return toString(17);
    }

    @Override
    public String toString(int digits) {
        IntervalFormat.checkDigits(digits);
        return isEmpty() ? IntervalFormat.EMPTY : IntervalFormat.decimal(decimal(lo), decimal(hi), digits);
    }

    private static @Nullable BigDecimal decimal(double end) {
        return Double.isFinite(end) ? new BigDecimal(end) : null;
    }

    /** Returns a literal with hexadecimal ends, from which {@link #parse} restores this interval exactly. */
    public String toHexString() {
        return isEmpty() ? IntervalFormat.EMPTY : IntervalFormat.hexadecimal(lo, hi);
    }

    /**
     * Returns the interchange encoding of IEEE 1788.1: the lower and then the upper end as binary64. A lower zero is
     * {@code -0}, and the empty set runs from positive to negative infinity.
     */
    public byte[] toBytes(ByteOrder order) {
        return ByteBuffer.allocate(16)
                .order(order)
                .putDouble(lo == 0 ? -0.0 : lo)
                .putDouble(hi)
                .array();
    }
}
