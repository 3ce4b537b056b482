package io.github.intersample.proofs;

/**
 * Proved bounds on a quantity over a span of time, for every start, signal and member of the plant. An end is infinite
 * where none was found. The times are rounded inwards, since an input may jump where two spans meet.
 *
 * @param from the start of the span, since the start of the first hold
 * @param to its end, which is no part of it
 * @param min the quantity is never below this
 * @param max the quantity is never above this
 */
public record Slice(double from, double to, double min, double max) {}
