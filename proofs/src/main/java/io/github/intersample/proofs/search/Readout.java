package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Piece;
import java.util.List;

/** Reads bounds on a claim's quantity off the cells of an envelope. */
interface Readout<I extends Enclosure<I>> {
    /** A value that is at least {@code inf(value)} at this time for this sample. */
    record Candidate<I extends Enclosure<I>>(I value, Rational time, List<Rational> sample) {}

    /** What can tighten the bound on a cell. */
    enum Next {
        HALVE,
        OPTIMIZE,
        NOTHING
    }

    /**
     * Bounds on one cell.
     *
     * @param upper the quantity stays below the larger of this and its worst value at the start of the hold
     */
    record Estimate<I extends Enclosure<I>>(I upper, List<Candidate<I>> candidates, Next next) {}

    /** Returns the worst sample that can be found for one row of the envelope. */
    Candidate<I> read(IntervalMatrix<I> row, Rational time);

    Estimate<I> estimate(Cell<I> cell, Piece<I> piece);

    /** Does what {@link Next#OPTIMIZE} offered. */
    default Estimate<I> optimize(Cell<I> cell, Piece<I> piece) {
        return estimate(cell, piece);
    }

    /** Encloses the largest entry of a column, from the given row on. */
    static <I extends Enclosure<I>> I largest(IntervalMatrix<I> column, int from) {
        I largest = column.get(from, 0);
        for (int i = from + 1; i < column.rows(); i++) {
            largest = largest.max(column.get(i, 0));
        }
        return largest;
    }

    /** The estimate of a first cell on which the quantity never rises above its start. */
    static <I extends Enclosure<I>> Estimate<I> falling(I start) {
        return new Estimate<>(start.infPoint(), List.of(), Next.NOTHING);
    }
}
