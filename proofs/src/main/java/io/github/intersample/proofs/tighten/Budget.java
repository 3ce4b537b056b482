package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.tighten.former.Cell;
import io.github.intersample.proofs.tighten.former.Flow;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Limits a whole run by its work and not by the clock, so that every machine gets the same rows. Work is counted in
 * units of up to about a microsecond, and paid before it is done.
 */
final class Budget {
    private static final long WORK = 200_000_000;
    private static final long LEAST_IMPROVEMENT = 30_000_000;
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_SPLITS = 200;
    private static final long MOST_DOUBLES = 25_000_000;

    private final long total;
    private final Set<Flow<?>> paidFlows = Collections.newSetFromMap(new WeakHashMap<>());
    private long spent;
    private long doubles;

    // The present attempt began at one amount of work, and must end by the other.
    private long start;
    private long end;
    private int splits;

    Budget() {
        this(WORK);
    }

    Budget(long total) {
        this.total = total;
        end = total;
    }

    long spent() {
        return spent;
    }

    /** Begins an attempt to improve on a result that took so much work, which is worth only a limited wait. */
    void beginImprovement(long work) {
        start = spent;
        end = Math.min(total, spent + Math.max(LEAST_IMPROVEMENT, 4 * work));
        splits = 0;
    }

    void spend(long units) {
        if (Thread.currentThread().isInterrupted()) {
            throw Halt.undecided("the thread was interrupted");
        }
        if (units > end - spent) {
            throw exhausted();
        }
        spent += units;
    }

    /** Pays for the enclosure across a cell or at a time in it, and once for the exponentials behind it. */
    void enclose(Cell<?> cell) {
        Flow<?> flow = cell.flow();
        long size = cell.start().cols();
        int slowness = flow.precision().bits() > 53 ? 30 : 1;
        if (flow.usesSteps() && flow.isUsable() && !paidFlows.contains(flow)) {
            spend(size * size * size * (flow.narrowLevel() + 20) * slowness / 1000);
            paidFlows.add(flow);
        }
        spend((150 + size * size / 4) * slowness);
    }

    /** Counts doubles that stay in memory. */
    void keep(long count) {
        doubles += count;
        if (doubles > MOST_DOUBLES) {
            throw exhausted();
        }
    }

    private static Halt exhausted() {
        return Halt.undecided("the budget of work is spent; try a larger gap, a shorter dt or a smaller model");
    }

    /** Counts one halving of an uncertain entry. */
    void split() {
        if (++splits > MOST_SPLITS) {
            throw Halt.undecided(
                    "the plant's intervals are too wide for the budget of splits; try narrower ones or a shorter dt");
        }
    }

    /** Tells whether the attempt had room to spare, so that a much smaller gap may work too. */
    boolean isBarelyUsed() {
        return splits < MOST_SPLITS / 8 && spent - start < (end - start) / 8;
    }

    static void allowRows(int rows) {
        if (rows > MOST_ROWS) {
            throw Halt.undecided("the search is past the limit of 10,000 rows; try a larger gap or a shorter dt");
        }
    }
}
