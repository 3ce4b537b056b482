package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;

/**
 * What a goal may lose, and how that is shared out. Its rows sit nearly the whole margin below the bound. Between the
 * rows the quantity rises again, and that excess is measured as a share of the way back to the bound.
 */
final class Margin {
    /** The share of the margin by which rows are lowered. The rest pays for their decimals and enclosures. */
    private static final double LOWERED = 0.995;

    private static final double ROUNDING = 0.001;

    final Rational amount;

    /** The excess at which rows are spaced. An uncertain plant leaves the rest of the way to the error of its enclosure. */
    final double spaced;

    /** The excess at which the spacing gets one more row. */
    final double mended;

    /** The excess at which the proof gets one more row. */
    final double tolerated;

    /** The value that the proof must keep to. It leaves a certificate room for its own rounding. */
    final double ceiling;

    private final Goal goal;
    private final double step;
    private final double limit;

    Margin(Goal goal, Rational amount) {
        this.goal = goal;
        this.amount = amount;
        boolean exact = goal.parameters.isEmpty();
        spaced = exact ? 0.92 : 0.52;
        mended = spaced + 0.04;
        tolerated = spaced + 0.06;
        step = LOWERED * amount.toDoubleDown();
        double bound = goal.inequality.limit().toDoubleDown();
        limit = bound - step;
        ceiling = Math.min(bound, limit + (exact ? 0.99 : 0.9) * step);
        if (!(ROUNDING * step > 4 * Math.ulp(bound))) {
            throw tooFine();
        }
    }

    /** Returns the limit of the goal's rows, before it is rounded. */
    double limit() {
        return limit;
    }

    double excess(double value) {
        return (value - limit) / step;
    }

    /**
     * Returns a row of short decimals, and proves it tight: within the box, whatever keeps {@code w z} the margin below
     * the bound also keeps the row.
     */
    Inequality row(Interval[] w, Columns columns, double[] radii) {
        var row = new Inequality(
                goal.name(),
                columns.spread(j -> Decimals.near(w[j].mid(), ROUNDING * step / w.length / radii[j])),
                Decimals.near(limit, ROUNDING * step));
        Face face = row.face(columns);
        Interval highest =
                Interval.of(goal.inequality.limit().sub(amount)).add(Face.swing(Face.difference(face.row, w), radii));
        if (!highest.precedes(face.limit)) {
            throw tooFine();
        }
        return row;
    }

    private Halt tooFine() {
        return tooFine(goal);
    }

    static Halt tooFine(Goal goal) {
        return Halt.undecided("the margin of " + goal.name() + " is finer than rows of doubles can hold;"
                + " try a larger gap, a narrower operating range or a shorter dt");
    }
}
