package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Cell;
import java.math.MathContext;

/** Moves a witness to a nearby time that prints in few digits. */
public final class ShortTime {
    private ShortTime() {}

    /** Returns the violation at a time of as few digits as still exceed the limit and stay within eps of its value. */
    public static Attained of(Claim claim, Attained violation) {
        return of(claim, violation, claim.quantity().envelope(Precision.binary64()));
    }

    private static <I extends Enclosure<I>> Attained of(Claim claim, Attained violation, Cell<I> envelope) {
        return of(
                claim, violation, envelope, PointReadout.of(envelope.flow().precision(), claim, violation.sample(), 1));
    }

    /** The readout may move the witness to another sample of its box. */
    static <I extends Enclosure<I>> Attained of(Claim claim, Attained violation, Cell<I> envelope, Readout<I> readout) {
        if (violation.time().signum() == 0 || violation.time().equals(Rational.ONE)) {
            return violation;
        }
        Rational dt = claim.quantity().dynamics().dt();
        Rational seconds = violation.time().mul(dt);
        Rational enough = violation.value().sub(claim.allowedWidth(violation.value()));
        for (int digits = 3;
                digits <= envelope.flow().precision().bits() / 2;
                digits += 1 + digits / 8 * (digits / 2)) {
            Rational time = Rational.of(seconds.toBigDecimal(new MathContext(digits)))
                    .div(dt)
                    .min(Rational.ONE);
            Readout.Candidate<I> there = readout.read(envelope.at(time), time);
            if (there.value().isCommonInterval()
                    && claim.isExceededBy(there.value().exactInf())
                    && there.value().exactInf().compareTo(enough) >= 0) {
                return new Attained(violation.value(), time, there.sample(), violation.plant());
            }
        }
        return violation;
    }
}
