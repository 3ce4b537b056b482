package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Cubic;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.search.Readout;
import io.github.intersample.proofs.search.SignedConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * The worst value over many holds, as a function of the weights on a point. It is convex in them, so the four control
 * columns of a {@link Cubic} bound it across a piece, and the search over time is shared by all holds.
 */
final class LoopReadout<I extends Enclosure<I>> implements Readout<I> {
    /** What an orbit may leave in doubt, as a share of the width allowed. */
    private static final int SHARE_BITS = 5;

    /** A value this far inside its bound gets fewer digits of its own. */
    private static final int SMALL_BITS = 10;

    private final SignedConstraint constraint;
    private final Precision<I> precision;
    private final Orbit.Source<I> orbits;
    private final Loop loop;
    private final long horizon;
    private final Effort effort;
    private final I limit;
    private final boolean grows;

    /** Holds the state, the signals and the disturbance's own factor. */
    private final IntervalMatrix<I> box;

    private final NavigableMap<Rational, Integer> firstHolds;
    private long earliest = Long.MAX_VALUE;

    /**
     * What an orbit showed.
     *
     * @param value encloses its worst value, unless that is below one that is attained elsewhere
     * @param upper bounds it in any case
     */
    private record Reading<I extends Enclosure<I>>(I value, I upper, long hold, BitSet member) {}

    /**
     * Prepares to read the holds up to a horizon.
     *
     * @param firstHolds from each time of the hold on, the first hold that is still in doubt there
     */
    LoopReadout(
            SignedConstraint constraint,
            LoopMap<I> map,
            Orbit.Source<I> orbits,
            StateBound state,
            long horizon,
            NavigableMap<Rational, Integer> firstHolds,
            Effort effort) {
        this.constraint = constraint;
        this.orbits = orbits;
        this.horizon = horizon;
        this.firstHolds = firstHolds;
        this.effort = effort;
        precision = map.precision;
        loop = map.part.loop();
        limit = precision.enclose(constraint.limit());
        box = box(map, state.bound());
        grows = state.rate() > 1;
    }

    /** Returns the row of intervals that holds all that the weights multiply. */
    static <I extends Enclosure<I>> IntervalMatrix<I> box(LoopMap<I> map, double[] bound) {
        double[] radii = Arrays.copyOf(bound, map.step.cols() + 1);
        Arrays.fill(radii, bound.length, radii.length, 1);
        return IntervalOrbit.box(map.precision, radii).transpose();
    }

    /** Returns the earliest hold in which a violation was seen. */
    long earliest() {
        return earliest;
    }

    @Override
    public Estimate<I> estimate(Piece<I> piece, I attained) {
        effort.spend(4 * piece.cost());
        if (!piece.coefficients().isCommon()) {
            return new Estimate<>(precision.entire(), List.of(), Next.NOTHING);
        }
        Cubic<I> cubic = Cubic.of(piece);
        Estimate<I> rough = estimate(piece, cubic, attained, rough());
        I ends = rough.candidates().get(0).value().max(rough.candidates().get(1).value());
        boolean stuck = rough.next() == Next.NOTHING || limit.precedes(ends.supPoint());
        boolean inDoubt =
                !rough.upper().precedes(limit) && !limit.strictPrecedes(ends) && !limit.strictPrecedes(attained);
        if (!stuck || !inDoubt || !cubic.controls().slopes().isEmpty()) {
            return rough;
        }
        Estimate<I> fine = estimate(piece, cubic, attained, finest());
        // Where all digits of a rerun leave one time after the start in doubt, the others need not have as many.
        boolean tied = fine.candidates().stream()
                .anyMatch(end -> end.hold() > 0 && !end.value().disjoint(limit));
        return tied && precision.bits() > 53 ? new Estimate<>(fine.upper(), fine.candidates(), Next.NOTHING) : fine;
    }

    private I rough() {
        return precision.enclose(constraint.slack()).scaleB(-SHARE_BITS).supPoint();
    }

