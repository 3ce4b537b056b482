package io.github.intersample.proofs.tighten;

import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;

/** Limits a search by its work and not by the clock, so that every machine gets the same rows. */
final class Budget {
    private static final int MOST_ROWS = 10_000;
    private static final long WORK = 300_000_000;
    private static final long IMPROVEMENT_WORK = 10_000_000;
    private static final int SPLITS = 200;

    private final long allowed;
    private long spent;
    private int splits;

    Budget() {
        this(WORK);
    }

    private Budget(long allowed) {
        this.allowed = allowed;
    }

    /** Returns the budget for improving on a result that took this one's work, which is worth a limited wait. */
    Budget forImprovement() {
        return new Budget(Math.min(WORK, Math.max(IMPROVEMENT_WORK, 4 * spent)));
    }

    <K> Optimum<K> maximize(LinearProgram<K> program, double[] objective) {
        long before = program.work();
        Optimum<K> optimum = program.maximize(objective);
        spend(program.work() - before);
        return optimum;
    }

    /** Spends about so many microseconds. */
    void spend(long units) {
        if (Thread.currentThread().isInterrupted()) {
            throw Halt.undecided("the thread was interrupted");
        }
        spent += units;
        if (spent > allowed) {
            throw Halt.undecided("the budget of work is spent; try a larger gap, a shorter dt or a smaller model");
        }
    }

    /** Counts one halving of an uncertain entry. */
    void split() {
        if (++splits > SPLITS) {
            throw Halt.undecided(
                    "the plant's intervals are too wide for the budget of splits; try narrower ones or a shorter dt");
        }
    }

    /** Tells whether there was room to spare, so that a much smaller gap may work too. */
    boolean isBarelyUsed() {
        return splits < SPLITS / 8 && spent < allowed / 8;
    }

    static void allowRows(int rows) {
        if (rows > MOST_ROWS) {
            throw Halt.undecided("the search is past the limit of 10,000 rows; try a larger gap or a shorter dt");
        }
    }
}
