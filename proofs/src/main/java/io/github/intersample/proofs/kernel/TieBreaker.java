package io.github.intersample.proofs.kernel;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.exact.Derivatives;
import io.github.intersample.proofs.search.SignedConstraint;
import io.github.intersample.proofs.search.Status;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Decides samples of a certain plant that start on their limit, without a rerun. Not thread-safe. */
final class TieBreaker {
    /** If violated, the quantity is at least the value at that time. */
    record Result(Status status, Rational value, Rational time) {}

    private final SignedConstraint constraint;
    private final Memo<Result> results = new Memo<>();
    private @Nullable Subdivision change;

    TieBreaker(SignedConstraint constraint) {
        this.constraint = constraint;
    }

    /** Takes a sample's relevant values, and its exact start, which keeps the limit. */
    Result decide(Kernel kernel, List<Rational> relevant, Rational start) {
        return results.get(
                relevant, () -> followChange(kernel, constraint.quantity().derivatives(relevant), start));
    }

    /** Bounds the change since the start, whose first control values vanish with the first derivatives. */
    private Result followChange(Kernel kernel, Derivatives derivatives, Rational start) {
        OptionalInt departure = derivatives.departure();
        if (departure.isEmpty()) {
            return new Result(Status.SAFE, start, Rational.ZERO);
        }
        Rows rows = kernel.change().get();
        if (change == null) {
            change = new Subdivision(rows);
        }
        if (!change.load(derivatives.velocity())) {
            return new Result(Status.UNDECIDED, start, Rational.ZERO);
        }
        change.bound(RoundedConstraint.ofRise(constraint, start), Double.POSITIVE_INFINITY, departure.getAsInt());
        return change.status() == Status.VIOLATED
                ? new Result(
                        Status.VIOLATED, start.add(Rational.of(change.lower)), rows.time(change.cell, change.place))
                : new Result(change.status(), start, Rational.ZERO);
    }
}
