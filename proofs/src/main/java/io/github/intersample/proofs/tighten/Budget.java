package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * Limits a whole run by its work and not by the clock, so that every machine gets the same rows. Work is counted in
 * units of up to about a microsecond, and paid before it is done.
 */
final class Budget {
    /** A few minutes. */
    private static final long WORK = 200_000_000;

    /** A finer gap is worth half a minute, however quick the coarse one was. */
    private static final long LEAST_IMPROVEMENT = 30_000_000;

    /** Far more than a solver can take at each step of a horizon. */
    private static final int MOST_ROWS = 10_000;

    /** Five parameters of ten per cent take some hundreds at four times the default gap, and a few times that at it. */
    private static final int MOST_SPLITS = 20_000;

    /** 200 MB. */
    private static final long MOST_DOUBLES = 25_000_000;

    /** Each swing needs a row or more, so this goes with the limit on rows. */
    private static final int MOST_PIECES = 2 * MOST_ROWS;

    /** The engine counts in units of about a nanosecond. */
    private static final long EFFORT_PER_UNIT = 1000;

    /** An allowance for preparing an envelope, which the engine does not count. */
    private static final long ENVELOPE = 200;

    private final long total;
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

    /** Runs a job of the engine with what is left, and pays for it afterwards. */
    <T> T engine(Function<Effort, T> job) {
        spend(ENVELOPE);
        var effort = new Effort((end - spent) * EFFORT_PER_UNIT);
        T result = job.apply(effort);
        spend(effort.spent() / EFFORT_PER_UNIT);
        if (effort.isSpent()) {
            throw exhausted();
        }
        return result;
    }

    /** Takes and pays for all pieces of an envelope. */
    List<Piece<Interval>> collect(
            Function<Effort, Iterator<? extends Piece<?>>> envelope, Function<Piece<?>, Piece<Interval>> arrange) {
        return engine(effort -> {
            var pieces = new ArrayList<Piece<Interval>>();
            envelope.apply(effort).forEachRemaining(piece -> {
                if (pieces.size() == MOST_PIECES) {
                    throw Halt.undecided("a constrained quantity swings too often in one hold; try a shorter dt");
                }
                read(piece);
                pieces.add(arrange.apply(piece));
            });
            return pieces;
        });
    }

    /** Pays for a few products with a piece. */
    void read(Piece<?> piece) {
        spend(20 + 4 * piece.cost() / EFFORT_PER_UNIT);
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

    /** Counts one halving of a parameter. */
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
