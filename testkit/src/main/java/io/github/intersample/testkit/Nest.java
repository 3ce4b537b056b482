package io.github.intersample.testkit;

import io.github.intersample.interval.Interval;

/**
 * A number, an interval that holds it, and an interval that holds that.
 *
 * @param member a finite double
 * @param inner holds the member
 * @param outer holds the inner interval
 */
public record Nest(double member, Interval inner, Interval outer) {
    /** Checks the nesting. */
    public Nest {
        if (!inner.contains(member) || !inner.subset(outer)) {
            throw new IllegalArgumentException(member + ", " + inner + " and " + outer + " are not nested");
        }
    }
}
