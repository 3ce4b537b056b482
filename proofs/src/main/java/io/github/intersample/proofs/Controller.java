package io.github.intersample.proofs;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A linear discrete-time controller. It does not saturate: bounds on its output are constraints to prove. */
public sealed interface Controller {
    /** Returns {@code u = -K (x + noise)}, with the sign of {@code lqr} and {@code place}. */
    static StateFeedback stateFeedback(RationalMatrix k) {
        return new StateFeedback(k, RationalMatrix.zero(k.rows(), 0));
    }

    /** Returns the state feedback of exactly these doubles. */
    static StateFeedback stateFeedback(double[][] k) {
        return stateFeedback(RationalMatrix.of(k));
    }

    /** Returns the discrete-time system that acts on the error of the plant's outputs, starting at rest. */
    static OutputFeedback outputFeedback(RationalMatrix a, RationalMatrix b, RationalMatrix c, RationalMatrix d) {
        return new OutputFeedback(a, b, c, d, Optional.empty(), Collections.nCopies(a.rows(), Rational.ZERO));
    }

    /** Returns {@code u = D e}, a gain on the error of the plant's outputs. */
    static OutputFeedback outputFeedback(RationalMatrix d) {
        return outputFeedback(
                RationalMatrix.zero(0, 0), RationalMatrix.zero(0, d.cols()), RationalMatrix.zero(d.rows(), 0), d);
    }

    /**
     * At each sample, {@code u = -K (x + noise) + N r}.
     *
     * @param k a row for each input and a column for each state
     * @param n a row for each input and a column for each reference, of which there may be none
     */
    record StateFeedback(RationalMatrix k, RationalMatrix n) implements Controller {
        /** Returns this controller with the given gain on the reference. */
        public StateFeedback withReferenceGain(RationalMatrix gain) {
            return new StateFeedback(k, gain);
        }
    }

    /**
     * At each sample, {@code e = r - (measures x + noise)} and {@code u = C q + D e}; then {@code q} becomes
     * {@code A q + B e}.
     *
     * @param a square, with a row for each of the controller's states
     * @param b a column for each measurement
     * @param c a row for each input of the plant
     * @param d a row for each input of the plant and a column for each measurement
     * @param measures a row for each measurement; if empty, the plant's C, whose D must then be zero
     * @param x0 the first {@code q}
     */
    record OutputFeedback(
            RationalMatrix a,
            RationalMatrix b,
            RationalMatrix c,
            RationalMatrix d,
            Optional<RationalMatrix> measures,
            List<Rational> x0)
            implements Controller {
        /** Makes a controller from a copy of the list. */
        public OutputFeedback {
            x0 = List.copyOf(x0);
        }

        /** Returns this controller with the given measurements of the plant's states. */
        public OutputFeedback withMeasures(RationalMatrix rows) {
            return new OutputFeedback(a, b, c, d, Optional.of(rows), x0);
        }

        /** Returns this controller with the given first state. */
        public OutputFeedback withX0(List<Rational> first) {
            return new OutputFeedback(a, b, c, d, measures, first);
        }
    }
}
