package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/**
 * The exact problem {@code x' = A x + B u + E w}, but for its start. An exact plant is one without parameters.
 *
 * @param parameters the ranges of the unknown constants
 * @param disturbance the range of {@code w}
 * @param holds how many holds are covered, or empty for all time
 */
public record Definition(
        Region parameters,
        ParametricMatrix a,
        ParametricMatrix b,
        ParametricMatrix e,
        Region disturbance,
        Rational dt,
        List<LinearConstraint> constraints,
        Optional<Feedback> feedback,
        OptionalLong holds) {

    public static Definition of(Defined model) {
        return model.definition();
    }

    public int states() {
        return a.rows();
    }

    public int inputs() {
        return b.cols();
    }

    /** Returns the number of states and inputs, with the controller's states. */
    public int size() {
        return states() + inputs() + feedback.map(f -> f.start().size()).orElse(0);
    }

    /** Returns the range of the reference if it is constant, and otherwise a box without sides. */
    public Region constantReference() {
        return feedback.filter(Feedback::constantReference)
                .map(Feedback::reference)
                .orElse(Region.NONE);
    }

    /** Returns the components of {@code (x, u)} that a constraint reads. */
    public BitSet constrained() {
        var read = new BitSet();
        constraints.forEach(constraint -> read.or(constraint.row().support()));
        return read;
    }

    /** Tells whether there is more to it than a single hold of a given input. */
    public boolean isLoop() {
        return feedback.isPresent() || !holds.equals(OptionalLong.of(1));
    }

    /** Returns the problem of one member, which has no parameters. */
    public Definition at(List<Rational> member) {
        UnaryOperator<ParametricMatrix> fix = m -> ParametricMatrix.of(m.at(member));
        return new Definition(
                Region.NONE,
                fix.apply(a),
                fix.apply(b),
                fix.apply(e),
                disturbance,
                dt,
                constraints.stream()
                        .map(c -> new LinearConstraint(fix.apply(c.row()), c.sign(), c.bound()))
                        .toList(),
                feedback.map(f -> f.with(fix.apply(f.law()))),
                holds);
    }

    /** Returns the problem in which the input acts with the opposite sign. */
    public Definition withOppositeSign() {
        return new Definition(parameters, a, b.neg(), e, disturbance, dt, constraints, feedback, holds);
    }
}
