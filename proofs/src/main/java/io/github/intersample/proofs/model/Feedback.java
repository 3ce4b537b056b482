package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import java.util.List;

/**
 * A controller of either form, and the signals that it sees.
 *
 * @param law maps {@code (x, q, r, noise)} at a sample to the new input, followed by the next {@code q}
 * @param start the first {@code q}
 * @param delay the time from a sample until its input takes effect
 * @param constantReference whether one {@code r} holds for all time
 */
public record Feedback(
        ParametricMatrix law,
        List<Rational> start,
        Rational delay,
        Region reference,
        boolean constantReference,
        Region noise) {

    public Feedback with(ParametricMatrix otherLaw) {
        return new Feedback(otherLaw, start, delay, reference, constantReference, noise);
    }
}
