package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.internal.Interruption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** Splits the domain until the function is clear of zero or strictly monotone on each cell, then takes Newton steps. */
final class RootSearch<I extends Enclosure<I>> {
    /** Where a cell may be split. All but the first avoid the round numbers at which roots like to lie. */
    private static final List<Double> SHARES = List.of(0.5, 0.4783, 0.5627, 0.3719, 0.6841, 0.1307, 0.8933);

    /** A step at least halves a cell, and this many take the widest double to the narrowest. */
    private static final int NEWTON_STEPS = 2200;

    private final SmoothFunction<I> f;
    private final I domain;
    private final I zero;

    /** Cells are taken level by level, so that one hard place cannot spend the budget of the others. */
    private final Queue<I> open = new ArrayDeque<>();

    private final List<I> unique = new ArrayList<>();
    private final List<I> undecided = new ArrayList<>();
    private int budget;

    RootSearch(SmoothFunction<I> f, I domain, int budget) {
        if (!domain.isCommonInterval()) {
            throw new IllegalArgumentException("the domain must be bounded and not empty, but is " + domain);
        }
        this.f = f;
        this.domain = domain;
        this.zero = domain.precision().zero();
        this.budget = budget;
    }

    Roots<I> run() {
        open.add(domain);
        while (!open.isEmpty() && !Thread.currentThread().isInterrupted()) {
            I cell = open.remove();
            // Each step records its outcome last, so one that is interrupted has recorded nothing.
            Interruption.recover(() -> examine(cell), () -> undecided.add(cell));
        }
        undecided.addAll(open);
        return Interruption.outlast(() -> new Roots<>(sorted(unique), joined(sorted(undecided))));
    }

    /** Tells whether the cell may hold a root. */
    private boolean examine(I cell) {
        if (!zero.subset(f.value(cell))) {
            return false;
        }
        I mid = cell.midPoint();
        I slope = f.slope(cell);
        if (!slope.isEntire()) {
            slope = slope.intersection(f.slope(mid).add(f.curvature(cell).mul(cell.sub(mid))));
            if (!zero.subset(f.value(mid).add(slope.mul(cell.sub(mid))))) {
                return false;
            }
        }
        if (cell.isSingleton()) {
            return (f.value(cell).subset(zero) ? unique : undecided).add(cell);
        }
        if (!zero.subset(slope)) {
            return settle(cell, slope);
        }
        Optional<I> at = budget > 0 && !isNegligible(cell) ? splitPoint(cell) : Optional.empty();
        if (at.isEmpty()) {
            return undecided.add(cell);
        }
        budget--;
        return open.addAll(
                List.of(cell.infPoint().convexHull(at.get()), cell.supPoint().convexHull(at.get())));
    }

    /** Around zero the format would allow cells to shrink almost for ever. */
    private boolean isNegligible(I cell) {
        double unit = Math.min(0, domain.widPoint().log2Magnitude());
        return cell.widPoint().log2Magnitude() < unit - 4.0 * cell.precision().bits();
    }

    /** Prefers a point that is certainly no root. There is none to take if the whole cell seems lost in rounding. */
    private Optional<I> splitPoint(I cell) {
        for (double share : SHARES) {
            I at = cell.infPoint()
                    .mul(cell.precision().enclose(1 - share))
                    .add(cell.supPoint().mul(cell.precision().enclose(share)))
                    .midPoint();
            if (at.interior(cell) && !zero.subset(f.value(at))) {
                return Optional.of(at);
            }
        }
        boolean lost = zero.subset(f.value(cell.infPoint())) && zero.subset(f.value(cell.supPoint()));
        return Optional.of(cell.midPoint()).filter(mid -> !lost && mid.interior(cell));
    }

    /** The function is strictly monotone on the cell, so it has one root if the ends differ in sign, and never more. */
    private boolean settle(I cell, I slope) {
        boolean rising = zero.strictPrecedes(slope);
        I first = rising ? f.value(cell.infPoint()) : f.value(cell.infPoint()).neg();
        I last = rising ? f.value(cell.supPoint()) : f.value(cell.supPoint()).neg();
        if (zero.strictPrecedes(first) || last.strictPrecedes(zero)) {
            return false;
        }
        // A root on an end that two cells share would be counted twice.
        boolean below = cell.infPoint().subset(domain.infPoint()) ? first.precedes(zero) : first.strictPrecedes(zero);
        boolean above = cell.supPoint().subset(domain.supPoint()) ? zero.precedes(last) : zero.strictPrecedes(last);
        if (below && above && (first.subset(zero) || last.subset(zero))) {
            return unique.add(first.subset(zero) ? cell.infPoint() : cell.supPoint());
        }
        I root = narrow(cell, slope);
        return !root.isEmpty() && (below && above ? unique : undecided).add(root);
    }

    /** The interval Newton step keeps every root of the cell. */
    private I narrow(I cell, I slope) {
        I root = cell;
        for (int step = 0; step < NEWTON_STEPS && !root.isEmpty(); step++) {
            I mid = root.midPoint();
            I next = root.intersection(mid.sub(f.value(mid).div(slope.intersection(f.slope(root)))));
            if (root.subset(next)) {
                break;
            }
            root = next;
        }
        return root;
    }

    private List<I> sorted(List<I> cells) {
        return cells.stream()
                .sorted((a, b) -> a.subset(b) && b.subset(a) ? 0 : a.less(b) ? -1 : 1)
                .toList();
    }

    private List<I> joined(List<I> cells) {
        var joined = new ArrayList<I>();
        for (I cell : cells) {
            boolean touches =
                    !joined.isEmpty() && !joined.get(joined.size() - 1).disjoint(cell);
            joined.add(touches ? joined.remove(joined.size() - 1).convexHull(cell) : cell);
        }
        return joined;
    }
}
