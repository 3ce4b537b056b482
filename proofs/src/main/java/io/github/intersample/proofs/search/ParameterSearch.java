package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Verdict.Reason;
import io.github.intersample.proofs.envelope.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** Branch and bound over the uncertain entries of a plant, highest upper bound first. Used once. */
final class ParameterSearch {
    /** In rough units of one multiplication; about a quarter of a minute. */
    private static final long BUDGET = 10_000_000_000L;

    /** What is spent, at most, on the worst value once the verdict is known. */
    private static final long POLISH = BUDGET / 100;

    /**
     * A box of parameters.
     *
     * @param upper no member's worst value is above it; infinite if nothing is known
     * @param split the parameter to halve next
     */
    private record Part(List<Parameter> parameters, double upper, int split, int depth) {}

    private final Claim claim;
    private final Region region;
    private final Support<Interval> support;
    private final Bracket start;
    private final PriorityQueue<Part> open =
            new PriorityQueue<>(Comparator.comparingDouble(Part::upper).reversed());
    private final Set<List<Rational>> tried = new HashSet<>();
    private Attained worst;
    private long work;

    private ParameterSearch(Claim claim, Region region, Bracket start) {
        this.claim = claim;
        this.region = region;
        support = new Support<>(Precision.binary64(), claim, region);
        this.start = start;
        worst = start.lower();
    }

    /** Goes on from a bracket whose lower bound is the exact worst value at the start. */
    static Decision decide(Claim claim, Region region, Bracket start, boolean tight, Method method) {
        var search = new ParameterSearch(claim, region, start);
        Reason reason = search.refine(tight);
        Bracket bracket = search.bracket();
        if (bracket.outcome(claim) == Outcome.SAFE) {
            return new Decision(bracket, method, false, reason);
        }
        // The worst member gets every stage: it may be a borderline violation.
        Decision member = Decider.decide(claim.on(bracket.lower().plant()), region, tight);
        if (member.bracket().outcome(claim) != Outcome.VIOLATED) {
            return new Decision(bracket, method, false, reason);
        }
        Attained lower = tight
                ? member.bracket().lower()
                : bracket.atLeast(member.bracket().lower()).lower();
        return new Decision(new Bracket(lower, bracket.upper()), member.method(), member.atInstant(), reason);
    }

    private Reason refine(boolean tight) {
        visit(Parameter.of(claim.quantity()), Double.POSITIVE_INFINITY, 0);
        long budget = BUDGET;
        while (work < budget && !bracket().settles(claim, tight)) {
            if (Thread.currentThread().isInterrupted()) {
                return Reason.INTERRUPTED;
            }
            if (bracket().outcome(claim) != Outcome.UNDECIDED) {
                budget = Math.min(budget, work + POLISH);
            }
            Part top = open.element();
            double attained = worst.value().toDoubleDown();
            if (top.upper - attained <= 0x1p-44 * Math.abs(attained) || top.depth > 60 * top.parameters.size()) {
                break;
            }
            open.remove();
            for (Parameter half : top.parameters.get(top.split).halves()) {
                var parameters = new ArrayList<>(top.parameters);
                parameters.set(top.split, half);
                visit(parameters, top.upper, top.depth + 1);
            }
        }
        return Reason.BUDGET_SPENT;
    }

    private Bracket bracket() {
        var bracket = new Bracket(worst, start.upper());
        double upper = open.element().upper;
        return upper < Double.POSITIVE_INFINITY ? bracket.atMost(Rational.of(upper)) : bracket;
    }

    private void visit(List<Parameter> parameters, double inherited, int depth) {
        var model = new Sensitivities(claim, support, parameters);
        TimeSearch.Result result = TimeSearch.run(
                model.envelope(), model, claim, new Bracket(start.lower(), Optional.empty()), Doubts.WHOLE_HOLD, true);
        spend(model.envelope(), result);
        // The start is the same for every member and is kept exactly, so it must not be rounded up into this bound.
        Rational first = start.lower().value();
        double upper = result.bracket()
                .upper()
                .map(end -> end.equals(first) ? -Double.MAX_VALUE : end.toDoubleUp())
                .orElse(Double.POSITIVE_INFINITY);

        Attained peak = result.bracket().lower();
        IntervalMatrix<Interval> row = model.envelope().at(peak.time().signum() == 0 ? Rational.ONE : peak.time());
        if (Double.isInfinite(upper) || Rational.of(upper).compareTo(worst.value()) > 0) {
            tryMember(parameters, model, row, peak.sample());
        }
        open.add(new Part(parameters, Math.min(upper, inherited), chooseSplit(parameters, model, row, depth), depth));
    }

    /** Tries the corner of the parameters that the sensitivities point to. */
    private void tryMember(
            List<Parameter> parameters, Sensitivities model, IntervalMatrix<Interval> row, List<Rational> sample) {
        Readout<Interval> effect = PointReadout.of(Precision.binary64(), claim, sample, 1);
        var values = new ArrayList<Rational>();
        for (int k = 0; k < parameters.size(); k++) {
            Parameter p = parameters.get(k);
            double slope = k < model.tracked()
                    ? effect.read(model.sensitivity(row, k), Rational.ZERO)
                            .value()
                            .mid()
                    : 0;
            values.add(slope == 0 ? p.centre() : slope > 0 ? p.max() : p.min());
        }
        if (tried.add(values)) {
            Claim member = claim.on(Parameter.member(claim.quantity().dynamics().plant(), parameters, values));
            Attained found = searchMember(member, member.quantity().envelope(Precision.binary64()));
            worst = found.value().compareTo(worst.value()) > 0 ? found : worst;
        }
    }

    private <I extends Enclosure<I>> Attained searchMember(Claim member, Cell<I> envelope) {
        var readout = new BoxReadout<>(new Support<>(envelope.flow().precision(), member, region));
        TimeSearch.Result result = TimeSearch.run(envelope, readout, member, start, Doubts.WHOLE_HOLD, true);
        spend(envelope, result);
        return result.bracket().lower();
    }

    /** Takes the parameter of most effect. Every third level goes round, since an effect may be of second order. */
    private int chooseSplit(List<Parameter> parameters, Sensitivities model, IntervalMatrix<Interval> row, int depth) {
        if (depth % 3 == 2 || model.tracked() == 0 || !row.isCommon()) {
            return (row.isCommon() && model.tracked() > 0 ? depth / 3 : depth) % parameters.size();
        }
        return IntStream.range(0, model.tracked())
                .boxed()
                .max(Comparator.comparingDouble(k -> support.log2Terms(model.sensitivity(row, k))))
                .orElseThrow();
    }

    private void spend(Cell<?> envelope, TimeSearch.Result result) {
        long size = envelope.start().cols();
        work += result.cells() * (1000 * size + 10_000)
                + 50 * size * size
                + (envelope.flow().usesSteps() ? 4 * size * size * size : 0);
    }
}
