package io.github.intersample.proofs.tighten;

/** A row of a result in the making. Compared by identity. */
final class ChosenRow {
    final ExactRow exact;

    /** Encloses the row as printed and as doubles. */
    final HalfSpace halfSpace;

    /** Proved: whatever keeps all constraints by their margins keeps this row with so much to spare. */
    final double slack;

    /** How many holds ahead the row looks. */
    final int step;

    ChosenRow(ExactRow exact, HalfSpace halfSpace, double slack, int step) {
        this.exact = exact;
        this.halfSpace = halfSpace;
        this.slack = slack;
        this.step = step;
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
