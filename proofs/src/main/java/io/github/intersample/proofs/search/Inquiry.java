package io.github.intersample.proofs.search;

import io.github.intersample.interval.Precision;
import io.github.intersample.proofs.envelope.Spans;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** One constraint under way: what has been proved so far, and where the rest of the work lies. Not thread-safe. */
public final class Inquiry {
    public final SignedConstraint constraint;

    /** Whether the worst value is wanted to within eps, with a witness fit to print. */
    public final boolean tight;

    private Bracket bracket;
    private Attained witness;
    private Spans doubts = Spans.WHOLE_HOLD;
    private Arithmetic arithmetic = Arithmetic.BINARY64;
    private Optional<Stop> halt = Optional.empty();
    private boolean atInstant;

    public Inquiry(SignedConstraint constraint, Bracket known, boolean tight) {
        this.constraint = constraint;
        this.tight = tight;
        bracket = known;
        witness = known.lower();
    }

    /** Starts from the exact worst value at the start of the hold. */
    public static Inquiry fromStart(SignedConstraint constraint, Bracket start, boolean tight) {
        var inquiry = new Inquiry(constraint, start, tight);
        inquiry.atInstant = inquiry.status() == Status.VIOLATED;
        inquiry.arithmetic = constraint.isTiedWith(start.lower().value()) ? Arithmetic.EXACT : Arithmetic.BINARY64;
        return inquiry;
    }

    public Bracket bracket() {
        return bracket;
    }

    public Status status() {
        return bracket.status(constraint);
    }

    /** Returns the times outside which the quantity is at most the lower bound. */
    public Spans doubts() {
        return doubts;
    }

    public boolean isOpen() {
        return halt.isEmpty() && !bracket.settles(constraint, tight);
    }

    /** Accepts tighter bounds, and credits the arithmetic if they bring the verdict or are the last try at it. */
    public void advance(Bracket tighter, Arithmetic by) {
        boolean keepsExact = arithmetic.equals(Arithmetic.EXACT)
                && by.equals(Arithmetic.BINARY64)
                && tighter.status(constraint) != Status.VIOLATED;
        arithmetic = status() == Status.UNDECIDED && !keepsExact ? by : arithmetic;
        witness = tighter.lower().equals(bracket.lower()) ? witness : tighter.lower();
        bracket = tighter;
    }

    /** Accepts what was found about a set of samples that holds the worst. */
    void advance(Decision found) {
        Bracket raised = bracket.atLeast(found.bracket().lower());
        advance(found.bracket().upper().map(raised::atMost).orElse(raised), found.arithmetic());
        witness = raised.lower().equals(found.bracket().lower()) ? found.witness() : witness;
        atInstant |= found.atInstant();
        halt(found.stop());
    }

    public void narrow(Spans fewer) {
        doubts = fewer;
    }

    void show(Attained shorter) {
        witness = shorter;
    }

    public void noteViolationAtInstant() {
        atInstant = true;
    }

    public void halt(Stop stop) {
        halt = Optional.of(stop);
    }

    public Decision decision() {
        return new Decision(bracket, witness, arithmetic, atInstant, halt.orElse(Stop.ROUNDING));
    }

    /** Gives each precision of the reruns to a search, while any of the inquiries is open. */
    public static void rerun(List<Inquiry> inquiries, BiConsumer<Precision<?>, Arithmetic> search) {
        for (int digits : inquiries.get(0).constraint.settings().rerunDigits()) {
            if (inquiries.stream().noneMatch(Inquiry::isOpen)) {
                return;
            }
            if (Precision.isHighPrecisionAvailable()) {
                search.accept(Precision.digits(digits), new Arithmetic(digits));
            } else {
                inquiries.forEach(inquiry -> inquiry.halt(Stop.NO_HIGH_PRECISION));
            }
        }
    }
}
