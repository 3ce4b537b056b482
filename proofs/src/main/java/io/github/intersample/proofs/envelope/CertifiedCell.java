package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A dyadic span of the hold, in a tree that grows where a rerun looks. Its start is reached through one certified
 * exponential a level, so that widths do not pile up from cell to cell. Thread-safe.
 */
final class CertifiedCell<I extends Enclosure<I>> {
    final CertifiedFlow<I> flow;
    final int level;
    final Rational from;

    private final IntervalMatrix<I> ball;
    private final IntervalMatrix<I> start;

    // Threads may race to fill these; they compute equal values.
    private volatile @Nullable Expansion<I> keptExpansion;
    private volatile @Nullable List<CertifiedCell<I>> keptHalves;

    private CertifiedCell(
            CertifiedFlow<I> flow, IntervalMatrix<I> ball, int level, Rational from, IntervalMatrix<I> start) {
        this.flow = flow;
        this.ball = ball;
        this.level = level;
        this.from = from;
        this.start = start;
    }

    /**
     * Returns the whole hold for a row.
     *
     * @param reached the columns in which the row times a positive power of M can differ from zero
     */
    static <I extends Enclosure<I>> CertifiedCell<I> hold(
            CertifiedFlow<I> flow, IntervalMatrix<I> row, BitSet reached) {
        return new CertifiedCell<>(flow, flow.unitBall(reached), 0, Rational.ZERO, row);
    }

    /** Returns the cell of a deeper level that starts where this one does. */
    CertifiedCell<I> first(int deeper) {
        return new CertifiedCell<>(flow, ball, deeper, from, start);
    }

    Rational to() {
        return from.add(Rational.ONE.scaleB(-level));
    }

    boolean isNarrow() {
        return level >= flow.narrowLevel;
    }

    /** Tells whether overflow has left nothing to learn from this cell or its parts at this precision. */
    boolean isLost() {
        return !flow.isUsable() || !start.isCommon();
    }

    /** Returns the enclosure across this cell, or nothing if only its parts have one. */
    Optional<Expansion<I>> expansion() {
        Expansion<I> expansion = keptExpansion;
        if (expansion != null) {
            return Optional.of(expansion);
        }
        if (isLost() || (!isNarrow() && !flow.interpolates(level))) {
            return Optional.empty();
        }
        expansion = isNarrow()
                ? new Expansion<>(
                        TaylorExpansion.expand(flow, start, level, TaylorExpansion.order(flow, level), ball), true)
                : flow.interpolation().expand(start, level);
        if (flow.mayKeep((long) expansion.coefficients().rows() * start.cols())) {
            keptExpansion = expansion;
        }
        return Optional.of(expansion);
    }

    /** Returns the two halves of a cell that is neither narrow nor lost. */
    List<CertifiedCell<I>> halves() {
        List<CertifiedCell<I>> halves = keptHalves;
        if (halves != null) {
            return halves;
        }
        CertifiedCell<I> left = first(level + 1);
        IntervalMatrix<I> middle = flow.usesSteps() ? start.mul(flow.step(level + 1)) : left.end();
        halves = List.of(left, new CertifiedCell<>(flow, ball, level + 1, left.to(), middle));
        if (flow.mayKeep(2L * start.cols() + 16)) {
            keptHalves = halves;
        }
        return halves;
    }

    private IntervalMatrix<I> end() {
        if (isLost()) {
            return IntervalMatrix.of(flow.precision, 1, start.cols(), (i, j) -> flow.precision.entire());
        }
        if (!isNarrow()) {
            return halves().get(1).end();
        }
        IntervalMatrix<I> terms = expansion().orElseThrow().coefficients();
        return IntervalMatrix.of(flow.precision, 1, terms.rows(), (i, k) -> flow.precision.one())
                .mul(terms);
    }
}
