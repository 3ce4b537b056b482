package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.Verdict.Reason;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Claim;
import io.github.intersample.proofs.search.Decider;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.Region;
import io.github.intersample.proofs.search.ShortTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one claim through a block: coarse rows, then fine rows, then exact ties, then the full search. Used once. */
final class ClaimScan {
    private final Claim claim;
    private final Limit limit;
    private final Samples samples;
    private final Tally tally;
    private final boolean tight;
    private final Worst worst;
    private final TieBreaker ties;
    private final Memo<Decision> decisions = new Memo<>();

    private @Nullable Subdivision fine;
    private Method method = new Method.Binary64();
    private int violated;
    private int violatedAtInstants;
    private double highestUpper = Double.NEGATIVE_INFINITY;
    private int highestSample;
    private int firstUndecided = Integer.MAX_VALUE;
    private Reason reason = Reason.DIGITS_EXHAUSTED;

    /** Makes a scan that finds the worst value too if {@code tight}, and otherwise only what changes the tally. */
    ClaimScan(Claim claim, Limit limit, Samples samples, Tally tally, boolean tight) {
        this.claim = claim;
        this.limit = limit;
        this.samples = samples;
        this.tally = tally;
        this.tight = tight;
        worst = new Worst(claim, limit);
        ties = new TieBreaker(claim);
    }

    void scan(Chunk chunk, Kernel kernel, CoarseBounds coarse) {
        double[] top = claim.sign() > 0 ? coarse.high : coarse.low;
        if (tight) {
            scanForWorst(chunk, kernel, top, coarse.radius);
        } else {
            scanForVerdicts(chunk, kernel, top, claim.sign() > 0 ? coarse.highEnd : coarse.lowEnd, coarse.radius);
        }
    }

    /** Scans samples of a quantity that has no kernel. */
    void scan(Chunk chunk) {
        for (int sample = chunk.first; sample < chunk.first + chunk.size; sample++) {
            if (tight || !tally.is(sample, Outcome.VIOLATED)) {
                search(sample, true);
            }
        }
    }

    private void scanForVerdicts(Chunk chunk, Kernel kernel, double[] top, double[] end, double[] radius) {
        double sign = limit.sign();
        for (int s = 0; s < chunk.size; s++) {
            if (!limit.holdsFor(sign * top[s] + radius[s])) {
                if (limit.failsFor(sign * end[s] - radius[s])) {
                    tally.add(chunk.first + s, Outcome.VIOLATED, false);
                } else if (!tally.is(chunk.first + s, Outcome.VIOLATED)) {
                    examine(chunk, kernel, s);
                }
            }
        }
    }

    private void scanForWorst(Chunk chunk, Kernel kernel, double[] top, double[] radius) {
        double sign = limit.sign();
        // The likeliest record goes first, so that a rising signal does not set one in every row.
        int likeliest = highest(top, sign, chunk.size);
        examine(chunk, kernel, likeliest);
        double enough = worst.enough();
        double passed = Double.NEGATIVE_INFINITY;
        for (int s = 0; s < chunk.size; s++) {
            double upper = sign * top[s] + radius[s];
            if (upper < enough && limit.holdsFor(upper)) {
                passed = upper > passed ? upper : passed;
            } else if (s != likeliest) {
                examine(chunk, kernel, s);
                enough = worst.enough();
            }
        }
        worst.admit(Math.nextUp(passed));
    }

