package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The result of tightening a problem's constraints. */
public sealed interface Tightening {
    /**
     * The rows {@code Hx x + Hu u <= b}. Every number is a finite decimal.
     *
     * <p>Sound: each {@code (x, u)} that keeps the rows keeps all constraints during the whole hold, for every plant
     * within the intervals and every disturbance. That stays true if each number is replaced by its {@linkplain #nearest nearest double}.
     *
     * <p>Tight: each {@code (x, u)} of the operating range that keeps every constraint by its margin, during the whole
     * hold and for every plant, keeps the rows.
     *
     * @param hx one column for each state
     * @param hu one column for each input
     * @param b one limit for each row
     * @param origins for each row, the constraint or the end of the operating range that it stands for, such as
     *     {@code x_max[2]} or {@code x0_min[1]}
     * @param gap the gap reached, which is the one asked for unless the plant is uncertain
     * @param margins each constraint's margin by name, in its own units. It is at most the gap times its scale
     */
    record Tightened(
            RationalMatrix hx,
            RationalMatrix hu,
            List<Rational> b,
            List<String> origins,
            Rational gap,
            Map<String, Rational> margins)
            implements Tightening {
        /** Makes the record from copies of the collections. */
        public Tightened {
            b = List.copyOf(b);
            origins = List.copyOf(origins);
            margins = Collections.unmodifiableMap(new LinkedHashMap<>(margins));
        }

        /** Returns the number of rows. */
        public int rows() {
            return b.size();
        }

        /**
         * Tells, in exact arithmetic, whether the sample of exactly these doubles keeps every row.
         *
         * @throws IllegalArgumentException if a length does not fit the plant, or a number is not finite
         */
        public boolean contains(double[] x, double[] u) {
            if (x.length != hx.cols() || u.length != hu.cols()) {
                throw new IllegalArgumentException("the sample has " + x.length + " states and " + u.length
                        + " inputs, but the plant has " + hx.cols() + " and " + hu.cols());
            }
            return IntStream.range(0, rows())
                    .allMatch(i -> ExactRow.product(hx, i, x)
                                    .add(ExactRow.product(hu, i, u))
                                    .compareTo(b.get(i))
                            <= 0);
        }

        /** Returns the doubles nearest to the entries of {@link #hx} or {@link #hu}, for a solver. */
        public static double[][] nearest(RationalMatrix matrix) {
            double[][] rows = new double[matrix.rows()][matrix.cols()];
            matrix.nonZeros().forEach(entry -> rows[entry.row()][entry.col()] = ShortDecimals.nearest(entry.value()));
            return rows;
        }

        /** Returns the doubles nearest to the entries of {@link #b}, for a solver. */
        public static double[] nearest(List<Rational> vector) {
            return vector.stream().mapToDouble(ShortDecimals::nearest).toArray();
        }
    }

    /**
     * Proved: no {@code (x, u)} of the operating range keeps every constraint with a margin of the gap times its scale.
     * A smaller gap may leave some.
     *
     * @param gap that gap
     */
    record Empty(Rational gap) implements Tightening {}

    /**
     * A state or input can move a constrained quantity, and neither the operating range nor the constraints bound it.
     *
     * @param signal a state or an input
     * @param index which one, from 0
     * @param side the end that is missing
     */
    record Unbounded(Constraint.Signal signal, int index, Constraint.Side side) implements Tightening {}

    /**
     * No rows were proved.
     *
     * @param reason what stopped the search, and what to try
     */
    record Undecided(String reason) implements Tightening {}
}
