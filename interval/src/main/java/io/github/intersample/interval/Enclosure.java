package io.github.intersample.interval;

import java.util.List;

/**
 * A closed set of real numbers with outward-rounded operations: what the intervals of every precision have in common,
 * so that an algorithm is written once.
 *
 * <p>Every operation encloses its exact result for all members of its operands that lie in its domain. Names and the
 * treatment of empty and unbounded sets follow IEEE 1788.1.
 *
 * @param <I> the interval type itself
 */
public sealed interface Enclosure<I extends Enclosure<I>> permits Interval, BigInterval {
    /** Returns the precision that this interval's results are rounded to. */
    Precision<I> precision();

    /** Encloses the sum. */
    I add(I other);

    /** Encloses the difference. */
    I sub(I other);

    /** Encloses the product. */
    I mul(I other);

    /** Encloses the quotient over the divisors other than zero. */
    I div(I other);

    /** Encloses the reciprocal of the members other than zero. */
    default I recip() {
        return precision().one().div(self());
    }

    /** Returns the negation, exactly. */
    I neg();

    /** Encloses the square, which unlike {@code x.mul(x)} is never negative. */
    I sqr();

    /** Encloses the square root of the members that are not negative. */
    I sqrt();

    /** Encloses the integer power. */
    I pown(int exponent);

    /** Encloses the product with two to the given power. */
    I scaleB(int exponent);

    /** Returns the absolute values, exactly. */
    I abs();

    /** Returns the range of the smaller of two members, exactly. */
    I min(I other);

    /** Returns the range of the larger of two members, exactly. */
    I max(I other);

    /** Encloses the exponential. */
    I exp();

    /** Encloses the natural logarithm of the positive members. */
    I log();

    /** Encloses the sine. */
    I sin();

    /** Encloses the cosine. */
    I cos();

    /** Encloses the tangent: the whole line if a pole lies inside. */
    I tan();

    /** Encloses the arc tangent. */
    I atan();

    /** Encloses the power over the bases above zero, and over the base zero with exponents above zero. */
    default I pow(I exponent) {
        return new FunctionRanges<>(self()).pow(exponent);
    }

    /** Encloses two to the power of the members. */
    default I exp2() {
        return precision().enclose(2).pow(self());
    }

    /** Encloses ten to the power of the members. */
    default I exp10() {
        return precision().enclose(10).pow(self());
    }

    /** Encloses the binary logarithm of the positive members. */
    default I log2() {
        return new FunctionRanges<>(self()).log(2);
    }

    /** Encloses the decimal logarithm of the positive members. */
    default I log10() {
        return new FunctionRanges<>(self()).log(10);
    }

    /** Encloses the arc sine of the members from -1 to 1. */
    default I asin() {
        return new FunctionRanges<>(self()).asin();
    }

    /** Encloses the arc cosine of the members from -1 to 1. */
    default I acos() {
        return new FunctionRanges<>(self()).acos();
    }

    /** Encloses the angle, above -pi and up to pi, of the points {@code (x, this)} other than the origin. */
    default I atan2(I x) {
        return new FunctionRanges<>(self()).atan2(x);
    }

    /** Encloses the hyperbolic sine. */
    default I sinh() {
        return new FunctionRanges<>(self()).sinh();
    }

    /** Encloses the hyperbolic cosine. */
    default I cosh() {
        return new FunctionRanges<>(self()).cosh();
    }

    /** Encloses the hyperbolic tangent. */
    default I tanh() {
        return new FunctionRanges<>(self()).tanh();
    }

    /** Encloses the inverse hyperbolic sine. */
    default I asinh() {
        return new FunctionRanges<>(self()).asinh();
    }

    /** Encloses the inverse hyperbolic cosine of the members from 1 on. */
    default I acosh() {
        return new FunctionRanges<>(self()).acosh();
    }

    /** Encloses the inverse hyperbolic tangent of the members strictly between -1 and 1. */
    default I atanh() {
        return new FunctionRanges<>(self()).atanh();
    }

    /** Returns the hull of the signs, which are -1, 0 and 1. */
    default I sign() {
        return new FunctionRanges<>(self()).sign();
    }

    /** Returns the hull of the whole numbers that the members give when rounded up. */
    I ceil();

    /** Returns the hull of the whole numbers that the members give when rounded down. */
    I floor();

    /** Returns the hull of the whole numbers that the members give when rounded towards zero. */
    I trunc();

    /** Returns the hull of the whole numbers that the members give when rounded to the nearest, ties to even. */
    I roundTiesToEven();

