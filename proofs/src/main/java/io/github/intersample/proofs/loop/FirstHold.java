package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Departure;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Start;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What exact arithmetic knows of the first hold, where a loop may start on its bound. */
final class FirstHold {
    /** The exact worst value at the start, for the member at the centre of the parameters. */
    final Bracket start;

    /** From each time of the hold on, the first hold whose values there may be above that. */
    final NavigableMap<Rational, Integer> inDoubt = new TreeMap<>(Map.of(Rational.ZERO, 0));

    private final SignedConstraint constraint;
    private final LoopPart part;

    FirstHold(SignedConstraint constraint, LoopPart part, Region parameters, long horizon) {
        this.constraint = constraint;
        this.part = part;
        Loop loop = part.loop();
        Quantity quantity = constraint.quantity();
        boolean exact = quantity.row().isExact() && loop.sample.isExact() && loop.change.isExact();
        Bracket known = new Bracket(worst(0, Rational.ZERO), Optional.empty());
        if (exact && quantity.isConstant()) {
            // The first new input acts until the delay of the next hold ends, and with a whole one only there.
            boolean late = loop.delay.equals(Rational.ONE);
            boolean lasts = loop.delay.signum() > 0 && horizon > 1 && seesOnlyInputs();
            known = late && !lasts ? known : known.atLeast(late ? worst(1, Rational.ZERO) : worst(0, loop.delay));
            inDoubt.put(Rational.ZERO, lasts ? 2 : 1);
            inDoubt.put(loop.delay, 1);
        } else if (exact && constraint.isTiedWith(known.lower().value())) {
            ParametricMatrix probes = onFactors(loop.sample).transpose();
            var factors =
                    new ArrayList<>(Collections.nCopies(probes.rows(), new Bounds(Rational.ONE.neg(), Rational.ONE)));
            factors.set(0, Bounds.point(Rational.ONE));
            Departure.until(constraint, new Start(probes.numbers(), new Region(factors)), parameters)
                    .ifPresent(time -> {
                        inDoubt.put(Rational.ZERO, 1);
                        inDoubt.put(loop.delay.signum() > 0 ? time.min(loop.delay) : time, 0);
                    });
        }
        start = known;
    }

    private boolean seesOnlyInputs() {
        return constraint.quantity().row().support().nextSetBit(0)
                >= part.loop().problem.states();
    }

    /** Returns a matrix on a point of the first hold as one on the factors of the start and the signals. */
    private ParametricMatrix onFactors(ParametricMatrix onPoint) {
        int signals = part.loop().signals.size();
        RationalMatrix first = part.start();
        return onPoint.select(IntStream.range(0, onPoint.rows()).toArray(), part.pointComponents())
                .mul(new ParametricMatrix.Builder(first.rows() + signals, first.cols() + signals)
                        .set(0, 0, first)
                        .identity(first.rows(), first.cols(), signals)
                        .build());
    }

    /**
     * Returns the signed quantity on the factors and the first hold's signals: at the very start, or else, for a quantity
     * that stays put, once the first new input acts.
     */
    RationalMatrix weights(boolean atVeryStart) {
        Loop loop = part.loop();
        ParametricMatrix sample = atVeryStart ? loop.sample : loop.sample.add(loop.change);
        return onFactors(constraint
                        .quantity()
                        .row()
                        .block(0, 0, 1, sample.rows())
                        .mul(sample))
                .times(Rational.of(constraint.sign()))
                .at(loop.dynamics.parameters().centre());
    }

    private Attained worst(long hold, Rational time) {
        Rational value = weights(hold == 0 && time.signum() == 0).nonZeros(0).stream()
                .map(e -> e.col() == 0 ? e.value() : e.value().abs())
                .reduce(Rational.ZERO, Rational::add);
        return new Attained(
                value, hold, time, List.of(), part.loop().dynamics.parameters().centre(), List.of());
    }

    /** Cuts pieces where the first hold in doubt changes, and leaves out those with none before the horizon. */
    <I extends Enclosure<I>> List<Piece<I>> cut(List<Piece<I>> pieces, long horizon) {
        var parts = new ArrayList<Piece<I>>();
        inDoubt.forEach((from, first) -> {
            Rational to = Objects.requireNonNullElse(inDoubt.higherKey(from), Rational.ONE);
            if (first < horizon && from.compareTo(to) < 0) {
                parts.addAll(Spans.of(List.of(new Bounds(from, to))).clip(pieces));
            }
        });
        return parts;
    }
}
