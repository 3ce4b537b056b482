package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Switching;
import java.util.List;

/**
 * A value that the quantity is proved to reach or exceed, and where.
 *
 * @param hold counted from 0
 * @param time the fraction of that hold
 * @param sample the start of a single hold; a loop finds its own when it is replayed
 * @param member the values of the parameters
 * @param switchings the worst disturbance of a single hold
 */
public record Attained(
        Rational value,
        long hold,
        Rational time,
        List<Rational> sample,
        List<Rational> member,
        List<Switching> switchings) {

    /** Makes one for the member at the centre of the parameters, at a time that no disturbance has reached. */
    public static Attained of(SignedConstraint constraint, Rational value, Rational time, List<Rational> sample) {
        return new Attained(
                value,
                0,
                time,
                sample,
                constraint.quantity().dynamics().parameters().centre(),
                List.of());
    }

    /** Returns what one member attains, as a value of the whole plant. */
    public Attained by(List<Rational> parameters) {
        return new Attained(value, hold, time, sample, parameters, switchings);
    }
}
