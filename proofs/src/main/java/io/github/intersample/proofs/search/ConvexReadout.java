package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Piece;
import java.util.List;

/** A readout whose worst value is convex in the row, so that the control rows of a cell bound it. */
abstract class ConvexReadout<I extends Enclosure<I>> implements Readout<I> {
    /** Returns a column whose upper ends bound the worst value for each row. */
    abstract IntervalMatrix<I> above(IntervalMatrix<I> rows);

    @Override
    public Estimate<I> estimate(Cell<I> cell, Piece<I> piece) {
        IntervalMatrix<I> controls = cell.flow().bernstein().controls(piece.coefficients());
        IntervalMatrix<I> bounds = above(controls);
        int degree = controls.rows() - 1;
        I upper = Readout.largest(bounds, 0);
        Candidate<I> first = read(cell.start(), cell.from());
        List<Candidate<I>> ends =
                piece.converged() ? List.of(first, read(controls.row(degree), cell.to())) : List.of(first);
        if (cell.isFirst()) {
            if (!piece.taylor()) {
                return new Estimate<>(upper, ends, Next.HALVE);
            }
            // The first control row is the constraint's own, whose worst value is known exactly.
            I start = first.value().infPoint();
            if (degree == 0 || Readout.largest(bounds, 1).precedes(start)) {
                return Readout.falling(start);
            }
            // f(s) - f(0) is at most s^order g(s), once the terms that are not positive for any sample are left out.
            IntervalMatrix<I> terms = above(piece.coefficients());
            I zero = cell.flow().precision().zero();
            int order = 1;
            while (order < degree && terms.get(order, 0).supPoint().subset(zero)) {
                order++;
            }
            IntervalMatrix<I> g = piece.coefficients().block(order, 0, degree - order + 1, controls.cols());
            if (Readout.largest(above(cell.flow().bernstein().controls(g)), 0).precedes(zero)) {
                return Readout.falling(start);
            }
            if (bounds.get(1, 0).strictPrecedes(start) || terms.get(order, 0).strictPrecedes(zero)) {
                return new Estimate<>(upper, ends, Next.HALVE);
            }
        }
        I atEnds = bounds.get(0, 0).max(bounds.get(degree, 0));
        I rounding = atEnds.supPoint().sub(atEnds.infPoint());
        boolean bulges = !upper.supPoint().sub(atEnds.supPoint()).precedes(rounding);
        return new Estimate<>(
                upper, ends, !piece.converged() || (bulges && upper.isCommonInterval()) ? Next.HALVE : Next.NOTHING);
    }
}
