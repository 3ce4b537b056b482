package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import java.math.RoundingMode;
import java.util.List;

/**
 * The one row of a quantity that stays put during the hold. It is sound within the box by construction.
 *
 * @param loss a margin that is enough to keep the row, within the box
 */
record ConstantRow(ExactRow row, Rational loss) {
    /** A certificate proves a box of its own, which may be larger. */
    private static final Rational BOX_FACTOR = Rational.of(4);

    static ConstantRow of(ExactRow wanted, StageProblem problem) {
        ExactRow opposite = wanted.times(Rational.ONE.neg());
        if (problem.constraints.stream()
                .anyMatch(other -> other.isConstant() && other.exact().isSameAs(opposite))) {
            // An equation has nothing to lose, and in whole numbers it need not.
            ExactRow whole = isBinary(wanted) ? wanted : wanted.inWholeNumbers();
            if (isBinary(whole)) {
                return new ConstantRow(whole, Rational.ZERO);
            }
        }
        ExactRow decimal = wanted.map(value -> ShortDecimals.of(value, RoundingMode.HALF_EVEN));
        List<Rational> exact = problem.space.columns().pick(wanted.row());
        List<Rational> printed = problem.space.columns().pick(decimal.row());
        Rational error = Rational.ZERO;
        for (int j = 0; j < exact.size(); j++) {
            Rational worst = printed.get(j)
                    .sub(exact.get(j))
                    .abs()
                    .max(ShortDecimals.asDouble(printed.get(j))
                            .sub(exact.get(j))
                            .abs());
            error = error.add(worst.mul(Rational.of(problem.space.radii()[j])));
        }
        Rational limit = ShortDecimals.below(wanted.limit().sub(error.mul(BOX_FACTOR)));
        Rational loss = wanted.limit().sub(limit).add(error);
        if (loss.signum() > 0 && loss.compareTo(problem.margin(wanted)) > 0) {
            throw Margin.tooFine(wanted.origin());
        }
        return new ConstantRow(decimal.withLimit(limit), loss);
    }

    private static boolean isBinary(ExactRow exact) {
        return exact.map(ShortDecimals::asDouble).isSameAs(exact);
    }
}
