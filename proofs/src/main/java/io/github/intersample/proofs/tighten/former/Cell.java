package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A dyadic span of the hold, in a tree that grows where it is looked at. Thread-safe. */
public final class Cell<I extends Enclosure<I>> {
    private final Flow<I> flow;
    private final IntervalMatrix<I> ball;
    private final int level;
    private final Rational from;
    private final IntervalMatrix<I> start;

    /** The start in the stepper's coordinates, if a step led here. Converting back and forth would widen it. */
    private final @Nullable IntervalMatrix<I> stepped;

    // Threads may race to fill these; they compute equal values.
    private volatile @Nullable Piece<I> keptPiece;
    private volatile @Nullable List<Cell<I>> keptHalves;

    private Cell(
            Flow<I> flow,
            IntervalMatrix<I> ball,
            int level,
            Rational from,
            IntervalMatrix<I> start,
            @Nullable IntervalMatrix<I> stepped) {
        this.flow = flow;
        this.ball = ball;
        this.level = level;
        this.from = from;
        this.start = start;
        this.stepped = stepped;
    }

    /** Returns the whole hold of the envelope of {@code row exp(M t)}. */
    public static <I extends Enclosure<I>> Cell<I> envelope(Flow<I> flow, RationalMatrix row) {
        IntervalMatrix<I> ball = flow.unitBall(flow.generator().reachedFrom(row));
        return new Cell<>(flow, ball, 0, Rational.ZERO, IntervalMatrix.of(flow.precision(), row), null);
    }

    public Flow<I> flow() {
        return flow;
    }

    public int level() {
        return level;
    }

    public Rational from() {
        return from;
    }

    public Rational to() {
        return time(Rational.ONE);
    }

    /** Returns the time that lies the fraction s across this cell. */
    public Rational time(Rational s) {
        return from.add(s.scaleB(-level));
    }

    /** Tells whether this cell begins the hold. */
    public boolean isFirst() {
        return from.signum() == 0;
    }

    public boolean isNarrow() {
        return level >= flow.narrowLevel();
    }

    /** Encloses the row at the cell's start. */
    public IntervalMatrix<I> start() {
        return start;
    }

    /** Tells whether overflow has left nothing to learn from this cell or its parts at this precision. */
    public boolean isLost() {
        return !flow.isUsable() || !start.isCommon();
    }

    /** Returns the enclosure across this cell, or nothing if only its parts have one. */
    public Optional<Piece<I>> piece() {
        Piece<I> piece = keptPiece;
        if (piece != null) {
            return Optional.of(piece);
        }
        if (isLost() || (!isNarrow() && !flow.interpolates(level))) {
            return Optional.empty();
        }
        piece = isNarrow() ? expand() : flow.interpolation().piece(stepped(), level);
        if (flow.mayKeep((long) piece.coefficients().rows() * start.cols())) {
            keptPiece = piece;
        }
        return Optional.of(piece);
    }

    private Piece<I> expand() {
        int order = TaylorExpansion.order(
                flow.cellNorm(level).log2Magnitude(), flow.precision().bits());
        return TaylorExpansion.expand(flow, start, level, order, ball);
    }

    /** Returns the two halves in order. */
    public List<Cell<I>> halves() {
        List<Cell<I>> halves = keptHalves;
        if (halves != null) {
            return halves;
        }
        var left = new Cell<>(flow, ball, level + 1, from, start, stepped);
        IntervalMatrix<I> next =
                !isNarrow() && flow.usesSteps() ? stepped().mul(flow.stepper().step(level + 1)) : null;
        IntervalMatrix<I> middle = next == null ? left.end() : flow.stepper().leave(next);
        halves = List.of(left, new Cell<>(flow, ball, level + 1, left.to(), middle, next));
        if (flow.mayKeep(2L * start.cols() + 16)) {
            keptHalves = halves;
        }
        return halves;
    }

    private IntervalMatrix<I> stepped() {
        return stepped == null ? flow.stepper().enter(start) : stepped;
    }

    private IntervalMatrix<I> end() {
        return at(to());
    }

    /** Encloses the row at a time in this cell, as tightly as the precision allows. */
    public IntervalMatrix<I> at(Rational time) {
        Cell<I> cell = this;
        while (!cell.isLost() && !cell.isNarrow() && !time.equals(cell.from)) {
            List<Cell<I>> halves = cell.halves();
            cell = halves.get(time.compareTo(halves.get(1).from) < 0 ? 0 : 1);
        }
        if (time.equals(cell.from)) {
            return cell.start;
        }
        I s = flow.precision().enclose(time.sub(cell.from).scaleB(cell.level));
        return cell.piece()
                .map(piece -> piece.at(s))
                .orElseGet(() -> IntervalMatrix.of(
                        flow.precision(),
                        1,
                        start.cols(),
                        (i, j) -> flow.precision().entire()));
    }
}
