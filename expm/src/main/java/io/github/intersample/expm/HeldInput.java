package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;

/** The discretisation over a unit of time, as the upper rows of {@code exp([[A, B], [0, 0]])}. */
final class HeldInput {
    private HeldInput() {}

    /** Encloses {@code [Ad, Bd]}. */
    static <I extends Enclosure<I>> IntervalMatrix<I> model(IntervalMatrix<I> a, IntervalMatrix<I> b) {
        int n = a.rows();
        int[] units = units(b);
        IntervalMatrix<I> whole = Expm.exp(generator(a, b));
        return IntervalMatrix.of(
                a.precision(),
                n,
                whole.cols(),
                (i, j) -> j < n ? whole.get(i, j) : whole.get(i, j).scaleB(units[j - n]));
    }

    /** Encloses {@code [[A, B], [0, 0]]}, with the inputs in their {@link #units}. */
    static <I extends Enclosure<I>> IntervalMatrix<I> generator(IntervalMatrix<I> a, IntervalMatrix<I> b) {
        Precision<I> precision = a.precision();
        int n = a.rows();
        int[] units = units(b);
        return IntervalMatrix.of(precision, n + b.cols(), n + b.cols(), (i, j) -> {
            if (i >= n) {
                return precision.zero();
            }
            return j < n ? a.get(i, j) : b.get(i, j - n).scaleB(-units[j - n]);
        });
    }

    /** Gives each input a power of two in which its column is about 1. The remainder is then relative to that column. */
    private static int[] units(IntervalMatrix<?> b) {
        int[] units = new int[b.cols()];
        for (int j = 0; j < units.length; j++) {
            double size = b.block(0, j, b.rows(), 1).normInf().log2Magnitude();
            units[j] = Double.isFinite(size) ? (int) Math.ceil(size) : 0;
        }
        return units;
    }

    /** Takes {@code [Ad, Bd]} apart. */
    static <I extends Enclosure<I>> DiscreteModel<I> parts(IntervalMatrix<I> model) {
        int n = model.rows();
        return new DiscreteModel<>(model.block(0, 0, n, n), model.block(0, n, n, model.cols() - n));
    }
}