    private Estimate<I> estimate(Piece<I> piece, Cubic<I> cubic, I attained, I accuracy) {
        IntervalMatrix<I> differences = box.mul(cubic.difference().hull());
        I remainder = Affine.constant(differences, 1).range().get(0, 0);
        var readings = new ArrayList<Reading<I>>();
        for (int i = 0; i < 4; i++) {
            I error = i % 3 == 0 ? differences.get(0, i == 0 ? 0 : differences.cols() - 1) : remainder;
            readings.add(
                    follow(cubic.controls().column(i), error, remainder, i % 3 == 0, piece.from(), attained, accuracy));
        }
        return Estimate.of(
                readings.stream().map(Reading::upper).reduce(I::max).orElseThrow(),
                candidate(readings.get(0), piece.from()),
                candidate(readings.get(3), piece.to()),
                !cubic.controls().slopes().isEmpty());
    }

    @Override
    public Candidate<I> read(Piece<I> piece, Rational time) {
        Affine<I> weights = piece.at(time);
        Affine<I> middle = weights.map(IntervalMatrix::midPoint);
        I error = box.mul(weights.sub(middle).hull()).get(0, 0);
        Reading<I> reading = follow(middle, error, error, true, piece.from(), limit, rough());
        boolean close = !reading.value.disjoint(limit);
        return candidate(close ? follow(middle, error, error, true, piece.from(), limit, finest()) : reading, time);
    }

    private Candidate<I> candidate(Reading<I> reading, Rational time) {
        return new Candidate<>(reading.value, reading.hold, time, new BitSet(), reading.member);
    }

    private I finest() {
        return precision.one().scaleB(-precision.bits());
    }

    /**
     * Follows weights until no later hold matters.
     *
     * @param error how far the true weights times the first bound on the state can be from theirs
     * @param remainder the same for all times of the piece
     * @param isEnd whether they stand for a time of the piece, so that their values are attained
     */
    private Reading<I> follow(
            Affine<I> weights, I error, I remainder, boolean isEnd, Rational time, I attained, I accuracy) {
        Orbit<I> orbit = orbits.start(weights, accuracy.sup());
        int sign = constraint.sign();
        long first = Objects.requireNonNull(firstHolds.floorEntry(time)).getValue();
        I smallest = precision.enclose(constraint.scale()).scaleB(-SMALL_BITS);
        // While the bound on the state is constant, so are the errors, and they are added once.
        I once = grows ? precision.zero() : error;
        I violation = limit.sub(once).supPoint();
        I worst = precision.empty();
        I highest = precision.empty();
        long worstHold = first;
        BitSet member = new BitSet();
        for (long k = 0, checked = 0; ; k++, orbit.advance()) {
            if (k < first) {
                continue;
            }
            I value = orbit.value(sign);
            if (grows) {
                I above = value.add(remainder.mul(orbit.growth()));
                highest = k == first ? above : highest.max(above);
                value = value.add(error.mul(orbit.growth()));
            }
            if (k == first || worst.infPoint().strictPrecedes(value)) {
                worstHold = k;
                member = weights.slopes().isEmpty() ? member : orbit.member(sign);
                earliest = isEnd && k < earliest && violation.isCommonInterval() && violation.strictPrecedes(value)
                        ? k
                        : earliest;
            }
            worst = k == first ? value : worst.max(value);
            // Asking after every sixteenth part of the holds so far wastes little on either side.
            if (k - checked > checked / 16 || k == horizon - 1) {
                effort.spend((k - checked) * orbits.cost());
                checked = k;
                I rest = k == horizon - 1 ? precision.zero() : orbit.rest().convexHull(precision.zero());
                I later = value.add(rest);
                I enough = accuracy.mul(smallest.max(worst.abs()))
                        .max(value.supPoint().sub(value.infPoint()).scaleB(-3));
                boolean below = later.add(remainder).precedes(attained);
                if (below
                        || later.precedes(worst.supPoint())
                        || rest.precedes(enough)
                        || effort.isSpent()
                        || !worst.isCommonInterval()) {
                    I all = later.max(worst);
                    return new Reading<>(
                            (below || !rest.isCommonInterval() ? worst : all).add(once),
                            grows ? highest.max(later) : all.add(remainder),
                            worstHold,
                            member);
                }
            }
        }
    }

    @Override
    public List<Rational> sample(Candidate<I> candidate) {
        return List.of();
    }

    @Override
    public boolean jumpsAt(Rational time) {
        return loop.jumpsAt(constraint.quantity().row(), time);
    }
}
