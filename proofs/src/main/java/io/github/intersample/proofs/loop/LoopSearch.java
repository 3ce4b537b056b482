package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.search.Arithmetic;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.Inquiry;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import io.github.intersample.proofs.search.Stop;
import io.github.intersample.proofs.search.TimeSearch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Searches the holds of a loop for the worst value of one constraint, on one box of parameters. Not thread-safe. */
final class LoopSearch {
    /** An unstable loop is followed for ever more holds by this factor, which wastes a seventh of the work. */
    private static final int LONGER = 8;

    /** Each round finds the earliest violation at the times that it reads, so a few find the earliest of all. */
    private static final int MOST_ROUNDS = 12;

    /** A rerun of a loop that only tends to its bound must end within seconds. */
    private static final long RERUN = Effort.USUAL / 3;

    /** Who asks for a worst value this narrow expects a rerun. Otherwise only a verdict is worth seconds. */
    private static final Rational FINE = Rational.ONE.scaleB(-32);

    final SignedConstraint constraint;
    final LoopBounds bounds;
    final FirstHold first;

    private final long horizon;
    private final Effort effort;
    private final Map<Precision<?>, LoopMap.Weights<?>> weights = new HashMap<>();
    /** The bound on the state in all holds. */
    private final Lazy<Optional<StateBound>> always;

    private long earliest = Long.MAX_VALUE;

    /** Takes a horizon of {@code Long.MAX_VALUE} for all time. */
    LoopSearch(SignedConstraint constraint, LoopBounds bounds, long horizon, Effort effort) {
        this.constraint = constraint;
        this.bounds = bounds;
        this.horizon = horizon;
        this.effort = effort;
        always = new Lazy<>(() -> bounds.state(horizon, effort));
        first = new FirstHold(constraint, bounds.map.part, bounds.parameters, horizon);
    }

    /** Bounds the worst value in binary64. */
    void bound(Inquiry inquiry, StateBound state) {
        search(inquiry, Precision.binary64(), Arithmetic.BINARY64, state, horizon, effort);
    }

    /** Decides a loop without parameters. */
    Decision decide(Inquiry inquiry) {
        Optional<StateBound> state = always.get();
        if (state.isPresent()) {
            decide(inquiry, state.get(), horizon, effort);
        } else if (inquiry.status() != Status.SAFE) {
            lookForViolation(inquiry);
        }
        return inquiry.decision();
    }

    private void decide(Inquiry inquiry, StateBound state, long holds, Effort budget) {
        if (inquiry.isOpen()) {
            search(inquiry, Precision.binary64(), Arithmetic.BINARY64, state, holds, budget);
        }
        boolean forUsualDigits =
                inquiry.status() != Status.UNDECIDED && constraint.slack().compareTo(FINE) > 0;
        var reruns = new Effort(forUsualDigits ? RERUN / 8 : RERUN);
        Inquiry.rerun(List.of(inquiry), (precision, by) -> search(inquiry, precision, by, state, holds, reruns));
    }

    /** Without a bound on the state for all holds there is no proof of safety, but one for fewer can show a violation. */
    private void lookForViolation(Inquiry inquiry) {
        var budget = new Effort(Math.max(Effort.USUAL / 10, effort.left() / 8));
        long without = Math.min(horizon, FloatingOrbit.MOST_HOLDS);
        for (long with = 0; inquiry.status() != Status.VIOLATED && with + 1 < without && !budget.isSpent(); ) {
            // Once the growth is beyond binary64, the longest horizon that it can follow lies in between.
            long holds = Math.min(Math.max(1, with * LONGER), (with + without) / 2);
            Optional<StateBound> state = bounds.state(holds, budget);
            if (state.isPresent()) {
                var trial = new Inquiry(constraint.quick(), inquiry.bracket(), false);
                search(trial, Precision.binary64(), Arithmetic.BINARY64, state.get(), holds, budget);
                inquiry.advance(trial.bracket().open(), Arithmetic.BINARY64);
            }
            with = state.isPresent() ? holds : with;
            without = state.isPresent() ? without : holds;
        }
        effort.spend(budget.spent());
        inquiry.halt(Stop.spent());
    }

