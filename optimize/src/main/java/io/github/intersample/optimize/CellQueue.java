package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The cells that may still be bisected, with the highest of their upper bounds at hand. */
final class CellQueue<I extends Enclosure<I>> {
    private record Entry<I extends Enclosure<I>>(Cell<I> cell, I priority, long serial) {}

    private final CellOrder order;

    // Among equals the newest comes first: following one of many equal peaks to its top settles them all.
    private final Comparator<Entry<I>> newestFirst = (a, b) -> Long.compare(b.serial(), a.serial());
    private final NavigableSet<Entry<I>> byPriority =
            new TreeSet<>(Comparator.<Entry<I>, I>comparing(Entry::priority, HalfLines::highestFirst)
                    .thenComparing(newestFirst));
    private final NavigableSet<Entry<I>> byUpper = new TreeSet<>(
            Comparator.<Entry<I>, I>comparing(entry -> entry.cell().upper(), HalfLines::highestFirst)
                    .thenComparing(newestFirst));
    private long added;

    CellQueue(CellOrder order) {
        this.order = order;
    }

    boolean isEmpty() {
        return byPriority.isEmpty();
    }

    void add(Cell<I> cell) {
        var entry = new Entry<>(cell, order == CellOrder.BEST_FIRST ? cell.upper() : cell.gap(), added++);
        byPriority.add(entry);
        byUpper.add(entry);
    }

    Cell<I> removeNext() {
        Entry<I> next = byPriority.first();
        byPriority.remove(next);
        byUpper.remove(next);
        return next.cell();
    }

    /** Returns the given upper bound, raised to cover every cell in the queue. */
    I cover(I upper) {
        return isEmpty() ? upper : upper.convexHull(byUpper.first().cell().upper());
    }
}