    private static int highest(double[] values, double sign, int count) {
        int index = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int s = 0; s < count; s++) {
            if (sign * values[s] > highest) {
                highest = sign * values[s];
                index = s;
            }
        }
        return index;
    }

    private void examine(Chunk chunk, Kernel kernel, int index) {
        int sample = chunk.first + index;
        if (fine == null) {
            fine = new Subdivision(kernel.fine());
        }
        if (!fine.load(chunk, index)) {
            search(sample, true);
            return;
        }
        double enough = tight ? worst.enough() : Double.POSITIVE_INFINITY;
        Optional<Rational> start = fine.startsOn(limit) ? Optional.of(exactStart(sample)) : Optional.empty();
        boolean startKeeps = start.isPresent() && !claim.isExceededBy(start.get());
        fine.bound(limit, enough, startKeeps ? 1 : 0);
        Outcome outcome = fine.outcome();
        boolean atInstant = fine.failsAtAnInstant(limit);
        double upper = Math.max(fine.upper, fine.startAtMost(limit));
        if (tight) {
            worst.attain(fine, kernel.fine(), samples, sample);
        }
        if (start.isPresent() && !startKeeps) {
            outcome = Outcome.VIOLATED;
            atInstant = true;
            attain(sample, start.get(), Rational.ZERO);
        } else if (startKeeps
                && outcome == Outcome.UNDECIDED
                && !claim.quantity().isUncertain()) {
            outcome = breakTie(kernel, sample, start.get());
        }
        boolean loose =
                claim.quantity().isUncertain() ? outcome == Outcome.UNDECIDED : tight && !(upper <= worst.allowed());
        if (!loose) {
            worst.admit(upper);
        }
        if (upper > highestUpper) {
            highestUpper = upper;
            highestSample = sample;
        }
        if (outcome == Outcome.UNDECIDED) {
            search(sample, loose);
        } else {
            count(sample, outcome, atInstant);
            if (loose) {
                admit(sample, decide(sample, true), true);
            }
        }
    }

    private Rational exactStart(int sample) {
        Rational start = claim.signed(claim.quantity().start(j -> samples.exact(sample, j)));
        if (method instanceof Method.Binary64 && (!claim.quantity().isUncertain() || claim.isTiedWith(start))) {
            method = new Method.Exact();
        }
        return start;
    }

    private Outcome breakTie(Kernel kernel, int sample, Rational start) {
        TieBreaker.Result tie = ties.decide(kernel, claim.quantity().relevant(j -> samples.exact(sample, j)), start);
        if (tie.outcome() == Outcome.VIOLATED) {
            attain(sample, tie.value(), tie.time());
        }
        return tie.outcome();
    }

    private void attain(int sample, Rational value, Rational time) {
        if (tight) {
            worst.attain(value, sample, () -> Attained.of(claim, value, time, Chunk.exact(samples, sample)));
        }
    }

    private void search(int sample, boolean forWorst) {
        Decision decision = decide(sample, forWorst);
        Outcome outcome = decision.bracket().outcome(claim);
        method = Decision.costlier(method, decision.method());
        count(sample, outcome, decision.atInstant());
        admit(sample, decision, forWorst || outcome == Outcome.UNDECIDED);
        if (outcome == Outcome.UNDECIDED && sample < firstUndecided) {
            firstUndecided = sample;
            reason = decision.reason();
        }
    }

    private Decision decide(int sample, boolean forWorst) {
        List<Rational> exact = Chunk.exact(samples, sample);
        boolean narrow = tight && forWorst && !claim.quantity().isUncertain();
        // The need for a narrow worst value only falls as the scan goes on, so a remembered decision still serves.
        return decisions.get(
                claim.quantity().relevant(exact::get), () -> Decider.decide(claim, Region.point(exact), narrow));
    }

    private void admit(int sample, Decision decision, boolean withUpper) {
        if (tight) {
            Attained lower = decision.bracket().lower();
            worst.attain(lower.value(), sample, () -> lower);
            if (withUpper) {
                worst.admit(decision.bracket().upper());
            }
        }
    }

    private void count(int sample, Outcome outcome, boolean atInstant) {
        boolean fails = outcome == Outcome.VIOLATED;
        tally.add(sample, outcome, fails && atInstant);
        violated += fails ? 1 : 0;
        violatedAtInstants += fails && atInstant ? 1 : 0;
    }

    /** Reports a tight scan of at least one sample. */
    Finding finding(long firstNumber) {
        if (claim.quantity().isUncertain()) {
            // The rows' lower bounds hold for every member, and so are far below the worst member's.
            admit(highestSample, decide(highestSample, false), false);
        }
        Bracket bracket = worst.bracket();
        int sample = worst.sample();
        if (violated > 0) {
            Claim certain =
                    claim.quantity().isUncertain() ? claim.on(bracket.lower().plant()) : claim;
            bracket = new Bracket(ShortTime.of(certain, bracket.lower()), bracket.upper());
        } else if (firstUndecided < Integer.MAX_VALUE) {
            sample = firstUndecided;
        } else {
            bracket = bracket.atMost(claim.limit());
        }
        return new Decision(bracket, method, violatedAtInstants > 0, reason)
                .finding(claim, firstNumber + sample, violated, violatedAtInstants);
    }
}
