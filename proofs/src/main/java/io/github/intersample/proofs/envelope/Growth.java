package io.github.intersample.proofs.envelope;

/**
 * A bound on the state, which turns the defect of a row into its error. For every member of the plant, every varying
 * signal and every t in [0, 1], the solution from a start and any row r obey
 * {@code |r z(t)| <= exp(rate t) dot(weigh(|r|), gauge(start))}.
 */
interface Growth {
    /** A rate up to which a bound loses less than a digit. */
    double MODEST_RATE = 2;

    /** Returns a rate that is not negative. */
    double rate();

    /** Tells whether a better bound is not worth looking for. */
    default boolean serves() {
        return rate() <= MODEST_RATE;
    }

    /** Takes a start, in which a varying component stands for any signal up to its magnitude. */
    double[] gauge(Probe start);

    double[] weigh(double[] magnitudes);
}
