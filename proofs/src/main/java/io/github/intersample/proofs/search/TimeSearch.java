package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.envelope.Spans;
import io.github.intersample.proofs.envelope.Switching;
import io.github.intersample.proofs.model.Bounds;
import io.github.intersample.proofs.model.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over the pieces of a hold at one precision, highest upper bound first. It takes the pieces in order,
 * and settles those that it holds whenever they are many, so its memory does not grow with the hold. Used once.
 */
public final class TimeSearch<I extends Enclosure<I>> {
    /** A value far inside its bound is promised few digits. So many spare steps usually give it all of eps. */
    private static final int SPARE_STEPS = 24;

    /** Some 60 MB of coefficients in binary64, shared by the searches of one envelope. */
    private static final long MOST_HELD = 100_000_000;

    /**
     * A piece that may hold the worst value.
     *
     * @param origin the piece of the envelope that it is a part of
     */
    private record Open<I extends Enclosure<I>>(
            Piece<I> piece, Piece<I> origin, I upper, Readout.Next next, int depth) {}

    private record Closed<I extends Enclosure<I>>(Bounds span, I upper) {}

    private record Best<I extends Enclosure<I>>(Readout.Candidate<I> candidate, Piece<I> origin) {}

    private final Inquiry inquiry;
    private final Readout<I> readout;
    private final Precision<I> precision;
    private final Region parameters;
    private final Effort effort;
    private final I limit;
    private final I slack;
    private final I scale;
    private final PriorityQueue<Open<I>> open = new PriorityQueue<>(TimeSearch::highestFirst);
    private final List<Closed<I>> closed = new ArrayList<>();
    private I lower;

    /** No refinement can bring the upper bound below this. */
    private I floor;

    private @Nullable Best<I> best;
    private int spare;
    private long held;

    /** The work after which a box of parameters with a verdict leaves the budget to those without one. */
    private long polishedBy = Long.MAX_VALUE;

    private boolean complete = true;

    /** Prepares a search whose pieces hold for the given box of parameters. */
    public TimeSearch(Precision<I> precision, Inquiry inquiry, Readout<I> readout, Region parameters, Effort effort) {
        this.precision = precision;
        this.inquiry = inquiry;
        this.readout = readout;
        this.parameters = parameters;
        this.effort = effort;
        limit = precision.enclose(inquiry.constraint.limit());
        slack = precision.enclose(inquiry.constraint.slack());
        scale = precision.enclose(inquiry.constraint.scale());
        lower = precision.enclose(inquiry.bracket().lower().value());
        floor = lower;
        spare = precision.bits() <= 128 && !isUncertain() ? SPARE_STEPS : 0;
    }

    /** Takes the next piece of the hold. It is one of so many searches that hold pieces at once. */
    public void offer(Piece<I> piece, int searches) {
        if (!inquiry.tight && limit.strictPrecedes(lower)) {
            complete = false;
            return;
        }
        int before = open.size();
        inquiry.doubts().clip(piece).ifPresent(part -> visit(part, part, 0, precision.entire()));
        held += (open.size() - before) * piece.cost() * searches;
        if (held > MOST_HELD) {
            settle();
        }
    }

    /** Tells whether nothing later can change the answer. */
    boolean isDone() {
        return !complete;
    }

    /** Tells whether one piece for the rest of the hold says as much as the pieces that it stands for would. */
    boolean accepts(Piece<I> tail) {
        I value = readout.read(tail, Rational.ONE).value();
        if (!value.isCommonInterval()) {
            return false;
        }
        if (isUncertain()) {
            return value.precedes(goal()) || value.supPoint().precedes(floor.supPoint());
        }
        // The end of the hold says whether the samples show a violation.
        boolean showsEnd = value.precedes(limit) || limit.strictPrecedes(value);
        return showsEnd
                && (!inquiry.tight
                        || value.supPoint().sub(lower.max(value.infPoint())).precedes(slack.mul(lower.abs())));
    }

    /** Returns how low a bound on a box of parameters must be to be news: safe, and once that is known, half as wide. */
    private I goal() {
        return inquiry.bracket()
                .upper()
                .filter(upper -> inquiry.status() == Status.SAFE)
                .map(upper -> precision.enclose(upper).add(lower).scaleB(-1))
                .orElse(limit);
    }

    /** Settles what is left, and tells the inquiry. */
    public void finish(List<Switching> switchings, Arithmetic by) {
        settle();
        Bracket bracket = inquiry.bracket();
        if (best != null) {
            bracket = bracket.atLeast(attained(best.candidate, switchings));
        }
        closed.removeIf(span -> isBelowLower(span.upper));
        Optional<I> upper = closed.stream().map(Closed::upper).reduce(I::max);
        if (complete && closed.stream().allMatch(span -> span.upper.isCommonInterval())) {
            bracket =
                    bracket.atMost(upper.map(I::exactSup).orElse(bracket.lower().value()));
        }
        inquiry.advance(bracket, by);
        if (inquiry.isOpen() && effort.isSpent()) {
            inquiry.halt(Stop.spent());
        } else if (inquiry.isOpen() && complete) {
            inquiry.narrow(Spans.of(closed.stream().map(Closed::span).toList()));
        }
        if (best != null && inquiry.tight && !isUncertain() && limit.strictPrecedes(lower)) {
            ShortTime.of(inquiry.constraint, best.candidate, best.origin, readout)
                    .ifPresent(shorter -> inquiry.show(attained(shorter, switchings)));
        }
    }

