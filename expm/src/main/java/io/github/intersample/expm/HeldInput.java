package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;

/** The discretisation over a unit of time, as the upper rows of {@code exp([[A, B], [0, 0]])}. */
final class HeldInput {
    private HeldInput() {}

    /** Encloses {@code [Ad, Bd]}. */
    static <I extends Enclosure<I>> IntervalMatrix<I> model(IntervalMatrix<I> a, IntervalMatrix<I> b) {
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
        return IntervalMatrix.of(
                precision,
                n,
                n + inputs,
                (i, j) -> j < n ? whole.get(i, j) : whole.get(i, j).scaleB(units[j - n]));
    }

    /** Takes {@code [Ad, Bd]} apart. */
    static <I extends Enclosure<I>> DiscreteModel<I> parts(IntervalMatrix<I> model) {
        int n = model.rows();
        return new DiscreteModel<>(model.block(0, 0, n, n), model.block(0, n, n, model.cols() - n));
    }
}
