package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One search for a precision at which a plant's discretisation is as narrow as was asked. */
final class RisingPrecision {
    /** The highest precision there is. */
    static final int MOST_DIGITS = 10_000;

    private static final double BITS_PER_DIGIT = 3.3219;

    /** Binary64 is not worth trying for more digits. */
    private static final int BINARY64_DIGITS = 14;

    /** About the binary logarithm of the largest high-precision number, and of the inverse of the smallest. */
    private static final int RANGE = 664_000;

    /** Rounding errors this many bits below what the parameters do to an uncertain plant do not matter. */
    private static final int UNNOTICED = 12;

    private final RationalMatrix aMin;
    private final RationalMatrix aMax;
    private final RationalMatrix bMin;
    private final RationalMatrix bMax;
    private final Rational dt;
    private final int digits;
    private final SquaringBudget budget = new SquaringBudget();

    /** How many bits the last attempt fell short by, if that could be told. */
    private double missingBits = Double.NaN;

    RisingPrecision(
            RationalMatrix aMin,
            RationalMatrix aMax,
            RationalMatrix bMin,
            RationalMatrix bMax,
            Rational dt,
            int digits) {
        this.aMin = aMin;
        this.aMax = aMax;
        this.bMin = bMin;
        this.bMax = bMax;
        this.dt = dt;
        this.digits = digits;
    }

    Discretization run() {
        boolean uncertain = !aMin.equals(aMax);
        Optional<Discretization> result =
                digits <= BINARY64_DIGITS || uncertain ? attempt(Precision.binary64()) : Optional.empty();
        if (result.isPresent()) {
            return result.get();
        }
        // The squares lose about as many digits as the norm has, and a few times that far from a normal matrix.
        var rough = Precision.digits(20);
        double norm =
                ScalingAndSquaring.log2Norm(IntervalMatrix.of(rough, aMin, aMax).scale(rough.enclose(dt)));
        int normDigits = (int) (Math.min(Math.max(norm, 0), RANGE) / BITS_PER_DIGIT);
        int limit = Math.min(digits + 1000 + 4 * normDigits, MOST_DIGITS);
        int working = Math.min(limit, (uncertain ? Math.min(digits, 20) : digits) + 10 + Math.min(normDigits, 10));
        while (true) {
            result = attempt(Precision.digits(working));
            if (result.isPresent()) {
                return result.get();
            }
            if (working == limit) {
                return new Discretization.NotReached(limit + " working digits do not give " + digits
                        + " of the result; try fewer digits or a shorter dt");
            }
            int more = Double.isFinite(missingBits) ? 10 + (int) (missingBits / BITS_PER_DIGIT) : working;
            working = Math.min(limit, working + Math.max(more, working / 4));
        }
    }

    /** Returns the outcome, unless more precision may give a better one. */
    private <I extends Enclosure<I>> Optional<Discretization> attempt(Precision<I> precision) {
        I time = precision.enclose(dt);
        IntervalMatrix<I> a = IntervalMatrix.of(precision, aMin, aMax);
        IntervalMatrix<I> b = IntervalMatrix.of(precision, bMin, bMax);
        Expm.requireFit(a, b);
        if (!budget.spendOn(HeldInput.generator(a.scale(time), b.scale(time)))) {
            return Optional.of(new Discretization.NotReached("A dt is so large that its exponential would take too long"
                    + " to find; check the units of A, or try a shorter dt"));
        }
        DiscreteModel<I> model = Expm.discretize(a, b, time);
        if (!aMin.equals(aMax) || !bMin.equals(bMax)) {
            model = ParameterSplitting.discretize(a.scale(time), differences(aMin, aMax), b.scale(time), model);
        }
        Extent<I> ad = Extent.of(model.ad());
        Extent<I> bd = Extent.of(model.bd());
        // The model of one plant shows how much of the width is rounding.
        DiscreteModel<I> one = aMin.equals(aMax) && bMin.equals(bMax)
                ? model
                : Expm.discretize(IntervalMatrix.of(precision, aMax), IntervalMatrix.of(precision, bMax), time);
        missingBits = 0;
        boolean adNarrow = isNarrow(ad, one.ad(), aMin.equals(aMax));
        boolean bdNarrow = isNarrow(bd, one.bd(), aMin.equals(aMax) && bMin.equals(bMax));
        if (adNarrow && bdNarrow) {
            return Optional.of(new Discretization.Enclosed(ad.min(), ad.max(), bd.min(), bd.max()));
        }
        if (precision.equals(Precision.binary64())) {
            return Optional.empty();
        }
        return outOfRange(time, ad, bd, one).map(Discretization.NotReached::new);
    }

    private <I extends Enclosure<I>> boolean isNarrow(Extent<I> all, IntervalMatrix<I> one, boolean certain) {
        // Just under three quarters, since Extent moves negligible ends outward.
        I fraction = one.precision().enclose(Rational.of(BigDecimal.valueOf(74, digits + 2)));
        if (all.isWithin(fraction)) {
            return true;
        }
        if (!certain && all.largest().isCommonInterval()) {
            I rounding = Extent.widest(one);
            if (rounding.scaleB(UNNOTICED)
                    .precedes(all.widest().min(all.largest().supPoint()))) {
                return true;
            }
        }
        boolean known = certain && all.knownBits() > 0;
        missingBits = Math.max(missingBits, known ? digits * BITS_PER_DIGIT - all.knownBits() : Double.NaN);
        return false;
    }

    /** Tells why more digits would be of no use, if that is so. */
    private <I extends Enclosure<I>> Optional<String> outOfRange(
            I time, Extent<I> ad, Extent<I> bd, DiscreteModel<I> one) {
        if (ad.largest().log2Magnitude() < digits * BITS_PER_DIGIT - RANGE) {
            return Optional.of("every entry of Ad is too near 1e-200000, the smallest number there is room for, or"
                    + " below it; try a shorter dt");
        }
        if (ad.largest().isCommonInterval() && bd.largest().isCommonInterval()) {
            return Optional.empty();
        }
        if (!aMin.equals(aMax) && one.ad().isCommon()) {
            return Optional.of("the bounds over the intervals in A overflow; try narrower intervals or a shorter dt");
        }
        // Radii overflow too, for want of digits. Real growth shows in the exponentials of shorter times.
        IntervalMatrix<I> plant =
                Balancing.balance(IntervalMatrix.of(time.precision(), aMax).scale(time));
        int levels = (int) Math.min(Math.max(ScalingAndSquaring.log2Norm(plant), 0), RANGE);
        for (IntervalMatrix<I> shorter : Expm.squarings(plant, levels)) {
            if (Extent.of(shorter).largest().infPoint().log2Magnitude() > RANGE / 2.1) {
                return Optional.of(
                        "the model grows past 1e200000, the largest number there is room for; try a shorter dt");
            }
        }
        return Optional.empty();
    }

    private static List<ParameterSplitting.Parameter> differences(RationalMatrix min, RationalMatrix max) {
        var parameters = new ArrayList<ParameterSplitting.Parameter>();
        for (int i = 0; i < min.rows(); i++) {
            for (int j = 0; j < min.cols(); j++) {
                if (!min.get(i, j).equals(max.get(i, j))) {
                    parameters.add(new ParameterSplitting.Parameter(i, j));
                }
            }
        }
        return parameters;
    }
}
