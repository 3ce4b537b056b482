package io.github.intersample.interval;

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
