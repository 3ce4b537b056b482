package io.github.intersample.interval;

/**
 * A narrow enclosure of one real number, with more digits than the result that it is for. Every operation encloses its
 * exact result, so a formula over this type needs no error analysis to be true.
 */
interface Approximation<T extends Approximation<T>> {
    T add(T other);

    T mul(T other);

    /** The divisor is clear of zero. */
    T div(T other);

    T neg();

    /** The number is exactly zero, or positive and clear of it. */
    T sqrt();

    T scaleB(int exponent);

    /** Returns a whole number below {@code 2^53} at this precision. */
    T constant(long value);

    /** Encloses all of {@code [0, 2]}. */
    T zeroToTwo();

    T halfPi();

    /** Proves that the number is above zero. */
    boolean isPositive();

    /** Estimates the binary logarithm of the absolute value, to a tenth. */
    double log2Magnitude();

    /** Returns the bits to which a series is worth summing. */
    int bits();

    /** Returns a number whose exponential and that of its negative are beyond the range of the result's format. */
    int saturation();

    default T sub(T other) {
        return add(other.neg());
    }

    default T plus(long value) {
        return add(constant(value));
    }
}
