package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.envelope.Piece;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves a witness to a nearby time that prints in few digits. */
final class ShortTime {
    /** Fewer digits would hide where the peak is. */
    private static final int FEWEST_DIGITS = 3;

    private ShortTime() {}

    /** Returns the violation at a time of the piece with as few digits as exceed the limit and stay within eps of its value. */
    static <I extends Enclosure<I>> Optional<Readout.Candidate<I>> of(
            SignedConstraint constraint, Readout.Candidate<I> violation, Piece<I> piece, Readout<I> readout) {
        boolean barred = violation.time().equals(piece.to()) && readout.jumpsAt(piece.to());
        if (violation.time().signum() == 0 || (violation.time().equals(Rational.ONE) && !barred)) {
            return Optional.empty();
        }
        Rational dt = constraint.quantity().dynamics().dt();
        Rational value = violation.value().exactInf();
        Rational enough = value.sub(constraint.allowedWidth(value));
        for (int digits = FEWEST_DIGITS;
                digits <= piece.precision().bits() / 2;
                digits += 1 + digits / 8 * (digits / 2)) {
            BigDecimal nearest = violation.time().mul(dt).toBigDecimal(new MathContext(digits));
            BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(nearest.precision() - nearest.scale() - digits);
            Optional<Readout.Candidate<I>> found = Stream.of(nearest, nearest.subtract(step), nearest.add(step))
                    .map(seconds -> Rational.of(seconds).div(dt))
                    .filter(time -> piece.from().compareTo(time) <= 0
                            && time.compareTo(piece.to()) < (readout.jumpsAt(time) ? 0 : 1))
                    .findFirst()
                    .map(time -> readout.read(piece, time))
                    .filter(there -> there.value().isCommonInterval()
                            && constraint.isExceededBy(there.value().exactInf())
                            && there.value().exactInf().compareTo(enough) >= 0);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
