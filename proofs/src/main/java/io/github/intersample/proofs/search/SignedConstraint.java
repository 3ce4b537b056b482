package io.github.intersample.proofs.search;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.envelope.Quantity;
import io.github.intersample.proofs.model.LinearConstraint;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A constraint turned so that it reads {@code sign * quantity <= limit}. Every value in a search is of that signed
 * quantity.
 *
 * @param limit the signed bound plus the tolerance
 * @param scale a worst value's width is relative to the larger of it and this
 * @param slack the relative width allowed
 */
public record SignedConstraint(
        Quantity quantity, int sign, Rational limit, Rational scale, Rational slack, Settings settings) {
    /** Binary64 results are good to about this many bits. */
    private static final int TRUSTED_BITS = 44;

    public static SignedConstraint of(Dynamics dynamics, LinearConstraint constraint, Settings settings) {
        return of(new Quantity(dynamics, constraint.row()), constraint.sign(), constraint.bound(), settings);
    }

    public static SignedConstraint of(Quantity quantity, int sign, Rational bound, Settings settings) {
        return new SignedConstraint(
                quantity,
                sign,
                (sign > 0 ? bound : bound.neg()).add(settings.tolerance()),
                bound.signum() == 0 ? Rational.ONE : bound.abs(),
                // A quarter leaves room for measuring against an end of the enclosure, and for printing outward.
                settings.eps().min(Rational.ONE).scaleB(-2),
                settings);
    }

    /** Returns the constraint on one member of the plant. */
    public SignedConstraint at(List<Rational> member) {
        return on(quantity.at(member));
    }

    public SignedConstraint on(Quantity other) {
        return new SignedConstraint(other, sign, limit, scale, slack, settings);
    }

    /** Returns this with {@link Settings#quick} settings. */
    public SignedConstraint quick() {
        return new SignedConstraint(quantity, sign, limit, scale, slack, settings.quick());
    }

    /** Returns a constraint on the other side of the same quantity. */
    public SignedConstraint opposite() {
        return new SignedConstraint(quantity, -sign, limit, scale, slack, settings);
    }

    /** Returns the width allowed to an enclosure with this lower end. */
    public Rational allowedWidth(Rational lower) {
        return slack.mul(scale.max(lower.abs()));
    }

    public Rational signed(Rational value) {
        return sign < 0 ? value.neg() : value;
    }

    /** Returns the exact value at the start of the hold, for the member at the centre of the parameters. */
    public Rational start(IntFunction<Rational> sample) {
        Rational value = Rational.ZERO;
        for (Entry e : nominalRow().nonZeros(0)) {
            value = value.add(e.value().mul(sample.apply(e.col())));
        }
        return signed(value);
    }

    RationalMatrix nominalRow() {
        return quantity.row().isExact()
                ? quantity.row().numbers()
                : quantity.row().at(quantity.dynamics().parameters().centre());
    }

    /** Tells whether a value is closer to the limit than binary64 could tell. */
    public boolean isTiedWith(Rational value) {
        return value.equals(limit)
                || value.sub(limit).abs().compareTo(limit.abs().scaleB(-TRUSTED_BITS)) <= 0;
    }

    public boolean isExceededBy(Rational value) {
        return value.compareTo(limit) > 0;
    }
}
