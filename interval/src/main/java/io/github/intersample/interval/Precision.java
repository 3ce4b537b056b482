package io.github.intersample.interval;

import io.github.intersample.interval.internal.Libraries;

/**
 * A number format and the factory of its intervals.
 *
 * @param <I> the interval type
 */
public sealed interface Precision<I extends Enclosure<I>> permits Binary64, Digits {
    /** The most digits that {@link #digits} accepts. Up to here apfloat keeps every number in memory. */
    int MAX_DIGITS = 10_000;

    /** Returns the format of {@link Interval}. */
    static Precision<Interval> binary64() {
        return Binary64.INSTANCE;
    }

    /**
     * Returns the format of {@link BigInterval} with so many significant decimal digits.
     *
     * @throws IllegalArgumentException if that is not from 2 to {@link #MAX_DIGITS}
     * @throws UnsupportedOperationException if apfloat is missing
     */
    static Precision<BigInterval> digits(int digits) {
        if (digits < 2 || digits > MAX_DIGITS) {
            throw new IllegalArgumentException("the number of digits must be from 2 to 10,000, not " + digits);
        }
        if (!isHighPrecisionAvailable()) {
            throw new UnsupportedOperationException("high precision needs org.apfloat:apfloat:1.14.0 on the class path,"
                    + " or on the module path with --add-modules org.apfloat");
        }
        ApfloatStartup.await();
        return new Digits(digits);
    }

    /** Tells whether apfloat, which {@link #digits} needs, is present. */
    static boolean isHighPrecisionAvailable() {
        return Libraries.has(Precision.class, "org.apfloat.Apfloat");
    }

    /** Returns a number of bits {@code p} such that rounding moves a value by at most {@code 2^(1-p)} of itself, short of underflow and overflow. */
    int bits();

    /** Encloses an exact number as tightly as the format allows. */
    I enclose(Rational value);

    /** Encloses exactly this finite double, not the decimal that it prints as. */
    I enclose(double value);

    /** Encloses an interval of any precision as tightly as this one allows. */
    I enclose(Enclosure<?> x);

    /**
     * Encloses the reals within an exact radius of an exact midpoint as tightly as the format allows.
     *
     * @throws IllegalArgumentException if the radius is negative
     */
    default I ofMidRad(Rational mid, Rational rad) {
        if (rad.signum() < 0) {
            throw new IllegalArgumentException("a radius cannot be " + rad);
        }
        return enclose(mid.sub(rad)).convexHull(enclose(mid.add(rad)));
    }

    /** Encloses pi. */
    default I pi() {
        return PointValues.of(one()).pi();
    }

    /** Encloses Euler's number. */
    default I e() {
        return PointValues.of(one()).exp(one());
    }

    /** Returns the point 0. */
    I zero();

    /** Returns the point 1. */
    I one();

    /** Returns the whole real line. */
    I entire();

    /** Returns the set without members. */
    I empty();

    /**
     * Encloses what the text means exactly, as tightly as the format allows. It is a number as {@link Rational#parse}
     * reads it, or a literal of IEEE 1788.1 in either case: {@code [0.1, 1/3]}, {@code [2]}, {@code [1, inf]},
     * {@code [1,]}, {@code [empty]}, {@code [entire]}, {@code 3.56?1}. At high precision a number may be as long and as
     * large as any that an interval prints.
     *
     * <p>A half line may also be written {@code [-infinity, 2]}, the empty set {@code []} and the whole line
     * {@code [,]}. In {@code 3.56?2} the radius counts last places: half of one if it is left out, and unbounded for
     * {@code ??}. A {@code u} or {@code d} keeps the upper or lower half, and an exponent may follow, as in
     * {@code 3.56?2de3}.
     *
     * <p>A number is limited to 2,000 characters and a decimal exponent within 5,000; at high precision to 20,100 and
     * 250,000. Ends are compared exactly, so they may not be out of order even by less than an ulp.
     *
     * @throws NumberFormatException if the text is none of these, or its ends are out of order
     */
    default I parse(String text) {
        return IntervalLiteral.parse(text, this);
    }
}
