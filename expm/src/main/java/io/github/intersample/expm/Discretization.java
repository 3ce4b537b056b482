package io.github.intersample.expm;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;

/** The outcome of discretising an exact plant to a number of digits. */
public sealed interface Discretization {
    /**
     * Exact bounds, entry by entry, on {@code Ad = exp(A dt)} and on {@code Bd}, the integral of {@code exp(A t) B} from
     * 0 to {@code dt}.
     *
     * @param adMin the lower ends of {@code Ad}
     * @param adMax the upper ends of {@code Ad}
     * @param bdMin the lower ends of {@code Bd}
     * @param bdMax the upper ends of {@code Bd}
     */
    record Enclosed(RationalMatrix adMin, RationalMatrix adMax, RationalMatrix bdMin, RationalMatrix bdMax)
            implements Discretization {}

    /**
     * No enclosure of the promised width was found.
     *
     * @param reason why, and what to try, for a person to read
     */
    record NotReached(String reason) implements Discretization {}

    /**
     * Discretises every plant {@code x' = A x + B u} between the given matrices, for an input held during {@code dt}.
     *
     * <p>If the minima equal the maxima, every width is at most three quarters of {@code 10^-digits} times the largest absolute
     * entry of its exact matrix; the rest is left for printing. Precision rises as needed, which past binary64
     * takes apfloat. Otherwise the parameters are split, within a fixed amount of work, until the bounds are near the
     * hull of all plants' models.
     *
     * @throws IllegalArgumentException if the shapes do not fit, a minimum is above its maximum, or {@code digits} is not
     *     from 1 to 10,000
     */
    static Discretization toDigits(
            RationalMatrix aMin,
            RationalMatrix aMax,
            RationalMatrix bMin,
            RationalMatrix bMax,
            Rational dt,
            int digits) {
        if (digits < 1 || digits > RisingPrecision.MOST_DIGITS) {
            throw new IllegalArgumentException("the number of digits must be from 1 to 10,000, not " + digits);
        }
        return new RisingPrecision(aMin, aMax, bMin, bMax, dt, digits).run();
    }
}
