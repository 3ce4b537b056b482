package io.github.intersample.testkit;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.RationalMatrix;

/**
 * A matrix, an interval matrix that holds it, and one that holds that.
 *
 * @param member an exact matrix
 * @param inner holds the member
 * @param outer holds the inner matrix
 */
public record MatrixNest(RationalMatrix member, IntervalMatrix<Interval> inner, IntervalMatrix<Interval> outer) {}
