package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Optional;

/**
 * Proved bounds on the worst value of a constraint.
 *
 * @param upper empty while there is no finite one
 */
public record Bracket(Attained lower, Optional<Rational> upper) {
    /** Returns the exact worst value at the start of the hold as the lower bound, with no upper one. */
    static Bracket atStart(SignedConstraint constraint, Region region) {
        RationalMatrix row = constraint.nominalRow();
        List<Rational> sample = region.corner(j -> row.get(0, j).signum() == constraint.sign());
        return new Bracket(
                Attained.of(constraint, constraint.start(sample::get), Rational.ZERO, sample), Optional.empty());
    }

    public Bracket atLeast(Attained other) {
        return other.value().compareTo(lower.value()) > 0 ? new Bracket(other, upper) : this;
    }

    /** Adds that the worst value is at most the larger of this number and the lower bound. */
    public Bracket atMost(Rational other) {
        Rational bound = other.max(lower.value());
        return new Bracket(lower, Optional.of(upper.map(bound::min).orElse(bound)));
    }

    /** Returns the lower bound alone, from which a search of other members or times can start. */
    public Bracket open() {
        return new Bracket(lower, Optional.empty());
    }

    /** Bounds the worse of two worst values. Of equal lower bounds, this one's is kept. */
    Bracket union(Bracket other) {
        return new Bracket(atLeast(other.lower).lower, upper.flatMap(mine -> other.upper.map(mine::max)));
    }

    public Status status(SignedConstraint constraint) {
        if (constraint.isExceededBy(lower.value())) {
            return Status.VIOLATED;
        }
        return upper.isPresent() && !constraint.isExceededBy(upper.get()) ? Status.SAFE : Status.UNDECIDED;
    }

    /** Tells whether the verdict is known and, if asked, the worst value is within eps. */
    public boolean settles(SignedConstraint constraint, boolean tight) {
        return status(constraint) != Status.UNDECIDED
                && (!tight
                        || upper.filter(end ->
                                        end.sub(lower.value()).compareTo(constraint.allowedWidth(lower.value())) <= 0)
                                .isPresent());
    }
}