    /** Returns a violation in as early a hold as can be found, near the worst time of that hold. */
    Attained earliest(Attained violation) {
        Attained found = violation;
        var budget = new Effort(Math.max(Effort.USUAL / 10, effort.spent()));
        long holds = Math.min(violation.hold(), earliest) + 1;
        for (int round = 0; round < MOST_ROUNDS && holds > 0; round++) {
            Optional<StateBound> state = always.get().or(() -> bounds.state(violation.hold() + 1, budget));
            Bracket start = new FirstHold(constraint, bounds.map.part, bounds.parameters, holds).start;
            var trial = new Inquiry(constraint.quick(), start, true);
            long trialHolds = holds;
            state.ifPresent(
                    bound -> search(trial, Precision.binary64(), Arithmetic.BINARY64, bound, trialHolds, budget));
            if (trial.status() != Status.VIOLATED) {
                break;
            }
            found = trial.decision().witness();
            holds = earliest < found.hold() ? earliest + 1 : found.hold();
        }
        return found;
    }

    /** Tells whether a violation is proved at a sample, or in the input that the controller computes there. */
    boolean failsAtSamples() {
        var budget = new Effort(Effort.USUAL);
        long holds = always.get().isPresent()
                ? horizon
                : Math.min(horizon, 2 * Math.min(earliest, FloatingOrbit.MOST_HOLDS) + 8);
        return constraint.quantity().isConstant()
                || always.get()
                        .or(() -> bounds.state(holds, budget))
                        .filter(state -> {
                            LoopReadout<Interval> readout = readout(Precision.binary64(), state, holds, budget);
                            List<Piece<Interval>> pieces = first.cut(
                                    weights(Precision.binary64(), budget).pieces(), holds);
                            return Stream.of(Rational.ZERO, Rational.ONE)
                                    .anyMatch(time -> pieces.stream()
                                            .filter(piece -> piece.from().equals(time)
                                                    || piece.to().equals(time))
                                            .anyMatch(piece -> Interval.of(constraint.limit())
                                                    .strictPrecedes(readout.read(piece, time)
                                                            .value())));
                        })
                        .isPresent();
    }

    /** Returns a bound on the state up to a hold in which a search has found a value. */
    Optional<StateBound> stateUpTo(long hold) {
        return always.get().or(() -> bounds.state(hold + 1, new Effort(Effort.LONG)));
    }

    @SuppressWarnings("unchecked") // Each is kept under its own precision.
    <I extends Enclosure<I>> LoopMap.Weights<I> weights(Precision<I> precision, Effort budget) {
        return (LoopMap.Weights<I>) budget.remember(
                weights, precision, () -> bounds.at(precision, budget).weights(constraint.quantity(), budget));
    }

    private <I extends Enclosure<I>> void search(
            Inquiry inquiry, Precision<I> precision, Arithmetic by, StateBound state, long holds, Effort budget) {
        if (!bounds.at(precision, budget).isCommon()) {
            inquiry.halt(Stop.spent());
            return;
        }
        LoopReadout<I> readout = readout(precision, state, holds, budget);
        var search = new TimeSearch<>(precision, inquiry, readout, bounds.parameters, budget);
        for (Piece<I> piece : first.cut(weights(precision, budget).pieces(), holds)) {
            search.offer(piece, 1);
            inquiry.constraint.settings().progress().accept(piece.to().toDoubleDown());
        }
        search.finish(List.of(), by);
        earliest = Math.min(earliest, readout.earliest());
    }

    @SuppressWarnings("unchecked") // The precision shows that I is Interval.
    private <I extends Enclosure<I>> LoopReadout<I> readout(
            Precision<I> precision, StateBound state, long holds, Effort budget) {
        LoopMap<I> map = bounds.at(precision, budget);
        Orbit.Source<I> orbits = precision.bits() <= 53
                ? (Orbit.Source<I>) bounds.floating.get().orbits(state)
                : IntervalOrbit.source(map, state);
        return new LoopReadout<>(constraint, map, orbits, state, holds, first.inDoubt, budget);
    }
}
