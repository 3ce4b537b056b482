package io.github.intersample.interval;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Encloses functions at a point of their domain. It finds the exact results and those that hardly differ from the
 * argument, and leaves the rest to {@link Formulas}.
 *
 * @param lift takes a point exactly
 * @param round rounds outward to the precision
 */
record PointValues<I extends Enclosure<I>, T extends Approximation<T>>(
        Precision<I> precision, Function<I, T> lift, Function<T, I> round) {
    private static final PointValues<Interval, DoubleDouble> BINARY64 =
            new PointValues<>(Precision.binary64(), x -> DoubleDouble.of(x.inf()), DoubleDouble::toInterval);

    @SuppressWarnings("unchecked") // The precision shows which type I is.
    static <I extends Enclosure<I>> PointValues<I, ?> of(I x) {
        return (PointValues<I, ?>) (x instanceof BigInterval big ? BigElementary.values(big.digits()) : BINARY64);
    }

    private I at(I x, UnaryOperator<T> formula) {
        return round.apply(formula.apply(lift.apply(x)));
    }

    private boolean isZero(I x) {
        return x.subset(precision.zero());
    }

    private boolean isOne(I x) {
        return x.subset(precision.one());
    }

    private boolean isNegative(I x) {
        return x.strictPrecedes(precision.zero());
    }

    /** Encloses an odd function that near zero is {@code x (1 + side t x^2)}, for some {@code t} from 0 to 1. */
    I odd(I x, int side, UnaryOperator<I> positive) {
        if (isNegative(x)) {
            return odd(x.neg(), side, positive).neg();
        }
        if (x.strictPrecedes(precision.one().scaleB(-precision.bits() / 2 - 5))) {
            I excess = x.mul(negligible());
            return side > 0 ? x.add(excess) : x.sub(excess);
        }
        return positive.apply(x);
    }

    /** Returns the numbers from 0 to a relative change that is far below the last place. */
    private I negligible() {
        return precision.zero().convexHull(precision.one().scaleB(-precision.bits() - 8));
    }

    I pi() {
        return at(precision.one(), one -> one.halfPi().scaleB(1));
    }

    I halfPi() {
        return at(precision.one(), T::halfPi);
    }

    I exp(I x) {
        return besideOne(at(x, Formulas::exp), !isNegative(x));
    }

    private I besideOne(I value, boolean above) {
        return above ? value.max(precision.one()) : value.min(precision.one());
    }

    I log(I x) {
        return at(x, Formulas::log);
    }

    I log(I x, int base) {
        I value = at(x, a -> Formulas.log(a).div(Formulas.log(a.constant(base))));
        I whole = value.supPoint().floor();
        return whole.subset(value)
                        && precision.enclose(base).pown((int) whole.inf()).subset(x)
                ? whole
                : value;
    }

    /** For {@code x > 0}. */
    I pow(I x, I y) {
        if (isOne(x) || isZero(y)) {
            return precision.one();
        }
        // The power can be exact only if the roots that clear the exponent's twos are.
        I base = x;
        I exponent = y;
        while (base.isSingleton() && exponent.isSingleton() && exponent.mag() <= Integer.MAX_VALUE) {
            if (exponent.floor().subset(exponent)) {
                return base.pown((int) exponent.inf());
            }
            base = base.sqrt();
            exponent = exponent.scaleB(1);
        }
        I value = at(x, a -> Formulas.exp(Formulas.log(a).mul(lift.apply(y))));
        return besideOne(value, x.strictPrecedes(precision.one()) == isNegative(y));
    }

    /** For a point other than the origin. */
    I atan2(I y, I x) {
        if (isNegative(y)) {
            return atan2(y.neg(), x).neg();
        }
        return at(y, a -> {
            T angle = Formulas.angle(a, lift.apply(x.abs()));
            return isNegative(x) ? a.halfPi().scaleB(1).sub(angle) : angle;
        });
    }

    I atan(I x) {
        return odd(x, -1, a -> atan2(a, precision.one()));
    }

    I asin(I x) {
        return odd(x, 1, a -> at(a, Formulas::asin));
    }

    I acos(I x) {
        return at(x, Formulas::acos);
    }

    I sinh(I x) {
        return odd(x, 1, a -> at(a, Formulas::sinh));
    }

    /** For {@code x >= 0}. */
    I cosh(I x) {
        return isZero(x) ? precision.one() : besideOne(at(x, Formulas::cosh), true);
    }

    I tanh(I x) {
        // 1 - tanh(x) is below 2 exp(-2 x).
        return odd(
                x,
                -1,
                a -> a.inf() > precision.bits() + 9
                        ? precision.one().sub(negligible())
                        : besideOne(at(a, Formulas::tanh), false));
    }

    I asinh(I x) {
        return odd(x, -1, a -> at(a, Formulas::asinh));
    }

    I acosh(I x) {
        return at(x, Formulas::acosh);
    }

    I atanh(I x) {
        return odd(x, 1, a -> at(a, Formulas::atanh));
    }
}
