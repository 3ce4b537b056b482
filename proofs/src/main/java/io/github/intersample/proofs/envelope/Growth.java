package io.github.intersample.proofs.envelope;

/**
 * A bound on the state, which turns the defect of a row into its error. For every member of the plant, every varying
 * signal and every t in [0, 1], the solution from a start and any row r obey
 * {@code |r z(t)| <= exp(rate t) dot(weigh(|r|, 1), gauge(start))}.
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

    /**
     * Bounds the integral of the weights of a row r(s) that changes with time. Unless the weights are linear, those of its
     * integral are too small: the row may move from one component to the next just as the state does.
     *
     * @param areas the integrals of its magnitudes
     * @param crest the integral of some f with {@code |r(s)| <= f(s) areas}
     */
    double[] weigh(double[] areas, double crest);
}
