package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Rational;
import java.util.BitSet;

/**
 * From this lag on, until the next switching, the disturbance that raises a quantity most is at these ends of its range.
 *
 * @param lag how long before the time in question it acts, as a fraction of the hold
 * @param high the varying components that are at their upper end
 */
public record Switching(Rational lag, BitSet high) {}
