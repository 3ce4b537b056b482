package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * One-sided bounds as half-lines, so that infinite bounds need no special case. For upper bounds, intersection is the
 * lower of two, convex hull the higher, and subset is "at most".
 */
final class HalfLines {
    private HalfLines() {}

    /** Returns all numbers up to the upper end. An empty argument, the trace of an undefined step, bounds nothing. */
    static <I extends Enclosure<I>> I upTo(I x) {
        return x.precision().entire().min(orEntire(x));
    }

    /** Returns all numbers from the lower end on. */
    static <I extends Enclosure<I>> I from(I x) {
        return x.precision().entire().max(orEntire(x));
    }

    static <I extends Enclosure<I>> I orEntire(I x) {
        return x.isEmpty() ? x.precision().entire() : x;
    }

    static <I extends Enclosure<I>> boolean isBoundedAbove(I x) {
        return x.supPoint().isSingleton();
    }

    /** Orders upper bounds from the highest down. */
    static <I extends Enclosure<I>> int highestFirst(I a, I b) {
        return Boolean.compare(a.subset(b), b.subset(a));
    }
}
