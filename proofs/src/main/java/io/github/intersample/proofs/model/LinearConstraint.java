package io.github.intersample.proofs.model;

import io.github.intersample.interval.Rational;

/**
 * The constraint {@code sign * row (x, u) <= sign * bound}.
 *
 * @param sign 1 for an upper bound and -1 for a lower one
 */
public record LinearConstraint(ParametricMatrix row, int sign, Rational bound) {}
