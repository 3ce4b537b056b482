package io.github.intersample.interval;

/**
 * A number format and the factory of its intervals.
 *
 * @param <I> the interval type
 */
public interface Precision<I extends Enclosure<I>> {
    /** Returns a number of bits {@code p} such that rounding moves a value by at most {@code 2^(1-p)} of itself. */
    int bits();

    /** Encloses an exact number as tightly as the format allows. */
    I enclose(Rational value);

    /** Encloses exactly this finite double, not the decimal that it prints as. */
    I enclose(double value);

    /** Returns the point 0. */
    I zero();

    /** Returns the point 1. */
    I one();

    /** Returns the whole real line. */
    I entire();
}
