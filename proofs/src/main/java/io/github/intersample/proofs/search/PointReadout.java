package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.optimize.Optimizer;
import io.github.intersample.optimize.Optimum;
import io.github.intersample.optimize.SmoothFunction;
import io.github.intersample.proofs.envelope.Bernstein;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Piece;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One sample, for which each cell is a polynomial of one variable. The envelope may be of the constraint's row, probed
 * with the sample, or of the sample, probed with the row.
 */
final class PointReadout<I extends Enclosure<I>> implements Readout<I> {
    private static final Optimizer TO_ROUNDING =
            Optimizer.defaults().withTolerance(Rational.ZERO).withBudget(2000);

    private final UnaryOperator<IntervalMatrix<I>> probe;
    private final List<Rational> sample;
    private final int departure;

    /**
     * Makes a readout.
     *
     * @param probe turns rows of the envelope into a column of signed values
     * @param departure an order above 0 below which every derivative at the start is known to be exactly zero
     */
    PointReadout(UnaryOperator<IntervalMatrix<I>> probe, List<Rational> sample, int departure) {
        this.probe = probe;
        this.sample = sample;
        this.departure = departure;
    }

    static <I extends Enclosure<I>> PointReadout<I> of(
            Precision<I> precision, Claim claim, List<Rational> sample, int departure) {
        IntervalMatrix<I> column = claim.signedColumn(precision, sample);
        return new PointReadout<>(rows -> rows.mul(column), sample, departure);
    }

    @Override
    public Candidate<I> read(IntervalMatrix<I> row, Rational time) {
        return new Candidate<>(probe.apply(row).get(0, 0), time, sample);
    }

    @Override
    public Estimate<I> estimate(Cell<I> cell, Piece<I> piece) {
        Bernstein<I> bernstein = cell.flow().bernstein();
        IntervalMatrix<I> powers = probe.apply(piece.coefficients());
        int degree = powers.rows() - 1;
        Next next = piece.converged() && (piece.taylor() || !cell.isFirst()) ? Next.OPTIMIZE : Next.HALVE;
        if (cell.isFirst() && piece.taylor()) {
            // f(s) - f(0) = s^order g(s), and g has no tie at 0.
            int order = Math.min(departure, degree);
            I zero = cell.flow().precision().zero();
            IntervalMatrix<I> g = powers.block(order, 0, degree - order + 1, 1);
            if (degree == 0 || Readout.largest(bernstein.controls(g), 0).precedes(zero)) {
                return Readout.falling(powers.get(0, 0));
            }
            next = g.get(0, 0).strictPrecedes(zero) ? Next.HALVE : next;
        }
        IntervalMatrix<I> controls = bernstein.controls(powers);
        return new Estimate<>(
                Readout.largest(controls, 0),
                List.of(
                        new Candidate<>(controls.get(0, 0), cell.from(), sample),
                        new Candidate<>(controls.get(degree, 0), cell.to(), sample)),
                next);
    }

    /** No power of s is negative, so the upper ends of the coefficients give a polynomial above the quantity. */
    @Override
    public Estimate<I> optimize(Cell<I> cell, Piece<I> piece) {
        Precision<I> precision = cell.flow().precision();
        IntervalMatrix<I> powers = probe.apply(piece.coefficients());
        if (!powers.isCommon()) {
            return new Estimate<>(precision.entire(), List.of(), Next.NOTHING);
        }

        SmoothFunction<I> above = SmoothFunction.polynomial(IntStream.range(0, powers.rows())
                .mapToObj(k -> powers.get(k, 0).supPoint())
                .toList());
        Optimum<I> peak = TO_ROUNDING.maximize(above, precision.zero().convexHull(precision.one()));
        I attained = new Piece<>(powers, false, true).at(peak.point()).get(0, 0);
        return new Estimate<>(
                peak.value(),
                List.of(new Candidate<>(attained, cell.time(peak.point().exactInf()), sample)),
                Next.NOTHING);
    }
}
