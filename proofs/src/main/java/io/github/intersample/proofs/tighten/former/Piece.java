package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * Encloses {@code w(s) = start exp(M s)} on one cell, with s from 0 to 1 across it: for each s there are members
 * {@code c_k} of the coefficient rows with {@code w(s) = sum c_k s^k}.
 *
 * @param coefficients row k multiplies {@code s^k}
 * @param taylor whether, in addition, every {@code c_k} but the last is the true Taylor coefficient at the cell's start,
 *     and {@code c_0} always is
 * @param converged whether the width is mostly rounding, so that halving the cell would not help
 */
public record Piece<I extends Enclosure<I>>(IntervalMatrix<I> coefficients, boolean taylor, boolean converged) {
    /** Encloses the row at the given s. */
    public IntervalMatrix<I> at(I s) {
        var powers = new ArrayList<>(List.of(s.precision().one()));
        while (powers.size() < coefficients.rows()) {
            powers.add(powers.get(powers.size() - 1).mul(s));
        }
        return IntervalMatrix.of(s.precision(), 1, powers.size(), (i, k) -> powers.get(k))
                .mul(coefficients);
    }
}
