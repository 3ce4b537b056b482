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
     * <p>Either all of {@code Ad} decays below 1e-200000, the model grows past 1e200000, or the bounds over the
     * intervals of {@code A} overflow.
     *
     * <p>Or the norm of {@code A dt}, after balancing, is so far above 1e19 that the squares would take more than a
     * fixed amount of work. A plant of two states may swing at 1e300 or decay at 1e1000; a larger one meets the limit
     * sooner.
     *
     * <p>Or the precision has reached its limit: 1,000 digits more than were asked, plus four times those of the norm
     * of {@code A dt}, and never more than 10,000.
     *
     * @param reason why, and what to try, for a person to read
     */
    record NotReached(String reason) implements Discretization {}

    /**
     * Discretises every plant {@code x' = A x + B u} between the given matrices, for an input held during {@code dt}.
     *
     * <p>If the minima equal the maxima, every width is at most three quarters of {@code 10^-digits} times the largest
     * absolute entry of its exact matrix; the rest is left for printing. Precision rises as needed, which past binary64
     * takes apfloat. Otherwise the parameters are split, within a fixed amount of work, until the bounds are near the
     * hull of all plants' models.
     *
     * <p>That means within about 0.1 % at each end, and the work suffices for a few parameters in a small plant. With
     * many parameters or dozens of states the bounds still hold, but can be far wider than the hull.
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
