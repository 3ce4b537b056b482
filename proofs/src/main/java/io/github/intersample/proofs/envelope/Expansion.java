package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;

/**
 * Encloses {@code w(s) = start exp(M s)} on one {@link CertifiedCell}, with s from 0 to 1 across it.
 *
 * @param coefficients row k multiplies {@code s^k}
 * @param converged whether the width is mostly rounding, so that halving the cell would not help
 */
record Expansion<I extends Enclosure<I>>(IntervalMatrix<I> coefficients, boolean converged) {}
