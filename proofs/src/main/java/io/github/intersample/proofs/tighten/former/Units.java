package io.github.intersample.proofs.tighten.former;

import io.github.intersample.expm.Balancing;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.Arrays;

/** A power of two for each component, which takes out of a matrix's norm what is only scaling. */
final class Units {
    private final int[] exponents;

    <I extends Enclosure<I>> Units(IntervalMatrix<I> m) {
        exponents = m.isCommon() ? Balancing.exponents(m) : new int[m.rows()];
    }

    /** Returns the binary logarithm of a component's weight in the norm of a row. */
    int exponent(int component) {
        return exponents[component];
    }

    <I extends Enclosure<I>> IntervalMatrix<I> balance(IntervalMatrix<I> m) {
        return similar(m, 1);
    }

    <I extends Enclosure<I>> IntervalMatrix<I> unbalance(IntervalMatrix<I> m) {
        return similar(m, -1);
    }

    private <I extends Enclosure<I>> IntervalMatrix<I> similar(IntervalMatrix<I> m, int direction) {
        if (Arrays.stream(exponents).allMatch(exponent -> exponent == 0)) {
            return m;
        }
        return IntervalMatrix.of(
                m.precision(),
                m.rows(),
                m.cols(),
                (i, j) -> m.get(i, j).scaleB(direction * (exponents[j] - exponents[i])));
    }
}
