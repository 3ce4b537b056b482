package io.github.intersample.interval;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The ranges of functions over intervals of any precision, from their {@link PointValues} at the ends. */
final class FunctionRanges<I extends Enclosure<I>> {
    private final I x;
    private final PointValues<I, ?> values;
    private final Precision<I> precision;
    private final I zero;
    private final I one;

    FunctionRanges(I x) {
        this.x = x;
        values = PointValues.of(x);
        precision = x.precision();
        zero = precision.zero();
        one = precision.one();
    }

    /** One end of an interval: a point, or the infinity of a side. */
    private record End<I extends Enclosure<I>>(I point, int side) {
        static <I extends Enclosure<I>> List<End<I>> both(I x) {
            var lower = new End<>(x.infPoint(), -1);
            return x.isSingleton() ? List.of(lower) : List.of(lower, new End<>(x.supPoint(), 1));
        }

        boolean isInfinite() {
            return point.isEntire();
        }

        /** Returns the sign of this end less a point. */
        int compare(I other) {
            return isInfinite() ? side : point.strictPrecedes(other) ? -1 : other.strictPrecedes(point) ? 1 : 0;
        }
    }

    /** Returns the hull of a monotone function's values at the finite ends of its part of the interval. */
    private I atEnds(I part, UnaryOperator<I> f) {
        I hull = precision.empty();
        for (End<I> end : End.both(part)) {
            hull = end.isInfinite() ? hull : hull.convexHull(f.apply(end.point));
        }
        return hull;
    }

    /** Encloses a rising function with these limits, where the empty set stands for an infinite one. */
    private I rising(I part, UnaryOperator<I> f, Supplier<I> least, Supplier<I> most) {
        if (part.isEmpty()) {
            return part;
        }
        I lower = part.infPoint().isEntire() ? least.get() : f.apply(part.infPoint());
        I upper = part.isSingleton() ? lower : part.supPoint().isEntire() ? most.get() : f.apply(part.supPoint());
        I hull = lower.convexHull(upper);
        if (hull.isEmpty()) {
            return part.isSingleton() ? hull : precision.entire();
        }
        return lower.isEmpty() ? hull.min(precision.entire()) : upper.isEmpty() ? hull.max(precision.entire()) : hull;
    }

    private I rising(I part, UnaryOperator<I> f) {
        return rising(part, f, precision::empty, precision::empty);
    }

    private I from(I least) {
        return x.intersection(least.max(precision.entire()));
    }

    private I withinOne() {
        return x.intersection(one.convexHull(one.neg()));
    }

    I exp() {
        return rising(x, values::exp, precision::zero, precision::empty);
    }

    I log() {
        return rising(from(zero), end -> end.subset(zero) ? precision.empty() : values.log(end));
    }

    I log(int base) {
        return rising(from(zero), end -> end.subset(zero) ? precision.empty() : values.log(end, base));
    }

    I asin() {
        return atEnds(withinOne(), values::asin);
    }

    I acos() {
        return atEnds(withinOne(), values::acos);
    }

    I atan() {
        return rising(x, values::atan, () -> values.halfPi().neg(), values::halfPi);
    }

    I sinh() {
        return rising(x, values::sinh);
    }

    I cosh() {
        return rising(x.abs(), values::cosh);
    }

    I tanh() {
        return rising(x, values::tanh, one::neg, precision::one);
    }

    I asinh() {
        return rising(x, values::asinh);
    }

    I acosh() {
        return rising(from(one), values::acosh);
    }

    I atanh() {
        return rising(withinOne(), end -> end.abs().subset(one) ? precision.empty() : values.atanh(end));
    }

    I sign() {
        return rising(x, end -> precision.enclose(new End<>(end, 0).compare(zero)), one::neg, precision::one);
    }

    /** The logarithm of the power is bilinear in {@code log x} and {@code y}, so its extremes are at the corners. */
    I pow(I y) {
        I base = from(zero);
        if (y.isEmpty() || base.subset(zero)) {
            return y.precedes(zero) ? precision.empty() : base;
        }
        I hull = precision.empty();
        boolean unbounded = false;
        for (End<I> a : End.both(base)) {
            for (End<I> b : End.both(y)) {
                int growth = a.compare(one) * b.compare(zero);
                if (growth == 0) {
                    hull = hull.convexHull(one);
                } else if (!a.isInfinite() && !b.isInfinite() && a.compare(zero) > 0) {
                    hull = hull.convexHull(values.pow(a.point, b.point));
                } else if (growth < 0) {
                    hull = hull.convexHull(zero);
                } else {
                    unbounded = true;
                }
            }
        }
        return unbounded ? hull.max(precision.entire()) : hull;
    }

    /** This interval is the ordinate. Unless the box crosses the cut, the extreme angles are at its corners. */
    I atan2(I abscissa) {
        I hull = precision.empty();
        if (x.isEmpty() || abscissa.isEmpty()) {
            return hull;
        }
        if (zero.subset(x) && !zero.precedes(x) && !zero.precedes(abscissa)) {
            return values.pi().convexHull(values.pi().neg());
        }
        for (End<I> a : End.both(x)) {
            for (End<I> b : End.both(abscissa)) {
                if (a.isInfinite() != b.isInfinite()) {
                    I limit = a.isInfinite() ? values.halfPi() : b.side > 0 ? zero : values.pi();
                    hull = hull.convexHull(a.compare(zero) < 0 ? limit.neg() : limit);
                } else if (!a.isInfinite() && (a.compare(zero) != 0 || b.compare(zero) != 0)) {
                    hull = hull.convexHull(values.atan2(a.point, b.point));
                }
            }
        }
        return hull;
    }

    I cancelMinus(I y) {
        if (x.isEmpty() && (y.isEmpty() || y.isCommonInterval())) {
            return x;
        }
        if (!x.isCommonInterval()
                || !y.isCommonInterval()
                || x.exactSup().sub(x.exactInf()).compareTo(y.exactSup().sub(y.exactInf())) < 0) {
            return precision.entire();
        }
        return x.infPoint().sub(y.infPoint()).convexHull(x.supPoint().sub(y.supPoint()));
    }
}