    private boolean isUncertain() {
        return inquiry.constraint.quantity().dynamics().blocks() > 1 && !parameters.isPoint();
    }

    private Attained attained(Readout.Candidate<I> candidate, List<Switching> switchings) {
        var member = new ArrayList<>(parameters.centre());
        int[] tracked = inquiry.constraint.quantity().dynamics().tracked();
        for (int b = 0; b < tracked.length; b++) {
            member.set(
                    tracked[b],
                    parameters.get(tracked[b]).end(candidate.member().get(b) ? 1 : -1));
        }
        return new Attained(
                candidate.value().exactInf(),
                candidate.hold(),
                candidate.time(),
                readout.sample(candidate),
                member,
                switchings);
    }

    private void settle() {
        // A piece that cannot be improved hides all that are lower.
        I hidden = precision.empty();
        for (Open<I> top = open.poll(); top != null && !isBelowLower(top.upper); top = open.poll()) {
            I known = top.upper;
            boolean finer = top.piece.finer().isPresent();
            boolean stuck = !finer && (top.next == Readout.Next.NOTHING || top.depth > precision.bits());
            if (stuck
                    || effort.isSpent()
                    || (!hidden.isEmpty() && top.upper.precedes(hidden))
                    || isSettled(top.upper)) {
                closed.add(new Closed<>(new Bounds(top.piece.from(), top.piece.to()), top.upper));
                hidden = hidden.isEmpty() && top.upper.isCommonInterval() ? top.upper : hidden;
            } else if (finer) {
                for (Piece<I> part : top.piece.finer().orElseThrow().get()) {
                    inquiry.doubts().clip(part).ifPresent(kept -> visit(kept, kept, 0, known));
                }
            } else if (top.next == Readout.Next.OPTIMIZE) {
                record(top.piece, top.origin, readout.optimize(top.piece), top.depth, known);
            } else {
                for (Piece<I> half : top.piece.halves()) {
                    visit(half, top.origin, top.depth + 1, known);
                }
            }
        }
        open.clear();
        held = 0;
    }

    private boolean isSettled(I upper) {
        boolean verdict = inquiry.status() != Status.UNDECIDED || limit.strictPrecedes(lower) || upper.precedes(limit);
        I width = upper.sub(lower);
        if (!verdict || !inquiry.tight) {
            return verdict;
        }
        if (isUncertain()) {
            polishedBy = Math.min(polishedBy, effort.spent() + ParameterSearch.POLISH);
        }
        if (effort.spent() > polishedBy) {
            return true;
        }
        return width.precedes(slack.mul(scale.max(lower.abs())))
                && (width.precedes(slack.mul(lower.abs())) || spare-- <= 0);
    }

    private void visit(Piece<I> piece, Piece<I> origin, int depth, I known) {
        record(piece, origin, readout.estimate(piece, lower), depth, known);
    }

    /** Takes the bound of a piece that holds this one, which is the better one where a budget cut the estimate short. */
    private void record(Piece<I> piece, Piece<I> origin, Readout.Estimate<I> estimate, int depth, I known) {
        for (Readout.Candidate<I> candidate : estimate.candidates()) {
            if (candidate.value().isCommonInterval()) {
                I value = candidate.value().infPoint();
                floor = floor.max(candidate.value());
                if (lower.strictPrecedes(value)) {
                    lower = value;
                    best = new Best<>(candidate, origin);
                }
                if (candidate.time().equals(Rational.ONE) && limit.strictPrecedes(value)) {
                    inquiry.noteViolationAtInstant();
                }
            }
        }
        I own = estimate.upper().isCommonInterval() ? estimate.upper().supPoint() : known;
        I upper = known.isCommonInterval() ? own.min(known) : own;
        if (!isBelowLower(upper)) {
            open.add(new Open<>(piece, origin, upper, estimate.next(), depth));
        }
    }

    private boolean isBelowLower(I upper) {
        return upper.isCommonInterval() && upper.precedes(lower);
    }

    /** Unbounded pieces go first, and of equals the shortest, which finds lower bounds early and keeps the queue short. */
    private static <I extends Enclosure<I>> int highestFirst(Open<I> a, Open<I> b) {
        if (a.upper.isCommonInterval() != b.upper.isCommonInterval()) {
            return a.upper.isCommonInterval() ? 1 : -1;
        }
        if (a.upper.strictPrecedes(b.upper) || b.upper.strictPrecedes(a.upper)) {
            return a.upper.strictPrecedes(b.upper) ? 1 : -1;
        }
        return a.piece.length().compareTo(b.piece.length());
    }
}
