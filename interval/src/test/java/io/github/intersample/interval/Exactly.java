package io.github.intersample.interval;

/** What the tests need to know of an interval without trusting its own predicates. */
final class Exactly {
    private Exactly() {}

    /** Tells, in exact arithmetic, whether a member lies in this range. */
    static <I extends Enclosure<I>> boolean meets(I x, Rational from, Rational to) {
        return !x.isEmpty()
                && (x.infPoint().isEntire() || x.exactInf().compareTo(to) <= 0)
                && (x.supPoint().isEntire() || from.compareTo(x.exactSup()) <= 0);
    }

    /** Moves both ends outward to their neighbours in the format. */
    static <I extends Enclosure<I>> I stepOutward(I x) {
        I least = x.precision().one().scaleB(Integer.MIN_VALUE);
        return x.add(least.convexHull(least.neg()));
    }
}
