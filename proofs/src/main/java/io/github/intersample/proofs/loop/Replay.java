package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Change;
import io.github.intersample.proofs.search.Counterexample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds the start and the signals that drive a loop to a violation, and proves that they do. Used once. */
final class Replay {
    private final LoopSearch search;
    private final Loop loop;
    private final Region first;
    private final Region u0;
    private final Attained violation;
    private final int sign;

    /** Takes the boxes of the first state and of the first input, in the user's coordinates. */
    Replay(LoopSearch search, Region first, Region u0, Attained violation) {
        this.search = search;
        this.first = first;
        this.u0 = u0;
        this.violation = violation;
        loop = search.bounds.map.part.loop();
        sign = search.constraint.sign();
    }

    /** Replays the hold and the time of the violation, at the first precision that shows it. */
    Optional<Counterexample> run() {
        if (violation.equals(search.first.start.lower())) {
            return Optional.of(exactly());
        }
        return search.stateUpTo(violation.hold()).flatMap(state -> {
            Optional<Counterexample> found = at(Precision.binary64(), state);
            for (int digits : search.constraint.settings().rerunDigits()) {
                if (found.isEmpty() && Precision.isHighPrecisionAvailable()) {
                    found = at(Precision.digits(digits), state);
                }
            }
            return found;
        });
    }

    private Counterexample exactly() {
        RationalMatrix weights =
                search.first.weights(violation.hold() == 0 && violation.time().signum() == 0);
        int factors = search.bounds.map.part.start().cols();
        var high = new BitSet();
        for (int j = 0; j < weights.cols(); j++) {
            high.set(j, weights.get(0, j).signum() == sign);
        }
        var choice = new IntervalOrbit.Choice(high.get(factors, weights.cols()), List.of());
        return assemble(
                violation.value(), violation.time(), high, Collections.nCopies((int) violation.hold() + 1, choice));
    }

    /** Where the quantity jumps, the value before the jump is only approached, so a time just before it is tried. */
    private Optional<Counterexample> at(Precision<?> precision, StateBound state) {
        Rational time = violation.time();
        if (!loop.jumpsAt(search.constraint.quantity().row(), time)) {
            return at(precision, state, time);
        }
        Rational before = time.mul(Rational.ONE.sub(Rational.of(BigDecimal.ONE.movePointLeft(precision.bits() / 4))));
        return (time.equals(Rational.ONE) ? Optional.<Counterexample>empty() : at(precision, state, time))
                .or(() -> at(precision, state, before));
    }

    private <I extends Enclosure<I>> Optional<Counterexample> at(
            Precision<I> precision, StateBound state, Rational time) {
        var effort = new Effort(Effort.USUAL);
        LoopMap<I> map = search.bounds.at(precision, effort);
        LoopMap.Weights<I> weights = search.weights(precision, effort);
        // At a jump, the later piece has the input that acts.
        Piece<I> piece = weights.pieces().stream()
                .filter(candidate -> candidate.from().compareTo(time) <= 0)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        if (!map.isCommon() || !piece.coefficients().isCommon()) {
            return Optional.empty();
        }
        var orbit = new IntervalOrbit<>(map, state, piece.at(time));
        var choices =
                new ArrayList<>(List.of(new IntervalOrbit.Choice(orbit.choice().high(), weights.switchings())));
        while (choices.size() <= violation.hold() && !Thread.currentThread().isInterrupted()) {
            orbit.advance();
            choices.add(orbit.choice());
        }
        Collections.reverse(choices);
        I value = orbit.value(sign);
        return choices.size() > violation.hold()
                        && value.isCommonInterval()
                        && search.constraint.isExceededBy(value.exactInf())
                ? Optional.of(assemble(value.exactInf(), time, orbit.corner(), choices))
                : Optional.empty();
    }

    /** Takes what drives the quantity up, in the order of the holds. */
    private Counterexample assemble(Rational value, Rational time, BitSet corner, List<IntervalOrbit.Choice> choices) {
        Definition problem = loop.problem;
        var start = new ArrayList<Rational>();
        for (int i = 0, factor = 1; i < first.size(); i++) {
            start.add(first.get(i).end(!first.get(i).isPoint() && corner.get(factor++) ? sign : -sign));
        }
        int constants = problem.constantReference().size();
        List<Rational> constant = start.subList(start.size() - 1 - constants, start.size() - 1);
        int references = problem.feedback().map(f -> f.reference().size()).orElse(0);
        var inputs = new ArrayList<Change>();
        var reference = new ArrayList<Change>();
        var noise = new ArrayList<Change>();
        var disturbance = new ArrayList<Change>();
        for (int k = 0; k < choices.size(); k++) {
            IntervalOrbit.Choice choice = choices.get(k);
            var values = new ArrayList<>(constant);
            values.addAll(loop.signals.corner(j -> choice.high().get(j) == (sign > 0)));
            Rational hold = Rational.of(k);
            reference.add(new Change(hold, List.copyOf(values.subList(0, references))));
            (problem.feedback().isPresent() ? noise : inputs)
                    .add(new Change(hold, List.copyOf(values.subList(references, values.size()))));
            Rational length = k < violation.hold() ? Rational.ONE : time;
            if (k == 0 || length.signum() > 0) {
                disturbance.addAll(Change.disturbance(problem, sign, choice.switchings(), hold, length));
            }
        }
        int previous = start.size() - 1 - constants - problem.inputs();
        var sample = new ArrayList<>(start.subList(0, states()));
        sample.addAll(
                problem.feedback().isEmpty()
                        ? inputs.get(0).values()
                        : loop.delay.signum() > 0 ? start.subList(previous, previous + problem.inputs()) : u0.centre());
        return new Counterexample(
                new Attained(value, violation.hold(), time, sample, violation.member(), List.of()),
                steps(inputs),
                steps(reference),
                steps(noise),
                steps(disturbance));
    }

    /** Returns the number of the plant's states in the user's coordinates. */
    private int states() {
        return first.size() - (loop.states - loop.problem.states());
    }

    private static List<Change> steps(List<Change> changes) {
        return changes.isEmpty() || changes.get(0).values().isEmpty() ? List.of() : Change.merged(changes);
    }
}
