package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.search.SignedConstraint;

/**
 * A constraint in doubles. Rounding to nearest is monotone, so a rounded sum that is strictly on one side of a double proves
 * the same of the exact sum; NaN passes neither test.
 *
 * @param below a double at or below the limit
 * @param above a double at or above it
 */
record RoundedConstraint(double sign, double below, double above, double slack, double scale) {
    static final RoundedConstraint NONE =
            new RoundedConstraint(1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);

    static RoundedConstraint of(SignedConstraint constraint) {
        return new RoundedConstraint(
                constraint.sign(),
                constraint.limit().toDoubleDown(),
                constraint.limit().toDoubleUp(),
                constraint.slack().toDoubleDown(),
                constraint.scale().toDoubleDown());
    }

    /** Returns the limit on how far the quantity may rise, where only the verdict is of interest. */
    static RoundedConstraint ofRise(SignedConstraint constraint, Rational start) {
        Rational room = constraint.limit().sub(start);
        return new RoundedConstraint(constraint.sign(), room.toDoubleDown(), room.toDoubleUp(), 0, 0);
    }

    boolean holdsFor(double upper) {
        return upper < below;
    }

    boolean failsFor(double lower) {
        return lower > above;
    }

    /** Returns how high an upper bound may be for a worst value that is within eps of this lower bound. */
    double allowed(double lower) {
        return above(lower, scale);
    }

    /** Returns the nearer upper bound to aim for, so that a value far inside its limit shows its digits too. */
    double near(double lower) {
        return above(lower, scale * 0x1p-10);
    }

    private double above(double lower, double least) {
        return lower == Double.NEGATIVE_INFINITY
                ? lower
                : Math.nextDown(lower + slack * Math.max(least, Math.abs(lower)));
    }
}
