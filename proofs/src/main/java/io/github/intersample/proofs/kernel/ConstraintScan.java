package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.Arithmetic;
import io.github.intersample.proofs.search.Attained;
import io.github.intersample.proofs.search.Bracket;
import io.github.intersample.proofs.search.Decider;
import io.github.intersample.proofs.search.Decision;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import io.github.intersample.proofs.search.Stop;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one constraint through a block: coarse rows, fine rows, exact ties, and then the full search. Used once. */
final class ConstraintScan {
    private final SignedConstraint constraint;
    private final RoundedConstraint limit;
    private final SampleBlock samples;
    private final Tally tally;
    private final boolean tight;
    private final Worst worst;
    private final TieBreaker ties;
    private final Memo<Decision> decisions = new Memo<>();

    private @Nullable Subdivision fine;
    private Arithmetic arithmetic = Arithmetic.BINARY64;
    private int violated;
    private int violatedAtInstants;

    /** The highest upper bound, rounded to nearest, of the samples that the coarse rows found safe. */
    private double passed = Double.NEGATIVE_INFINITY;

    private double highestUpper = Double.NEGATIVE_INFINITY;
    private int highestSample;
    private int firstUndecided = Integer.MAX_VALUE;
    private Stop stop = Stop.ROUNDING;

    /** Makes a scan that finds the worst value too if {@code tight}, and otherwise only what changes the tally. */
    ConstraintScan(
            SignedConstraint constraint, RoundedConstraint limit, SampleBlock samples, Tally tally, boolean tight) {
        this.constraint = constraint;
        this.limit = limit;
        this.samples = samples;
        this.tally = tally;
        this.tight = tight;
        worst = new Worst(limit);
        ties = new TieBreaker(constraint);
    }

    void scan(Chunk chunk, Kernel kernel, CoarseBounds coarse) {
        double sign = limit.sign();
        double[] top = coarse.all.towards(sign);
        // The likeliest record goes first, so that a rising signal does not set one in every row.
        int likeliest = tight ? highest(top, sign, chunk.size) : -1;
        if (tight) {
            examine(chunk, kernel, likeliest);
        }
        for (int s = 0; (s = pass(top, coarse.radius, s, chunk.size)) < chunk.size; s++) {
            boolean wanted = tight ? s != likeliest : !tally.is(chunk.first + s, Status.VIOLATED);
            if (wanted && !settles(chunk, kernel.coarse().instants(), coarse, s)) {
                examine(chunk, kernel, s);
            }
        }
    }

    /** Scans samples of a quantity that has no kernel. */
    void scan(Chunk chunk) {
        for (int sample = chunk.first; sample < chunk.first + chunk.size; sample++) {
            if (tight || !tally.is(sample, Status.VIOLATED)) {
                search(sample, true);
            }
        }
    }

    /** Passes over the samples that are safe and no worse than needs to be known, and returns the first other one. */
    private int pass(double[] top, double[] radius, int from, int size) {
        double sign = limit.sign();
        double ceiling = Math.min(enough(), limit.below());
        double highest = passed;
        int s = from;
        for (; s < size; s++) {
            double upper = sign * top[s] + radius[s];
            if (!(upper < ceiling)) {
                break;
            }
            highest = tight && upper > highest ? upper : highest;
        }
        passed = highest;
        return s;
    }

    /**
     * Tries the coarse rows once more, with those of the sampling instants at their own radius. A controller that rides a
     * bound puts just these next to it.
     */
    private boolean settles(Chunk chunk, Rows instants, CoarseBounds coarse, int s) {
        double sign = limit.sign();
        double start = 0;
        double end = 0;
        double spread = 0;
        for (int j = 0; j < instants.components.length; j++) {
            double z = chunk.columns[instants.components[j]][s];
            start += instants.weights[0][0][j] * z;
            end += instants.weights[1][0][j] * z;
            spread += instants.spread[j] * Math.abs(z);
        }
        double outer = Math.max(sign * start, sign * end);
        double radius = instants.radius(spread);
        double upper = Math.max(outer + radius, sign * coarse.inner.towards(sign)[s] + coarse.radius[s]);
        if (upper < enough() && limit.holdsFor(upper)) {
            passed = Math.max(passed, upper);
            return true;
        }
        boolean atInstant = limit.failsFor(outer - radius);
        boolean fails = atInstant || limit.failsFor(sign * coarse.knots.towards(sign)[s] - coarse.radius[s]);
        if (fails && (!tight || (upper < worst.lower() && (atInstant || limit.holdsFor(outer + radius))))) {
            count(chunk.first + s, Status.VIOLATED, atInstant);
            return true;
        }
        return false;
    }

