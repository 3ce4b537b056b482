package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;

/** The discretisation over a unit of time, as the upper rows of {@code exp([[A, B], [0, 0]])}. */
final class HeldInput {
    private HeldInput() {}

    static <I extends Enclosure<I>> DiscreteModel<I> discretize(IntervalMatrix<I> a, IntervalMatrix<I> b) {
        Precision<I> precision = a.precision();
        int n = a.rows();
        int inputs = b.cols();
        // Each input gets units in which its column is about 1. The remainder is then relative to that column.
        int[] units = new int[inputs];
        for (int j = 0; j < inputs; j++) {
            double size = b.block(0, j, n, 1).normInf().log2Magnitude();
            units[j] = Double.isFinite(size) ? (int) Math.ceil(size) : 0;
        }
        IntervalMatrix<I> whole = Expm.exp(IntervalMatrix.of(precision, n + inputs, n + inputs, (i, j) -> {
            if (i >= n) {
                return precision.zero();
            }
            return j < n ? a.get(i, j) : b.get(i, j - n).scaleB(-units[j - n]);
        }));
        return new DiscreteModel<>(
                whole.block(0, 0, n, n),
                IntervalMatrix.of(
                        precision, n, inputs, (i, j) -> whole.get(i, n + j).scaleB(units[j])));
    }
}
