package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/** An interval whose ends are known only by enclosures. It certainly holds all from {@link #first} to {@link #last}. */
record Domain<I extends Enclosure<I>>(I from, I to) {
    Domain {
        if (!from.isCommonInterval() || !to.isCommonInterval()) {
            throw new IllegalArgumentException(
                    "the domain's ends must be bounded and not empty, but are " + from + " and " + to);
        }
        if (!from.precedes(to)) {
            throw new IllegalArgumentException(
                    "no number is certain to lie between the domain's ends " + from + " and " + to);
        }
    }

    static <I extends Enclosure<I>> Domain<I> of(I interval) {
        if (!interval.isCommonInterval()) {
            throw new IllegalArgumentException("the domain must be bounded and not empty, but is " + interval);
        }
        return new Domain<>(interval.infPoint(), interval.supPoint());
    }

    I first() {
        return from.supPoint();
    }

    I last() {
        return to.infPoint();
    }
}
