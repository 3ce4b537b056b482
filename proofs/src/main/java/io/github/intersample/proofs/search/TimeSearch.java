package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.envelope.Cell;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.search.Readout.Candidate;
import io.github.intersample.proofs.search.Readout.Estimate;
import io.github.intersample.proofs.search.Readout.Next;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Branch and bound over the cells of an envelope at one precision, highest upper bound first. Used once. */
final class TimeSearch<I extends Enclosure<I>> {
    /** Why a search ended. */
    enum Stop {
        SETTLED,
        ROUNDING,
        BUDGET,
        INTERRUPTED
    }

    /**
     * What a search found.
     *
     * @param bracket the given one, tightened
     * @param doubts outside them, the quantity is at most the bracket's lower bound
     */
    record Result(Bracket bracket, Stop stop, Doubts doubts, int cells) {}

    private static final int SPARE_STEPS = 24;

    private record Open<I extends Enclosure<I>>(Cell<I> cell, I upper, Next next) {}

    private final Claim claim;
    private final Readout<I> readout;
    private final Precision<I> precision;
    private final Bracket known;
    private final Doubts doubts;
    private final PriorityQueue<Open<I>> open = new PriorityQueue<>(TimeSearch::highestFirst);
    private I lower;
    private @Nullable Candidate<I> best;
    private int cells;

    private TimeSearch(Precision<I> precision, Claim claim, Readout<I> readout, Bracket known, Doubts doubts) {
        this.precision = precision;
        this.claim = claim;
        this.readout = readout;
        this.known = known;
        this.doubts = doubts;
        lower = precision.enclose(known.lower().value());
    }

    /**
     * Searches until the verdict is known and, if {@code tight}, the worst value is within eps.
     *
     * @param known has a lower bound that is at least the worst value at the start and anywhere outside the doubts
     */
    static <I extends Enclosure<I>> Result run(
            Cell<I> envelope, Readout<I> readout, Claim claim, Bracket known, Doubts doubts, boolean tight) {
        var search = new TimeSearch<>(envelope.flow().precision(), claim, readout, known, doubts);
        search.visit(envelope);
        return search.result(search.refine(tight, budget(envelope)));
    }

    /** Up to about a minute's worth of cells. At high precision a cell's order grows with the bits. */
    private static int budget(Cell<?> envelope) {
        int size = envelope.start().cols();
        int bits = envelope.flow().precision().bits();
        return bits <= 53 ? (1 << 26) / (size + 28) : 200 + (1 << 26) / (bits * (size + bits / 8));
    }

    private Stop refine(boolean tight, int budget) {
        I limit = precision.enclose(claim.limit());
        I slack = precision.enclose(claim.slack());
        I scale = precision.enclose(claim.scale());
        // A value far inside its bound is promised few digits. Some spare steps usually give it all of eps.
        int spare = precision.bits() <= 128 ? SPARE_STEPS : 0;
        boolean decided = known.outcome(claim) != Outcome.UNDECIDED;
        while (!open.isEmpty() && !isBelowLower(open.element().upper)) {
            Open<I> top = open.element();
            boolean verdict = decided || limit.strictPrecedes(lower) || top.upper.precedes(limit);
            I width = top.upper.sub(lower);
            if (verdict && (!tight || width.precedes(slack.mul(scale.max(lower.abs()))))) {
                boolean fine = !tight || width.precedes(slack.mul(lower.abs()));
                if (fine || top.next == Next.NOTHING || spare-- == 0) {
                    return Stop.SETTLED;
                }
            }
            if (top.next == Next.NOTHING || top.cell.level() > top.cell.flow().narrowLevel() + precision.bits()) {
                return Stop.ROUNDING;
            }
            if (cells > budget) {
                return Stop.BUDGET;
            }
            if (Thread.currentThread().isInterrupted()) {
                return Stop.INTERRUPTED;
            }
            open.remove();
            if (top.next == Next.HALVE) {
                top.cell.halves().forEach(this::visit);
            } else {
                record(top.cell, readout.optimize(top.cell, top.cell.piece().orElseThrow()));
            }
        }
        return Stop.SETTLED;
    }

    private void visit(Cell<I> cell) {
        if (!doubts.overlap(cell)) {
            return;
        }
        cells++;
        Optional<Piece<I>> piece = cell.isNarrow() || doubts.cover(cell) ? cell.piece() : Optional.empty();
        record(
                cell,
                piece.map(p -> readout.estimate(cell, p))
                        .orElseGet(() -> new Estimate<>(
                                precision.entire(), List.of(), cell.isLost() ? Next.NOTHING : Next.HALVE)));
    }

    private void record(Cell<I> cell, Estimate<I> estimate) {
        for (Candidate<I> candidate : estimate.candidates()) {
            I value = candidate.value().infPoint();
            if (value.isCommonInterval() && lower.strictPrecedes(value)) {
                lower = value;
                best = candidate;
            }
        }
        I upper = estimate.upper().supPoint();
        if (!isBelowLower(upper)) {
            open.add(new Open<>(cell, upper, estimate.next()));
        }
    }

    private boolean isBelowLower(I upper) {
        return upper.isCommonInterval() && upper.precedes(lower);
    }

    /** Unbounded cells go first, and of those the deepest, which finds lower bounds early and keeps the queue short. */
    private static <I extends Enclosure<I>> int highestFirst(Open<I> a, Open<I> b) {
        if (a.upper.isCommonInterval() != b.upper.isCommonInterval()) {
            return a.upper.isCommonInterval() ? 1 : -1;
        }
        if (a.upper.strictPrecedes(b.upper) || b.upper.strictPrecedes(a.upper)) {
            return a.upper.strictPrecedes(b.upper) ? 1 : -1;
        }
        return Integer.compare(b.cell.level(), a.cell.level());
    }

    private Result result(Stop stop) {
        Bracket bracket =
                best == null ? known : known.atLeast(Attained.of(claim, lower.exactInf(), best.time(), best.sample()));
        if (open.isEmpty()) {
            bracket = bracket.atMost(bracket.lower().value());
        } else if (open.element().upper.isCommonInterval()) {
            bracket = bracket.atMost(open.element().upper.exactSup());
        }
        Doubts left = stop == Stop.ROUNDING
                ? Doubts.of(open.stream().filter(o -> !isBelowLower(o.upper)).map(Open::cell))
                : doubts;
        return new Result(bracket, stop, left, cells);
    }
}
