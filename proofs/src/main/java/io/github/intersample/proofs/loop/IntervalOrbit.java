package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.envelope.WorstDisturbance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * An {@link Orbit} of a loop without parameters in interval arithmetic, at any precision. It also tells which start and
 * which signals attain its value.
 */
final class IntervalOrbit<I extends Enclosure<I>> implements Orbit<I> {
    /**
     * What drives the quantity up in one hold.
     *
     * @param high the signals that are at their upper end
     */
    record Choice(BitSet high, List<Switching> switchings) {}

    private final LoopMap<I> map;
    private final Precision<I> precision;
    private final IntervalMatrix<I> start;

    /** The box around 0 that holds the state at every sample, and the same for the components that can change. */
    private final IntervalMatrix<I> box;

    private final IntervalMatrix<I> movingBox;
    private IntervalMatrix<I> row;
    private final I rate;
    private I growth;
    private I past;

    /** What the defects so far can add or take away. */
    private I error;

    private BitSet high = new BitSet();
    private List<Switching> switchings = List.of();

    /** Takes one column of weights, which may be intervals. */
    IntervalOrbit(LoopMap<I> map, StateBound state, Affine<I> weights) {
        this.map = map;
        precision = map.precision;
        start = map.start().centre();
        int states = map.part.states();
        box = box(precision, state.bound());
        rate = precision.enclose(state.rate());
        growth = precision.one();
        error = precision.zero();
        var moving = new BitSet();
        Arrays.stream(map.part.moving()).forEach(moving::set);
        movingBox = IntervalMatrix.of(precision, states, 1, (i, j) -> moving.get(i) ? box.get(i, 0) : precision.zero());
        IntervalMatrix<I> all = weights.hull().transpose();
        row = all;
        past = all.get(0, all.cols() - 1);
        take(all.block(0, 0, 1, all.cols() - 1));
    }

    static <I extends Enclosure<I>> Orbit.Source<I> source(LoopMap<I> map, StateBound state) {
        long terms = map.impulses.stream()
                .flatMap(List::stream)
                .mapToLong(Piece::cost)
                .sum();
        long entries =
                (map.step.rows() + 4L) * (map.step.cols() + map.part.start().cols() + 4);
        return new Orbit.Source<>() {
            @Override
            public Orbit<I> start(Affine<I> weights, double accuracy) {
                return new IntervalOrbit<>(map, state, weights);
            }

            @Override
            public long cost() {
                // Measured: a decimal operation takes about a microsecond, and 10 ns more for each bit.
                return 8 * terms + entries * (700 + 4L * map.precision.bits());
            }
        };
    }

    /** Returns the column of intervals around 0 with these radii. */
    static <I extends Enclosure<I>> IntervalMatrix<I> box(Precision<I> precision, double[] radii) {
        return IntervalMatrix.of(
                precision,
                radii.length,
                1,
                (i, j) -> precision.enclose(-radii[i]).convexHull(precision.enclose(radii[i])));
    }

    /** Goes on with the middle of the weights on a point's state, and pays for the rest and for its signals. */
    private void take(IntervalMatrix<I> onPoint) {
        int states = box.rows();
        IntervalMatrix<I> onState = onPoint.block(0, 0, 1, states);
        row = onState.midPoint();
        IntervalMatrix<I> onSignals = onPoint.block(0, states, 1, onPoint.cols() - states);
        high = signs(onSignals, high);
        error = error.mul(rate).add(onState.sub(row).mul(box).get(0, 0));
        past = past.add(support(onSignals, high, 0));
    }

    /** A weight that may be zero keeps the end that it had, so that a witness has few steps. */
    private BitSet signs(IntervalMatrix<I> weights, BitSet before) {
        var chosen = (BitSet) before.clone();
        for (int j = 0; j < weights.cols(); j++) {
            if (weights.get(0, j).disjoint(precision.zero())) {
                chosen.set(j, precision.zero().precedes(weights.get(0, j)));
            }
        }
        return chosen;
    }

    private I support(IntervalMatrix<I> weights, BitSet chosen, int from) {
        I sum = precision.zero();
        for (int j = from; j < weights.cols(); j++) {
            I weight = weights.get(0, j);
            sum = sum.add((chosen.get(j) ? weight : weight.neg()).convexHull(weight.abs()));
        }
        return sum;
    }

    @Override
    public void advance() {
        if (!map.impulses.isEmpty()) {
            Iterator<Piece<I>> responses = map.impulses.stream()
                    .map(span -> span.get(0)
                            .with(Affine.stack(span.stream()
                                    .map(piece -> Affine.constant(
                                            row.mul(piece.coefficients().hull()), 1))
                                    .toList())))
                    .iterator();
            var worst = new WorstDisturbance<>(
                    responses,
                    map.impulses.get(0).size(),
                    map.part.loop().problem.dt());
            worst.forEachRemaining(piece -> {});
            past = past.add(worst.total());
            switchings = worst.switchings();
        }
        take(row.mul(map.step.hull()));
        growth = growth.mul(rate);
    }

    /** Returns what drives the quantity up in the earliest hold passed, or before any in its own. */
    Choice choice() {
        return new Choice(high, switchings);
    }

    /** Returns the factors of the start that are at their upper end to drive the quantity up. */
    BitSet corner() {
        return signs(row.mul(start), new BitSet());
    }

    @Override
    public I value(int sign) {
        IntervalMatrix<I> onFactors = row.mul(start);
        I centre = onFactors.get(0, 0);
        return (sign > 0 ? centre : centre.neg())
                .add(support(onFactors, signs(onFactors, new BitSet()), 1))
                .add(past)
                .add(error);
    }

    @Override
    public BitSet member(int sign) {
        return new BitSet();
    }

    @Override
    public I rest() {
        return rate.equals(precision.one()) ? row.mul(movingBox).get(0, 0).scaleB(1) : precision.entire();
    }

    @Override
    public I growth() {
        return growth;
    }
}
