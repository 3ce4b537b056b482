package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.internal.Interruption;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Verdict.Reason;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Lazy;
import io.github.intersample.proofs.exact.Derivatives;
import io.github.intersample.proofs.exact.Polynomial;
import io.github.intersample.proofs.exact.Sturm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Takes one claim on one sample or box through the stages, cheapest first, until one settles it. Used once. */
public final class Decider {
    private final Claim claim;
    private final Quantity quantity;
    private final Region region;
    private final boolean tight;
    private final boolean point;
    private final Lazy<Derivatives> derivatives;

    private Bracket bracket;
    private Doubts doubts = Doubts.WHOLE_HOLD;
    private Method method = new Method.Binary64();
    private Optional<Reason> halt = Optional.empty();
    private boolean atInstant;
    private int departure = 1;

    private Decider(Claim claim, Region region, boolean tight) {
        this.claim = claim;
        this.region = region;
        this.tight = tight;
        quantity = claim.quantity();
        point = region.isPoint() || Arrays.stream(quantity.components()).allMatch(region::isFixed);
        derivatives =
                new Lazy<>(() -> claim.quantity().derivatives(claim.quantity().relevant(region.min()::get)));
        bracket = Bracket.atStart(claim, region);
        atInstant = claim.isExceededBy(bracket.lower().value());
    }

    /** Finds the verdict and, if {@code tight}, the worst value to within eps and a witness fit to print. */
    public static Decision decide(Claim claim, Region region, boolean tight) {
        return new Decider(claim, region, tight).runInterruptibly(Optional.empty());
    }

    /** Does the same for one sample, trying first the envelope of its states, which all its constraints share. */
    public static Decision decide(Claim claim, Trajectory trajectory) {
        return new Decider(claim, Region.point(trajectory.sample()), true).runInterruptibly(Optional.of(trajectory));
    }

    /** Decides the claim at the start of the hold alone. */
    public static Decision decideStart(Claim claim, Region region) {
        var decider = new Decider(claim, region, true);
        decider.bracket = decider.bracket.atMost(decider.bracket.lower().value());
        decider.method = decider.startsOnLimit() ? new Method.Exact() : decider.method;
        return decider.decision();
    }

    private Decision runInterruptibly(Optional<Trajectory> trajectory) {
        return Interruption.recover(
                () -> run(trajectory), () -> new Decision(bracket, method, atInstant, Reason.INTERRUPTED));
    }

    private Decision run(Optional<Trajectory> trajectory) {
        if (quantity.isConstant()) {
            return decideStart(claim, region);
        }
        if (startsOnLimit()) {
            method = new Method.Exact();
            findDeparture();
        }
        if (claim.limit().signum() == 0 && quantity.staysAtOrBelowZero(claim.sign(), region)) {
            advance(bracket.atMost(Rational.ZERO), new Method.Exact());
        }
        if (quantity.isUncertain()) {
            return isOpen() ? ParameterSearch.decide(claim, region, bracket, tight, method) : decision();
        }
        if (isOpen() && trajectory.isPresent()) {
            search(trajectory.get().envelope(), trajectory.get().readout(claim, departure), method);
        }
        if (isOpen()) {
            search(quantity.envelope(Precision.binary64()), method);
        }
        if (point && bracket.outcome(claim) == Outcome.UNDECIDED) {
            useClosedForm();
        } else if (!point && isOpen()) {
            useCorners();
        }
        for (int digits : quantity.dynamics().rerunDigits()) {
            if (isOpen() && !Precision.isHighPrecisionAvailable()) {
                halt = Optional.of(Reason.NO_HIGH_PRECISION);
            }
            if (isOpen()) {
                search(quantity.envelope(Precision.digits(digits)), new Method.Digits(digits));
            }
        }
        return decision();
    }

    private Decision decision() {
        return new Decision(bracket, method, atInstant, halt.orElse(Reason.DIGITS_EXHAUSTED));
    }

    private boolean isOpen() {
        return halt.isEmpty() && !bracket.settles(claim, tight);
    }

    private boolean startsOnLimit() {
        return claim.isTiedWith(bracket.lower().value());
    }

    private void findDeparture() {
        if (point && !quantity.isUncertain()) {
            OptionalInt order = derivatives.get().departure();
            departure = order.orElse(1);
            bracket =
                    order.isPresent() ? bracket : bracket.atMost(bracket.lower().value());
        }
    }

    /** Accepts tighter bounds, and credits the method if they bring the verdict or are the last try at it. */
    private void advance(Bracket tighter, Method by) {
        method = bracket.outcome(claim) == Outcome.UNDECIDED ? by : method;
        bracket = tighter;
    }

    private <I extends Enclosure<I>> void search(Cell<I> envelope, Method by) {
        Precision<I> precision = envelope.flow().precision();
        search(
                envelope,
                point
                        ? PointReadout.of(precision, claim, region.min(), departure)
                        : new BoxReadout<>(new Support<>(precision, claim, region)),
                by);
    }

    private <I extends Enclosure<I>> void search(Cell<I> envelope, Readout<I> readout, Method by) {
        TimeSearch.Result result = TimeSearch.run(envelope, readout, claim, bracket, doubts, tight);
        boolean rounded = result.bracket().outcome(claim) == Outcome.VIOLATED && by instanceof Method.Exact;
        advance(result.bracket(), rounded ? new Method.Binary64() : by);
        doubts = result.doubts();
        halt = switch (result.stop()) {
            case BUDGET -> Optional.of(Reason.BUDGET_SPENT);
            case INTERRUPTED -> Optional.of(Reason.INTERRUPTED);
            case SETTLED, ROUNDING -> Optional.empty();
        };
        if (bracket.outcome(claim) == Outcome.VIOLATED) {
            I end = readout.read(envelope.at(Rational.ONE), Rational.ONE).value();
            atInstant |= envelope.flow().precision().enclose(claim.limit()).strictPrecedes(end);
            if (tight && !isOpen()) {
                bracket = new Bracket(ShortTime.of(claim, bracket.lower(), envelope, readout), bracket.upper());
            }
        }
    }

    /** A polynomial is decided exactly, and a single decaying exponential stays short of its asymptote. */
    private void useClosedForm() {
        Optional<Polynomial> polynomial = derivatives.get().polynomial().map(p -> p.times(Rational.of(claim.sign())));
        if (polynomial.isPresent()) {
            Optional<Rational> time = Sturm.pointAbove(polynomial.get(), claim.limit());
            advance(
                    time.map(t -> bracket.atLeast(
                                    Attained.of(claim, polynomial.get().at(t), t, region.min())))
                            .orElseGet(() -> bracket.atMost(claim.limit())),
                    new Method.Exact());
        } else {
            derivatives
                    .get()
                    .asymptote()
                    .map(claim::signed)
                    .filter(value -> !claim.isExceededBy(value))
                    .ifPresent(value -> advance(bracket.atMost(value), new Method.Exact()));
        }
    }

    private void useCorners() {
        Optional<Set<List<Rational>>> corners =
                Corners.find(quantity.envelope(Precision.binary64()), claim, region, doubts);
        if (corners.isEmpty() || corners.get().isEmpty()) {
            return;
        }
        List<Decision> decisions = corners.get().stream()
                .map(corner -> decide(claim, Region.point(corner), tight))
                .toList();
        Decision all = decisions.stream().reduce((a, b) -> a.union(b, claim)).orElseThrow();
        Bracket raised = bracket.atLeast(all.bracket().lower());
        advance(all.bracket().upper().map(raised::atMost).orElse(raised), all.method());
        atInstant |= all.atInstant();
        halt = Optional.of(all.reason());
    }
}