    private double enough() {
        return tight ? worst.enough() : Double.POSITIVE_INFINITY;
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
        Optional<Rational> start = fine.startsOn(limit) && Tiling.knowsStart(constraint.quantity())
                ? Optional.of(exactStart(sample))
                : Optional.empty();
        boolean startKeeps = start.isPresent() && !constraint.isExceededBy(start.get());
        fine.bound(limit, enough(), startKeeps ? 1 : 0);
        Status status = fine.status();
        boolean atInstant = fine.failsAtAnInstant(limit);
        double upper = Math.max(fine.upper, fine.startAtMost(limit));
        if (tight) {
            worst.attain(fine, kernel.fine(), samples, sample);
        }
        if (start.isPresent() && !startKeeps) {
            status = Status.VIOLATED;
            atInstant = true;
            attain(sample, start.get(), Rational.ZERO);
        } else if (startKeeps
                && status == Status.UNDECIDED
                && !constraint.quantity().isUncertain()) {
            status = breakTie(kernel, sample, start.get());
        }
        boolean loose =
                constraint.quantity().isUncertain() ? status == Status.UNDECIDED : tight && !(upper <= worst.allowed());
        if (!loose) {
            worst.admit(upper);
        }
        if (upper > highestUpper) {
            highestUpper = upper;
            highestSample = sample;
        }
        if (status == Status.UNDECIDED) {
            search(sample, loose);
        } else {
            count(sample, status, atInstant);
            if (loose) {
                admit(sample, decide(sample, true), true);
            }
        }
    }

    private Rational exactStart(int sample) {
        Rational start = constraint.start(j -> samples.exact(sample, j));
        if (arithmetic.equals(Arithmetic.BINARY64)
                && (!constraint.quantity().isUncertain() || constraint.isTiedWith(start))) {
            arithmetic = Arithmetic.EXACT;
        }
        return start;
    }

    private Status breakTie(Kernel kernel, int sample, Rational start) {
        TieBreaker.Result tie =
                ties.decide(kernel, constraint.quantity().relevant(j -> samples.exact(sample, j)), start);
        if (tie.status() == Status.VIOLATED) {
            attain(sample, tie.value(), tie.time());
        }
        return tie.status();
    }

    private void attain(int sample, Rational value, Rational time) {
        if (tight) {
            worst.attain(value, sample, () -> Attained.of(constraint, value, time, samples.exact(sample)));
        }
    }

    private void search(int sample, boolean forWorst) {
        Decision decision = decide(sample, forWorst);
        Status status = decision.bracket().status(constraint);
        arithmetic = arithmetic.costlier(decision.arithmetic());
        count(sample, status, decision.atInstant());
        admit(sample, decision, forWorst || status == Status.UNDECIDED);
        if (status == Status.UNDECIDED && sample < firstUndecided) {
            firstUndecided = sample;
            stop = decision.stop();
        }
    }

    private Decision decide(int sample, boolean forWorst) {
        List<Rational> exact = samples.exact(sample);
        boolean narrow = tight && forWorst && !constraint.quantity().isUncertain();
        // The need for a narrow worst value only falls as the scan goes on, so a remembered decision still serves.
        return decisions.get(
                constraint.quantity().relevant(exact::get),
                () -> Decider.decide(constraint, Region.point(exact), narrow));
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

    private void count(int sample, Status status, boolean atInstant) {
        boolean fails = status == Status.VIOLATED;
        tally.add(sample, status, fails && atInstant);
        violated += fails ? 1 : 0;
        violatedAtInstants += fails && atInstant ? 1 : 0;
    }

    /** Reports a tight scan of at least one sample. */
    Scanned result() {
        if (constraint.quantity().isUncertain()) {
            // The rows' lower bounds hold for every member, and so are far below the worst member's.
            Attained likely = decide(highestSample, false).bracket().lower();
            Attained reached = searchMember(likely).bracket().lower().by(likely.member());
            worst.attain(likely.value(), highestSample, () -> likely);
            worst.attain(reached.value(), highestSample, () -> reached);
        }
        if (passed > Double.NEGATIVE_INFINITY) {
            worst.admit(Math.nextUp(passed));
        }
        Bracket bracket = worst.bracket();
        int sample = worst.sample();
        Attained witness = bracket.lower();
        if (violated > 0) {
            witness = shortened(witness);
        } else if (firstUndecided < Integer.MAX_VALUE) {
            sample = firstUndecided;
        } else {
            bracket = bracket.atMost(constraint.limit());
        }
        return new Scanned(
                new Decision(bracket, witness, arithmetic, violatedAtInstants > 0, stop),
                sample,
                violated,
                violatedAtInstants);
    }

    /** The search of the one sample finds a time of few digits, which an instant has already. */
    private Attained shortened(Attained witness) {
        if (witness.time().signum() == 0 || witness.time().equals(Rational.ONE)) {
            return witness;
        }
        Attained shorter = searchMember(witness).witness().by(witness.member());
        return constraint.isExceededBy(shorter.value()) ? shorter : witness;
    }

    private Decision searchMember(Attained point) {
        SignedConstraint member = constraint.quantity().isUncertain() ? constraint.at(point.member()) : constraint;
        return Decider.decide(member.quick(), Region.point(point.sample()), true);
    }
}
