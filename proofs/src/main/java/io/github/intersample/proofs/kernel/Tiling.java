package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Flow;
import io.github.intersample.proofs.envelope.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Chooses the cells of an envelope that the kernels use, and encloses their control rows. */
final class Tiling<I extends Enclosure<I>> {
    /** The relative error, as a power of two, at which a cubic is good enough to sort most samples. */
    private static final int COARSE_ERROR = -7;

    private static final int FINE_ERROR = -44;

    private final Flow<I> flow;
    private final Cell<I> envelope;
    private final long room;
    private boolean overflowed;
    private double log2Size;
    private double log2Error = Double.NEGATIVE_INFINITY;

    /** Makes a tiling that gives up beyond {@code room} intervals. */
    Tiling(Cell<I> envelope, long room) {
        this.envelope = envelope;
        this.room = room;
        flow = envelope.flow();
        log2Size = flow.norm(envelope.start()).log2Magnitude();
    }

    /** Returns cells as accurate as the precision allows. The first is a Taylor piece, as ties at the start need. */
    Optional<List<Rows.Span>> fine() {
        return tile((cell, piece) -> {
            IntervalMatrix<I> controls = flow.bernstein().controls(piece.coefficients());
            boolean accurate = piece.converged() || error(controls) <= log2Size + FINE_ERROR;
            if (!accurate || (cell.isFirst() && !piece.taylor())) {
                return Optional.empty();
            }
            log2Error = Math.max(log2Error, error(controls));
            return Optional.of(controls);
        });
    }

    /** Returns the error of the fine cells as a power of two, relative to their size. */
    double fineError() {
        return log2Error - log2Size;
    }

    boolean overflowed() {
        return overflowed;
    }

    /** Returns few cells of degree at most 3. */
    Optional<List<Rows.Span>> coarse() {
        return tile((cell, piece) -> {
            IntervalMatrix<I> controls = cubic(piece.coefficients());
            double own = error(flow.bernstein().controls(piece.coefficients()));
            boolean accurate = error(controls)
                    <= Math.max(log2Size + COARSE_ERROR, piece.converged() ? own + 2 : Double.NEGATIVE_INFINITY);
            return accurate ? Optional.of(controls) : Optional.empty();
        });
    }

    private Optional<List<Rows.Span>> tile(BiFunction<Cell<I>, Piece<I>, Optional<IntervalMatrix<I>>> accept) {
        var spans = new ArrayList<Rows.Span>();
        var waiting = new ArrayDeque<>(List.of(envelope));
        long used = 0;
        while (!waiting.isEmpty()) {
            Cell<I> cell = waiting.pop();
            overflowed |= cell.isLost();
            if (cell.isLost() || used > room || cell.level() > flow.narrowLevel() + 8) {
                return Optional.empty();
            }
            Optional<Piece<I>> piece = cell.piece();
            log2Size = Math.max(log2Size, flow.norm(cell.start()).log2Magnitude());
            if (piece.isPresent() && piece.get().taylor()) {
                log2Size =
                        Math.max(log2Size, flow.norm(piece.get().coefficients()).log2Magnitude());
            }
            Optional<IntervalMatrix<I>> controls = piece.flatMap(p -> accept.apply(cell, p));
            if (controls.isPresent()) {
                spans.add(new Rows.Span(cell.from(), controls.get()));
                used += (long) controls.get().rows() * (controls.get().cols() + 8);
            } else {
                List<Cell<I>> halves = cell.halves();
                waiting.push(halves.get(1));
                waiting.push(halves.get(0));
            }
        }
        return Optional.of(spans);
    }

    private double error(IntervalMatrix<I> controls) {
        return flow.norm(controls.sub(controls.midPoint())).log2Magnitude();
    }

    /**
     * Takes the cubic with the same values and slopes at both ends, and widens its control rows by the hull of the
     * difference. On [0, 1], {@code s^k} gives way to {@code (3 - k) s^2 + (k - 2) s^3}.
     */
    private IntervalMatrix<I> cubic(IntervalMatrix<I> coefficients) {
        int rows = coefficients.rows();
        if (rows <= 4) {
            return flow.bernstein().controls(coefficients);
        }
        Precision<I> p = flow.precision();
        IntervalMatrix<I> hermite = IntervalMatrix.of(p, rows, rows, (i, k) -> {
            if (i > 3) {
                return p.zero();
            }
            if (i < 2 || k < 4) {
                return i == k ? p.one() : p.zero();
            }
            return p.enclose(i == 2 ? 3 - k : k - 2);
        });
        IntervalMatrix<I> cubic = hermite.mul(coefficients).midPoint();
        IntervalMatrix<I> difference = flow.bernstein().controls(coefficients.sub(cubic));
        IntervalMatrix<I> hull = difference.row(0);
        for (int i = 1; i < rows; i++) {
            hull = hull.convexHull(difference.row(i));
        }
        return flow.bernstein()
                .controls(cubic.block(0, 0, 4, cubic.cols()))
                .add(IntervalMatrix.stack(Collections.nCopies(4, hull)));
    }
}
