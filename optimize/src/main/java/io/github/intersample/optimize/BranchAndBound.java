package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.internal.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * One search for a maximum: the paper's Algorithm 1. Between bisections, every point of the domain is covered by the
 * upper bound of a cell that is in the queue or set aside, so the enclosure is valid whenever the search ends.
 *
 * <p>A cell is not split once it is narrower than {@code 2^(-2 bits)} times the smaller of 1 and the domain's width.
 * Rules for stopping never conclude: such a cell keeps its bound in the result.
 */
final class BranchAndBound<I extends Enclosure<I>> {
    private final SmoothFunction<I> f;
    private final Domain<I> domain;
    private final Goal<I> goal;
    private final CellBounds<I> bounds;
    private final CellQueue<I> queue;

    /** The highest proved value as a half-line, and where it is reached. */
    private I lower;

    private I point;

    /** The highest upper bound of the cells that will not be bisected again. */
    private I setAside;

    private int bisections;

    /** The result as of the last complete bisection, should an interrupt end the next one half done. */
    private Optimum<I> reached;

    BranchAndBound(SmoothFunction<I> f, Domain<I> domain, Goal<I> goal, Overestimator overestimator, CellOrder order) {
        this.f = f;
        this.domain = domain;
        this.goal = goal;
        point = domain.first();
        lower = point.precision().entire();
        setAside = point.precision().empty();
        reached = new Optimum<>(lower, point, 0, 0, Stop.INTERRUPTED);
        bounds = new CellBounds<>(f, overestimator, this::isEnough);
        queue = new CellQueue<>(order);
    }

    Optimum<I> run(int budget) {
        return Interruption.recover(() -> search(budget), () -> reached);
    }

    private Optimum<I> search(int budget) {
        Span<I> whole = new Span<>(new Sample<>(f, domain.first()), new Sample<>(f, domain.last()));
        setAside = fringe(domain.from(), whole.left()).convexHull(fringe(domain.to(), whole.right()));
        raiseLowerBound(whole.left());
        admit(whole);
        // The binary logarithm of the narrowest cell worth splitting. Near 0 the format alone sets almost no limit.
        double resolution = Math.min(0, whole.width().log2Magnitude())
                - 2.0 * point.precision().bits();
        while (true) {
            I upper = queue.cover(setAside);
            if (lower.infPoint().isSingleton() && upper.strictPrecedes(lower)) {
                // A witness of an earlier cell lies above its halves' bounds. The empty enclosure would pass any test.
                throw CellBounds.contradiction(whole);
            }
            reached = new Optimum<>(
                    lower.intersection(upper), point, bisections, bounds.convexSubproblems(), Stop.INTERRUPTED);
            Stop stop = reasonToStop(upper);
            if (stop != null) {
                return reached.stoppedBy(stop);
            }
            Cell<I> cell = queue.removeNext();
            Span<I> span = cell.span();
            I middle = span.interval().midPoint();
            boolean divisible = span.isInterior(middle) && span.width().log2Magnitude() > resolution;
            if (!divisible || !goal.needs(cell.upper(), lower, setAside)) {
                setAside(cell);
            } else if (bisections == budget) {
                return reached.stoppedBy(Stop.BUDGET);
            } else {
                bisections++;
                Sample<I> cut = new Sample<>(f, middle);
                admit(new Span<>(span.left(), cut));
                admit(new Span<>(cut, span.right()));
            }
        }
    }

    private @Nullable Stop reasonToStop(I upper) {
        if (upper.isEmpty()) {
            return Stop.UNDEFINED;
        }
        if (goal.isMet(lower, upper)) {
            return goal.stop();
        }
        if (queue.isEmpty()) {
            return lower.intersection(upper).isCommonInterval() ? Stop.PRECISION : Stop.UNBOUNDED;
        }
        return Thread.currentThread().isInterrupted() ? Stop.INTERRUPTED : null;
    }

    /**
     * Bounds the function on the enclosure of an end, whose points may lie outside the domain and prove nothing.
     *
     * <p>It takes the lower of the upper ends of {@code f(end)} and {@code f(inner) + f'(end) (end - inner)}.
     */
    private I fringe(I end, Sample<I> inner) {
        if (end.isSingleton()) {
            return end.precision().empty();
        }
        I meanValue = inner.value().add(f.slope(end).mul(end.sub(inner.point())));
        return HalfLines.upTo(meanValue).min(f.value(end));
    }

    private void admit(Span<I> span) {
        Cell<I> cell = bounds.bound(span);
        I proved = cell.witness().value();
        if (proved.infPoint().isSingleton() && cell.upper().strictPrecedes(proved)) {
            throw CellBounds.contradiction(span);
        }
        raiseLowerBound(cell.witness());
        if (cell.settled()) {
            setAside(cell);
        } else {
            queue.add(cell);
        }
    }

    private void raiseLowerBound(Sample<I> sample) {
        I proved = HalfLines.from(sample.value());
        if (!lower.subset(proved)) {
            lower = proved;
            point = sample.point();
        }
    }

    private void setAside(Cell<I> cell) {
        setAside = setAside.convexHull(cell.upper());
    }

    private boolean isEnough(Cell<I> cell) {
        return goal.isMet(lower.intersection(HalfLines.from(cell.witness().value())), cell.upper());
    }
}
