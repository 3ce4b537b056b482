package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.math.RoundingMode;
import java.util.List;

/** A row of a result in the making. Compared by identity. */
final class ChosenRow {
    final ExactRow exact;

    /** Encloses the row as printed and as doubles. */
    final HalfSpace halfSpace;

    /** Proved: whatever keeps all constraints by their margins keeps this row with so much to spare. */
    final double slack;

    /** How many holds ahead the row looks. */
    final int step;

    private ChosenRow(ExactRow exact, HalfSpace halfSpace, double slack, int step) {
        this.exact = exact;
        this.halfSpace = halfSpace;
        this.slack = slack;
        this.step = step;
    }

    /** Takes a row of decimals that stays as it is for all time. */
    static ChosenRow given(ExactRow row, Space space) {
        return new ChosenRow(row, row.halfSpace(space.columns()), 0, 0);
    }

    /**
     * Returns a row without slack whose coefficients are whole numbers, and 1 or -1 if there is only one. It holds all that
     * this one does, and what is within a tenth of its slack at most.
     */
    ChosenRow plain(Space space) {
        List<Entry> entries = exact.row().nonZeros();
        ExactRow whole = exact.inWholeNumbers();
        if (entries.size() == 1 && slack > 0) {
            Rational size = entries.get(0).value().abs();
            ExactRow unit = exact.times(Rational.ONE.div(size));
            double digits = 2 + StrictMath.log10(Math.max(1, halfSpace.limit.mag() / slack));
            whole = unit.withLimit(ShortDecimals.round(unit.limit(), (int) Math.ceil(digits), RoundingMode.CEILING));
        }
        return new ChosenRow(whole, whole.halfSpace(space.columns()), 0, step);
    }

    /**
     * Returns a row of short decimals next to a half-space, and proves it tight.
     *
     * @param kept what keeps the margins keeps a member of this
     * @param limit about where the row's limit is wanted, above that of {@code kept}
     * @param tolerance about how far the decimals may move the row within the box, and as far again its limit
     */
    static ChosenRow near(String origin, int step, HalfSpace kept, double limit, double tolerance, Space space) {
        if (!kept.isFinite()) {
            throw Halt.outOfRange();
        }
        var exact = new ExactRow(origin, space.shorten(kept.row, tolerance), ShortDecimals.near(limit, tolerance));
        HalfSpace halfSpace = exact.halfSpace(space.columns());
        double slack = kept.room(halfSpace, space.radii());
        if (!(slack >= 0)) {
            throw Margin.tooFine(origin);
        }
        return new ChosenRow(exact, halfSpace, slack, step);
    }
}
