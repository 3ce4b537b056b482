package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;

/**
 * What a constraint may lose, and how that is shared out. Its rows sit nearly the whole margin below the bound. Between
 * the rows the quantity rises again, and that excess is measured as a share of the way back to the bound.
 */
final class Margin {
    /** The share of the margin by which stage rows are lowered. The rest pays for their decimals and enclosures. */
    static final double LOWERED = 0.995;

    /** What the decimals of a row may cost, and those of its limit: each a fifth of that rest. */
    private static final double ROUNDING = 0.001;

    /** The excesses of an exact plant. The last 1 % is for a certificate, and the 7 % before it spare the proof many halvings. */
    private static final double EXACT_SPACED = 0.92;

    private static final double EXACT_CEILING = 0.99;

    /** An uncertain plant leaves a third of the way to the error of its enclosure, for a third more rows. */
    private static final double UNCERTAIN_SPACED = 0.52;

    private static final double UNCERTAIN_CEILING = 0.9;

    final MovingConstraint constraint;
    final Rational amount;

    /** The excess at which rows are spaced. */
    final double spaced;

    /** The excess at which the spacing gets one more row: a little above, so that its own estimates cause none. */
    final double mended;

    /** The excess at which the proof gets one more row: a little above again. */
    final double tolerated;

    /** The value that the proof must keep to. It leaves a certificate room for its own rounding. */
    final double ceiling;

    private final double step;
    private final double limit;

    /** Takes the share of the margin by which the rows are lowered. */
    Margin(MovingConstraint constraint, Rational gap, double lowered) {
        this.constraint = constraint;
        amount = constraint.scale.mul(gap);
        boolean exact = constraint.uncertainty.isEmpty();
        spaced = exact ? EXACT_SPACED : UNCERTAIN_SPACED;
        mended = spaced + 0.04;
        tolerated = spaced + 0.06;
        step = lowered * amount.toDoubleDown();
        double bound = constraint.bound.toDoubleDown();
        limit = bound - step;
        ceiling = Math.min(bound, limit + (exact ? EXACT_CEILING : UNCERTAIN_CEILING) * step);
        if (!(ROUNDING * step > 4 * Math.ulp(bound))) {
            throw tooFine(constraint.name);
        }
    }

    /** Returns the value to which the rows hold the quantity, before it is rounded. */
    double limit() {
        return limit;
    }

    double excess(double value) {
        return (value - limit) / step;
    }

    /** Returns the row of one instant. Within the box, whatever is the margin below the bound then keeps it. */
    ChosenRow row(InstantWeights weights, Space space) {
        return ChosenRow.near(
                constraint.name,
                0,
                weights.below(Interval.of(constraint.bound.sub(amount))),
                limit - weights.added().mid(),
                ROUNDING * step,
                space);
    }

    static Halt tooFine(String constraint) {
        return Halt.undecided("the margin of " + constraint + " is finer than rows of doubles can hold;"
                + " try a larger gap, a narrower operating range or a shorter dt");
    }
}
