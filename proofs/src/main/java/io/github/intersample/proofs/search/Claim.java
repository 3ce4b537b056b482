package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Plant;
import java.util.List;

/**
 * A constraint turned so that it reads {@code sign * quantity <= limit}. Every value in this package is of that signed
 * quantity.
 *
 * @param limit the signed bound plus the tolerance
 * @param slack the width allowed to a worst value, relative to the larger of it and {@link #scale}
 */
public record Claim(Constraint constraint, Quantity quantity, int sign, Rational limit, Rational slack) {
    public static Claim of(Constraint constraint, Quantity quantity, Options options) {
        boolean upper = constraint.side() == Constraint.Side.MAX;
        Rational limit = (upper ? constraint.bound() : constraint.bound().neg()).add(options.tolerance());
        // A quarter leaves room for measuring against an end of the enclosure, and for printing outward.
        Rational slack = options.eps().min(Rational.ONE).scaleB(-2);
        return new Claim(constraint, quantity, upper ? 1 : -1, limit, slack);
    }

    public Claim on(Plant plant) {
        return new Claim(constraint, new Quantity(quantity.dynamics().with(plant), quantity.row()), sign, limit, slack);
    }

    public Rational scale() {
        return constraint.bound().signum() == 0
                ? Rational.ONE
                : constraint.bound().abs();
    }

    /** Returns the width allowed to an enclosure with this lower end. */
    public Rational allowedWidth(Rational lower) {
        return slack.mul(scale().max(lower.abs()));
    }

    public Rational signed(Rational value) {
        return sign < 0 ? value.neg() : value;
    }

    <I extends Enclosure<I>> IntervalMatrix<I> signedColumn(Precision<I> precision, List<Rational> values) {
        return IntervalMatrix.of(precision, values.size(), 1, (i, j) -> precision.enclose(signed(values.get(i))));
    }

    /** Tells whether a value is closer to the limit than binary64 could tell. */
    public boolean isTiedWith(Rational value) {
        return value.equals(limit)
                || value.sub(limit).abs().compareTo(limit.abs().scaleB(-48)) <= 0;
    }

    public boolean isExceededBy(Rational value) {
        return value.compareTo(limit) > 0;
    }
}
