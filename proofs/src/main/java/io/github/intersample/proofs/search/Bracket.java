package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * Proved bounds on the worst value of a claim.
 *
 * @param upper empty while there is no finite one
 */
public record Bracket(Attained lower, Optional<Rational> upper) {
    /** Returns the exact worst value at the start of the hold as the lower bound, with no upper one. */
    static Bracket atStart(Claim claim, Region region) {
        RationalMatrix row = claim.quantity().row();
        List<Rational> sample = region.isPoint()
                ? region.min()
                : region.corner(j -> row.get(0, j).signum() == claim.sign());
        Rational value = claim.signed(claim.quantity().start(sample::get));
        return new Bracket(Attained.of(claim, value, Rational.ZERO, sample), Optional.empty());
    }

    public Bracket atLeast(Attained other) {
        return other.value().compareTo(lower.value()) > 0 ? new Bracket(other, upper) : this;
    }

    /** Adds that the worst value is at most the larger of this number and the lower bound. */
    public Bracket atMost(Rational other) {
        Rational bound = other.max(lower.value());
        return new Bracket(lower, Optional.of(upper.map(bound::min).orElse(bound)));
    }

    /** Bounds the worse of two worst values. Of equal lower bounds, this one's is kept. */
    Bracket union(Bracket other) {
        return new Bracket(atLeast(other.lower).lower, upper.flatMap(mine -> other.upper.map(mine::max)));
    }

    public Outcome outcome(Claim claim) {
        if (claim.isExceededBy(lower.value())) {
            return Outcome.VIOLATED;
        }
        return upper.isPresent() && !claim.isExceededBy(upper.get()) ? Outcome.SAFE : Outcome.UNDECIDED;
    }

    /** Tells whether the verdict is known and, if asked, the worst value is within eps. */
    boolean settles(Claim claim, boolean tight) {
        return outcome(claim) != Outcome.UNDECIDED
                && (!tight
                        || upper.filter(end -> end.sub(lower.value()).compareTo(claim.allowedWidth(lower.value())) <= 0)
                                .isPresent());
    }
}
