package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.function.Predicate;

/**
 * Bounds the maximum over one cell by the cheapest case that applies: step 2 of the paper's Algorithm 1.
 *
 * <p>A monotone or convex cell peaks at an end, a concave one is a {@link ConcavePiece}, and any other takes the
 * {@link Overestimator}. Every formula is evaluated in interval arithmetic, and only its upper end is kept.
 */
final class CellBounds<I extends Enclosure<I>> {
    private final SmoothFunction<I> f;
    private final Overestimator overestimator;
    private final Predicate<Cell<I>> enough;
    private int convexSubproblems;

    /** The predicate tells whether a cell's bounds are already good enough for the search. */
    CellBounds(SmoothFunction<I> f, Overestimator overestimator, Predicate<Cell<I>> enough) {
        this.f = f;
        this.overestimator = overestimator;
        this.enough = overestimator == Overestimator.COMBINED ? enough : cell -> false;
    }

    int convexSubproblems() {
        return convexSubproblems;
    }

    Cell<I> bound(Span<I> span) {
        I t = span.interval();
        I zero = t.precision().zero();
        I slope = HalfLines.orEntire(f.slope(t));
        if (zero.precedes(slope) || slope.precedes(zero)) {
            return monotone(span, slope);
        }
        I curvature = HalfLines.orEntire(f.curvature(t));
        if (zero.precedes(curvature)) {
            return new Cell<>(span, span.higherEnd(), HalfLines.upTo(span.endMaximum()), true);
        }
        if (curvature.precedes(zero)) {
            convexSubproblems++;
            return orRange(ConcavePiece.maximize(f, span, curvature, enough));
        }
        return switch (overestimator) {
            case AFFINE -> sampledAt(span, Peak.ofLines(span, slope));
            case QUADRATIC -> sampledAt(span, Peak.ofParabolas(span, curvature));
            case CONCAVE -> sampledAt(span, concavePeak(span, curvature));
            case COMBINED -> combined(span, slope, curvature);
        };
    }

    private Cell<I> monotone(Span<I> span, I slope) {
        Sample<I> top = slope.precision().zero().precedes(slope) ? span.right() : span.left();
        return new Cell<>(span, top.higher(span.higherEnd()), HalfLines.upTo(top.value()), true);
    }

    private Cell<I> combined(Span<I> span, I looseSlope, I curvature) {
        I zero = curvature.precision().zero();
        I middle = span.interval().midPoint();
        I meanValue = slopeUpTo(middle, span.left(), curvature).convexHull(slopeUpTo(middle, span.right(), curvature));
        I slope = looseSlope.intersection(meanValue);
        if (slope.isEmpty()) {
            throw contradiction(span);
        }
        if (zero.precedes(slope) || slope.precedes(zero)) {
            return monotone(span, slope);
        }
        I upper = Peak.ofLines(span, slope).upper().intersection(Peak.ofRoundedParabolas(span, curvature));
        Cell<I> cell = Cell.of(span, span.higherEnd(), upper);
        return enough.test(cell) ? cell : Cell.of(span, cell.witness(), upper.intersection(range(span.interval())));
    }

    /** Encloses the slope between an end and the given point, by the mean value theorem. */
    private I slopeUpTo(I point, Sample<I> end, I curvature) {
        return end.slope().add(curvature.mul(point.convexHull(end.point()).sub(end.point())));
    }

    private Peak<I> concavePeak(Span<I> span, I curvature) {
        if (!HalfLines.isBoundedAbove(curvature)) {
            return new Peak<>(span.interval().midPoint(), curvature.precision().entire());
        }
        convexSubproblems++;
        I a = span.left().point();
        I b = span.right().point();
        I most = curvature.supPoint();
        var g = new ConcaveOverestimator<>(f, a, b, most);
        Cell<I> top = ConcavePiece.maximize(
                g, new Span<>(new Sample<>(g, a), new Sample<>(g, b)), curvature.sub(most), cell -> false);
        return new Peak<>(top.witness().point(), top.upper());
    }

    private Cell<I> sampledAt(Span<I> span, Peak<I> peak) {
        Sample<I> witness = span.isInterior(peak.point()) ? new Sample<>(f, peak.point()) : span.higherEnd();
        return orRange(Cell.of(span, witness, peak.upper()));
    }

    /** Without bounds on the derivatives, as at a kink, only the function's own enclosure is left. */
    private Cell<I> orRange(Cell<I> cell) {
        return HalfLines.isBoundedAbove(cell.upper())
                ? cell
                : Cell.of(cell.span(), cell.witness(), range(cell.span().interval()));
    }

    /** The upper bound from the function's own enclosure, which is empty where the function is not defined. */
    private I range(I t) {
        return t.precision().entire().min(f.value(t));
    }

    static IllegalArgumentException contradiction(Span<?> span) {
        return new IllegalArgumentException(
                "the enclosures of the function and its derivatives contradict each other on " + span.interval());
    }
}