    /** Returns the hull of the whole numbers that the members give when rounded to the nearest, ties away from zero. */
    I roundTiesToAway();

    /** Undoes a sum: encloses the {@code z} for which {@code other + z} is this interval. It is the whole line if there is
     * none, or if either is unbounded. */
    default I cancelMinus(I other) {
        return new FunctionRanges<>(self()).cancelMinus(other);
    }

    /** Undoes a difference: {@code cancelMinus(other.neg())}. */
    default I cancelPlus(I other) {
        return cancelMinus(other.neg());
    }

    /** Returns the smallest interval that holds both. */
    I convexHull(I other);

    /** Returns the common members. */
    I intersection(I other);

    /** Returns the lower end as a point, or the whole line if there is no finite lower end. */
    I infPoint();

    /** Returns the upper end as a point, or the whole line if there is no finite upper end. */
    I supPoint();

    /** Returns a finite member at or beside the midpoint as a point; the empty set gives itself. */
    I midPoint();

    /**
     * Returns the members up to {@link #midPoint} and those from it on. If no number of the format lies strictly inside,
     * one of the two is this interval.
     */
    default List<I> bisect() {
        I mid = midPoint();
        I all = precision().entire();
        return List.of(intersection(mid.min(all)), intersection(mid.max(all)));
    }

    /** Returns the width, rounded up at this precision, as a point; the whole line if it is not finite. */
    default I widPoint() {
        return supPoint().sub(infPoint()).supPoint();
    }

    /** Returns the width, rounded up to a double; NaN for the empty set. */
    default double wid() {
        return isEmpty() ? Double.NaN : widPoint().sup();
    }

    /** Returns a double such that every member is within it of {@link #midPoint}; NaN for the empty set. */
    default double rad() {
        return isEmpty() ? Double.NaN : sub(midPoint()).mag();
    }

    /** Returns the largest absolute value, rounded up to a double; NaN for the empty set. */
    default double mag() {
        return isEmpty() ? Double.NaN : abs().sup();
    }

    /** Returns the smallest absolute value, rounded down to a double; NaN for the empty set. */
    default double mig() {
        return isEmpty() ? Double.NaN : abs().inf();
    }

    /** Returns the largest double at or below every member. */
    double inf();

    /** Returns the smallest double at or above every member. */
    double sup();

    /**
     * Returns the lower end exactly.
     *
     * @throws ArithmeticException if it is not finite
     */
    Rational exactInf();

    /**
     * Returns the upper end exactly.
     *
     * @throws ArithmeticException if it is not finite
     */
    Rational exactSup();

    /**
     * Estimates the binary logarithm of the largest absolute value, for choosing and never for concluding. Zero gives
     * negative infinity and an unbounded interval positive infinity.
     */
    double log2Magnitude();

    /** Tells whether there is no member. */
    boolean isEmpty();

    /** Tells whether every real number is a member. */
    boolean isEntire();

    /** Tells whether there is exactly one member. */
    boolean isSingleton();

    /** Tells whether there are members and both ends are finite. */
    boolean isCommonInterval();

    /** Tells whether exactly this double is a member: IEEE 1788's {@code isMember}. No infinity or NaN is. */
    default boolean contains(double value) {
        return Double.isFinite(value) && contains(Rational.of(value));
    }

    /** Tells whether this exact number is a member. */
    default boolean contains(Rational value) {
        return !isEmpty()
                && (infPoint().isEntire() || exactInf().compareTo(value) <= 0)
                && (supPoint().isEntire() || value.compareTo(exactSup()) <= 0);
    }

    /** Tells whether every member is an inner point of the other interval. */
    boolean interior(I other);

    /** Tells whether neither end is above the other's. The empty set is so related only to itself. */
    boolean less(I other);

    /** As {@link #less}, but finite ends must differ. */
    boolean strictLess(I other);

    /** Tells whether every member is also one of the other interval. */
    boolean subset(I other);

    /** Tells whether every member is at most every member of the other. True if either is empty. */
    boolean precedes(I other);

    /** Tells whether every member is below every member of the other. True if either is empty. */
    boolean strictPrecedes(I other);

    /** Tells whether there is no common member. */
    default boolean disjoint(I other) {
        return strictPrecedes(other) || other.strictPrecedes(self());
    }

    /**
     * Returns a literal whose ends are rounded outward to so many significant digits.
     *
     * @throws IllegalArgumentException if that is less than 1
     */
    String toString(int digits);

    @SuppressWarnings("unchecked") // Each implementation is its own I.
    private I self() {
        return (I) this;
    }
}
