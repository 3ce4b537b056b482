package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * A piece of the domain with bounds on the function's maximum over it.
 *
 * @param span where that maximum is taken
 * @param witness the sample that gives the lower bound
 * @param upper the upper bound, as a half-line; empty if the function is defined nowhere on the piece
 * @param settled whether bisection could not tighten the bounds by much
 */
record Cell<I extends Enclosure<I>>(Span<I> span, Sample<I> witness, I upper, boolean settled) {
    /** Returns a cell that is settled if its upper bound is lost in the rounding errors of its samples. */
    static <I extends Enclosure<I>> Cell<I> of(Span<I> span, Sample<I> witness, I upper) {
        I sampled = span.endMaximum().max(witness.value());
        boolean hopeless = span.left().overflows() && span.right().overflows();
        return new Cell<>(span, witness, upper, hopeless || upper.isEmpty() || isAtRoundingFloor(upper, sampled));
    }

    /** No bisection brings an upper bound below the samples' own, so half their width and a few ulps above will do. */
    private static <I extends Enclosure<I>> boolean isAtRoundingFloor(I upper, I sampled) {
        if (!HalfLines.isBoundedAbove(upper) || !HalfLines.isBoundedAbove(sampled)) {
            return false;
        }
        if (!sampled.isCommonInterval()) {
            return upper.subset(HalfLines.upTo(sampled));
        }
        I ulps = sampled.abs().scaleB(1 - sampled.precision().bits());
        I halfWidth = sampled.scaleB(-1).sub(sampled.scaleB(-1));
        return upper.subset(HalfLines.upTo(sampled.add(halfWidth.add(ulps))));
    }

    /** Bounds the width of the enclosure of this cell's maximum, as a half-line. */
    I gap() {
        return upper.sub(witness.value());
    }
}
