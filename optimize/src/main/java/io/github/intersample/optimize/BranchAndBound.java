package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * One search for a maximum: the paper's Algorithm 1. Every point of the domain stays covered by the upper bound of a
 * cell that is in the queue or set aside, so the enclosure is valid whenever the search ends.
 */
final class BranchAndBound<I extends Enclosure<I>> {
    private final SmoothFunction<I> f;
    private final Goal<I> goal;
    private final CellBounds<I> bounds;
    private final CellQueue<I> queue;

    /** The binary logarithm of the narrowest cell worth splitting. Near 0 the format alone sets almost no limit. */
    private final double resolution;

    private Sample<I> best;
    private I lower;
    private I setAside;
    private int bisections;

    BranchAndBound(SmoothFunction<I> f, Domain<I> domain, Goal<I> goal, Overestimator overestimator, CellOrder order) {
        this.f = f;
        this.goal = goal;
        best = new Sample<>(f, domain.first());
        lower = HalfLines.from(best.value());
        bounds = new CellBounds<>(f, overestimator, this::isEnough);
        queue = new CellQueue<>(order);
        Span<I> whole = new Span<>(best, new Sample<>(f, domain.last()));
        resolution = Math.min(0, whole.width().log2Magnitude())
                - 2.0 * lower.precision().bits();
        setAside = fringe(domain.from(), whole.left()).convexHull(fringe(domain.to(), whole.right()));
        admit(whole);
    }

    Optimum<I> run(int budget) {
        while (true) {
            I upper = queue.cover(setAside);
            if (upper.isEmpty()) {
                return result(Stop.UNDEFINED);
            }
            if (goal.isMet(lower, upper)) {
                return result(goal.stop());
            }
            if (queue.isEmpty()) {
                return result(lower.intersection(upper).isCommonInterval() ? Stop.PRECISION : Stop.UNBOUNDED);
            }
            if (Thread.currentThread().isInterrupted()) {
                return result(Stop.INTERRUPTED);
            }
            Cell<I> cell = queue.removeNext();
            Span<I> span = cell.span();
            I middle = span.interval().midPoint();
            boolean divisible = span.isInterior(middle) && span.width().log2Magnitude() > resolution;
            if (!divisible || !goal.needs(cell.upper(), lower, setAside)) {
                setAside(cell);
            } else if (bisections == budget) {
                setAside(cell);
                return result(Stop.BUDGET);
            } else {
                bisections++;
                Sample<I> cut = new Sample<>(f, middle);
                admit(new Span<>(span.left(), cut));
                admit(new Span<>(cut, span.right()));
            }
        }
    }

    /** Bounds the function on the enclosure of an end, whose points may lie outside the domain and prove nothing. */
    private I fringe(I end, Sample<I> inner) {
        I none = lower.precision().zero().intersection(lower.precision().one());
        if (end.isSingleton()) {
            return none;
        }
        I meanValue = inner.value().add(f.slope(end).mul(end.sub(inner.point())));
        return HalfLines.upTo(meanValue).min(f.value(end));
    }

    private void admit(Span<I> span) {
        Cell<I> cell = bounds.bound(span);
        if (cell.upper().strictPrecedes(cell.witness().value())
                && cell.witness().value().infPoint().isSingleton()) {
            throw CellBounds.contradiction(span);
        }
        best = best.higher(cell.witness());
        lower = HalfLines.from(best.value());
        if (cell.settled()) {
            setAside(cell);
        } else {
            queue.add(cell);
        }
    }

    private void setAside(Cell<I> cell) {
        setAside = setAside.convexHull(cell.upper());
    }

    private boolean isEnough(Cell<I> cell) {
        return goal.isMet(HalfLines.from(best.higher(cell.witness()).value()), cell.upper());
    }

    private Optimum<I> result(Stop stop) {
        I value = lower.intersection(queue.cover(setAside));
        return new Optimum<>(value, best.point(), bisections, bounds.convexSubproblems(), stop);
    }
}
