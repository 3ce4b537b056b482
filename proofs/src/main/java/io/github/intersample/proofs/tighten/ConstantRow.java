package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * The one row of a quantity that stays put during the hold. It is sound within the box by construction.
 *
 * @param loss a margin that is enough to keep the row, within the box
 */
record ConstantRow(Inequality row, Rational loss) {
    /** A certificate proves a box of its own, which may be larger. */
    private static final Rational BOX_FACTOR = Rational.of(4);

    static ConstantRow of(Goal goal, Task task) {
        Inequality wanted = goal.inequality;
        Inequality opposite = wanted.times(Rational.ONE.neg());
        if (task.goals.stream().anyMatch(other -> other.inequality.isSameAs(opposite))) {
            // An equation has nothing to lose, and in whole numbers it need not.
            Inequality whole = isBinary(wanted) ? wanted : wanted.times(commonDenominator(wanted));
            if (isBinary(whole)) {
                return new ConstantRow(whole, Rational.ZERO);
            }
        }
        Inequality decimal = wanted.map(value -> Decimals.of(value, RoundingMode.HALF_EVEN));
        List<Rational> exact = task.columns.pick(wanted.row());
        List<Rational> printed = task.columns.pick(decimal.row());
        Rational error = Rational.ZERO;
        for (int j = 0; j < exact.size(); j++) {
            Rational worst = printed.get(j)
                    .sub(exact.get(j))
                    .abs()
                    .max(Decimals.asDouble(printed.get(j)).sub(exact.get(j)).abs());
            error = error.add(worst.mul(Rational.of(task.radii[j])));
        }
        Rational limit = Decimals.below(wanted.limit().sub(error.mul(BOX_FACTOR)));
        Rational loss = wanted.limit().sub(limit).add(error);
        if (loss.signum() > 0 && loss.compareTo(task.gap.mul(task.scale(goal))) > 0) {
            throw Margin.tooFine(goal);
        }
        return new ConstantRow(decimal.withLimit(limit), loss);
    }

    private static boolean isBinary(Inequality inequality) {
        return inequality.map(Decimals::asDouble).isSameAs(inequality);
    }

    private static Rational commonDenominator(Inequality inequality) {
        BigInteger common = inequality.row().nonZeros().stream()
                .map(entry -> entry.value().denominator())
                .reduce(
                        inequality.limit().denominator(),
                        (a, b) -> a.divide(a.gcd(b)).multiply(b));
        return Rational.of(common, BigInteger.ONE);
    }
}
