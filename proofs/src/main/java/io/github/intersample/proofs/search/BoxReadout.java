package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.optimize.Optimizer;
import io.github.intersample.optimize.Optimum;
import io.github.intersample.optimize.SmoothFunction;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The support function of a box of samples, on the weights of its {@link Start}. It is convex in the weights, so the
 * control columns of a piece bound it.
 *
 * <p>Take a corner z, on the side {@code sign_r} in each factor. Over all members the quantity is then at most
 * {@code w_0 z + sum |w_j z|}, and moving factor r away from that corner adds at most its width times the positive part of
 * {@code sum |w_jr| - sign_r w_0r}. Without parameters that is exact; with them it is too high only to second order.
 */
final class BoxReadout<I extends Enclosure<I>> implements Readout<I> {
    /** Newton's method needs a few steps; the budget is for a polynomial that is flat to its last digit. */
    private static final Optimizer TO_ROUNDING =
            Optimizer.defaults().withTolerance(Rational.ZERO).withBudget(2000);

    /** Measured: an optimization takes as long as finding the control values so many times. */
    private static final int OPTIMIZATION = 20;

    private final Precision<I> precision;
    private final int sign;
    private final Start start;
    private final Region samples;
    private final Effort effort;

    // The ends of the signed factors.
    private final List<I> low = new ArrayList<>();
    private final List<I> high = new ArrayList<>();

    BoxReadout(Precision<I> precision, SignedConstraint constraint, Start start, Region samples, Effort effort) {
        this.precision = precision;
        this.start = start;
        this.samples = samples;
        this.effort = effort;
        sign = constraint.sign();
        for (Bounds factor : start.factors().sides()) {
            low.add(precision.enclose(constraint.signed(factor.end(-sign))));
            high.add(precision.enclose(constraint.signed(factor.end(sign))));
        }
        if (constraint.quantity().isDisturbed()) {
            low.add(precision.one());
            high.add(precision.one());
        }
    }

    @Override
    public Estimate<I> estimate(Piece<I> piece, I attained) {
        effort.spend(2 * piece.cost());
        Affine<I> controls = piece.controls();
        I upper = highest(controls, corner(controls.centre(), piece.degree() / 2));
        if (upper.isCommonInterval() && upper.precedes(attained) && !piece.to().equals(Rational.ONE)) {
            return new Estimate<>(upper, List.of(), Next.NOTHING);
        }
        boolean uncertain = !controls.slopes().isEmpty();
        Estimate<I> estimate = Estimate.of(
                upper,
                read(controls.column(0), piece.from()),
                read(controls.column(piece.degree()), piece.to()),
                uncertain);
        return estimate.next() == Next.HALVE && start.isPoint() && !uncertain
                ? new Estimate<>(upper, estimate.candidates(), Next.OPTIMIZE)
                : estimate;
    }

    /** Bounds the worst value across a piece. */
    I highest(Piece<I> piece) {
        effort.spend(piece.cost());
        Affine<I> controls = piece.controls();
        return highest(controls, corner(controls.centre(), piece.degree() / 2));
    }

    /** No power of s is negative, so the upper ends of the coefficients give a polynomial above the quantity. */
    @Override
    public Estimate<I> optimize(Piece<I> piece) {
        effort.spend(OPTIMIZATION * piece.cost());
        IntervalMatrix<I> powers =
                factors(new BitSet()).mul(piece.coefficients().centre());
        if (!powers.isCommon()) {
            return new Estimate<>(precision.entire(), List.of(), Next.NOTHING);
        }
        SmoothFunction<I> above = SmoothFunction.polynomial(IntStream.range(0, powers.cols())
                .mapToObj(k -> powers.get(0, k).supPoint())
                .toList());
        Optimum<I> peak = TO_ROUNDING.maximize(above, precision.zero().convexHull(precision.one()));
        return new Estimate<>(
                peak.value(), List.of(read(piece, piece.time(peak.point().exactInf()))), Next.NOTHING);
    }

    @Override
    public Candidate<I> read(Piece<I> piece, Rational time) {
        return read(piece.at(time), time);
    }

    private Candidate<I> read(Affine<I> column, Rational time) {
        BitSet corner = corner(column.centre(), 0);
        IntervalMatrix<I> factors = factors(corner);
        I value = factors.mul(column.centre()).get(0, 0);
        var member = new BitSet();
        for (int b = 0; b < column.slopes().size(); b++) {
            I slope = factors.mul(column.slopes().get(b)).get(0, 0);
            member.set(b, isPositive(slope));
            value = value.add(member.get(b) ? slope : slope.neg());
        }
        return new Candidate<>(
                value.add(precision.zero().convexHull(excess(column, 0, corner))), 0, time, corner, member);
    }

    @Override
    public List<Rational> sample(Candidate<I> candidate) {
        var atMax = (BitSet) candidate.high().clone();
        if (sign < 0) {
            atMax.flip(0, start.factors().size());
        }
        return start.corner(samples, atMax);
    }

    /** Chooses the signed factors that are at their upper end. */
    private BitSet corner(IntervalMatrix<I> weights, int column) {
        var corner = new BitSet();
        for (int r = 1; r < start.factors().size(); r++) {
            corner.set(r, isPositive(weights.get(r, column)));
        }
        return corner;
    }

    private boolean isPositive(I weight) {
        return precision.zero().precedes(weight.midPoint());
    }

    private IntervalMatrix<I> factors(BitSet corner) {
        return IntervalMatrix.of(precision, 1, low.size(), (i, r) -> (corner.get(r) ? high : low).get(r));
    }

    /** Bounds the worst value on any of the columns. */
    private I highest(Affine<I> columns, BitSet corner) {
        Affine<I> atCorner = columns.map(factors(corner)::mul);
        I highest = precision.empty();
        for (int i = 0; i < columns.cols(); i++) {
            I value = atCorner.centre().get(0, i).add(excess(columns, i, corner));
            for (IntervalMatrix<I> slope : atCorner.slopes()) {
                value = value.add(slope.get(0, i).abs());
            }
            highest = i == 0 ? value : highest.max(value);
        }
        return highest;
    }

    /** Bounds what other corners than the given one can add on a column. */
    private I excess(Affine<I> columns, int i, BitSet corner) {
        I zero = precision.zero();
        I sum = zero;
        IntervalMatrix<I> centre = columns.centre();
        for (int r = 1; r < start.factors().size(); r++) {
            I against = corner.get(r) ? centre.get(r, i).neg() : centre.get(r, i);
            for (int b = 1; b < columns.blocks().size(); b++) {
                against = against.add(columns.blocks().get(b).get(r, i).abs());
            }
            if (!against.precedes(zero)) {
                sum = sum.add(against.max(zero).mul(high.get(r).sub(low.get(r))));
            }
        }
        return sum;
    }
}
