package io.github.intersample.interval;

import java.util.function.UnaryOperator;

/** Reduces an integer power to powers of intervals without negative members, at any precision. */
final class Powers {
    private Powers() {}

    static <I extends Enclosure<I>> I pown(I x, int n, UnaryOperator<I> positivePower) {
        if (x.isEmpty() || n == 1) {
            return x;
        }
        if (n == 0 || n == 2) {
            return n == 0 ? x.precision().one() : x.sqr();
        }
        if (n % 2 == 0) {
            return positivePower.apply(x.abs());
        }
        I positive = x.precision().entire().abs();
        I left = positivePower.apply(x.neg().intersection(positive)).neg();
        return left.convexHull(positivePower.apply(x.intersection(positive)));
    }
}
