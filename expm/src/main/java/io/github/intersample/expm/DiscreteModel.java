package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;

/**
 * Encloses the matrices of {@code x(dt) = Ad x(0) + Bd u}, for an input that is held.
 *
 * @param ad encloses {@code exp(A dt)}
 * @param bd encloses the integral of {@code exp(A t) B} from 0 to {@code dt}
 * @param <I> the interval type
 */
public record DiscreteModel<I extends Enclosure<I>>(IntervalMatrix<I> ad, IntervalMatrix<I> bd) {}
