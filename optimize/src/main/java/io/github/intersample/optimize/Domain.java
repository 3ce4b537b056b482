package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.internal.Interruption;

/**
 * An interval whose ends are known only by the enclosures {@code from} and {@code to}. It certainly holds everything
 * between the points {@code first} and {@code last}.
 */
record Domain<I extends Enclosure<I>>(I from, I first, I last, I to) {
    static <I extends Enclosure<I>> Domain<I> between(I from, I to) {
        return Interruption.outlast(() -> {
            if (!from.isCommonInterval() || !to.isCommonInterval()) {
                throw new IllegalArgumentException(
                        "the domain's ends must be bounded and not empty, but are " + from + " and " + to);
            }
            if (!from.precedes(to)) {
                throw new IllegalArgumentException(
                        "no number is certain to lie between the domain's ends " + from + " and " + to);
            }
            return new Domain<>(from, from.supPoint(), to.infPoint(), to);
        });
    }

    static <I extends Enclosure<I>> Domain<I> of(I interval) {
        return Interruption.outlast(() -> {
            if (!interval.isCommonInterval()) {
                throw new IllegalArgumentException("the domain must be bounded and not empty, but is " + interval);
            }
            return between(interval.infPoint(), interval.supPoint());
        });
    }
}
