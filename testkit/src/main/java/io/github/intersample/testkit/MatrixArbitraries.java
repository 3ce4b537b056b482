package io.github.intersample.testkit;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Matrices with many exact zeros. A failure shrinks entry by entry towards the zero matrix. */
public final class MatrixArbitraries {
    private static final Nest ZERO = new Nest(0, Interval.ZERO, Interval.ZERO);

    private MatrixArbitraries() {}

    /** Returns the whole multiples of {@code 1 / denominator} from {@code least} to {@code most} of them. */
    public static Arbitrary<Rational> fractions(int least, int most, int denominator) {
        return Arbitraries.integers()
                .between(least, most)
                .withDistribution(RandomDistribution.uniform())
                .map(k -> Rational.of(k).div(Rational.of(denominator)));
    }

    /** Returns exact matrices of tenths up to 3, a third of them zero. */
    public static Arbitrary<RationalMatrix> exact(int rows, int cols) {
        Arbitrary<Rational> entries = Combinators.combine(Arbitraries.of(false, true, true), fractions(-30, 30, 10))
                .as((present, value) -> present ? value : Rational.ZERO);
        return entries.list().ofSize(rows * cols).map(list -> matrix(rows, cols, list));
    }

    /** Returns interval matrices with ordinary, extreme, wide and unbounded entries. */
    public static Arbitrary<IntervalMatrix<Interval>> intervals(int rows, int cols) {
        return nests(rows, cols).map(MatrixNest::inner);
    }

    /**
     * Returns nested pairs of interval matrices with a common member. The shares of zeros, of extreme entries and of
     * entries with a width vary from matrix to matrix, so that each kind is also met alone.
     */
    public static Arbitrary<MatrixNest> nests(int rows, int cols) {
        Arbitrary<Integer> dice = Arbitraries.of(0, 1, 2, 3, 4);
        Arbitrary<Draw> draws = Combinators.combine(
                        IntervalArbitraries.nestsWithin(Interval.of(-4, 4)),
                        IntervalArbitraries.nests(),
                        dice,
                        dice,
                        dice)
                .as(Draw::new);
        return Combinators.combine(
                        draws.list().ofSize(rows * cols).withoutEdgeCases(),
                        Arbitraries.of(0, 2, 4),
                        Arbitraries.of(0, 1, 2),
                        Arbitraries.of(0, 2, 5))
                .as((list, zeros, extremes, widths) -> nest(
                        rows,
                        cols,
                        list.stream()
                                .map(draw -> draw.entry(zeros, extremes, widths))
                                .toList()));
    }

    /** The candidates for an entry, and dice that are held against the matrix's shares in fifths. */
    private record Draw(Nest ordinary, Nest extreme, int zeroDie, int extremeDie, int widthDie) {
        Nest entry(int zeros, int extremes, int widths) {
            if (zeroDie < zeros) {
                return ZERO;
            }
            Nest nest = 4 - extremeDie < extremes ? extreme : ordinary;
            return 4 - widthDie < widths ? nest : new Nest(nest.member(), Interval.point(nest.member()), nest.inner());
        }
    }

    private static MatrixNest nest(int rows, int cols, List<Nest> entries) {
        Function<Function<Nest, Interval>, IntervalMatrix<Interval>> part = of ->
                IntervalMatrix.of(Precision.binary64(), rows, cols, (i, j) -> of.apply(entries.get(i * cols + j)));
        List<Rational> members =
                entries.stream().map(entry -> Rational.of(entry.member())).toList();
        return new MatrixNest(matrix(rows, cols, members), part.apply(Nest::inner), part.apply(Nest::outer));
    }

    private static RationalMatrix matrix(int rows, int cols, List<Rational> values) {
        var entries = new ArrayList<RationalMatrix.Entry>();
        for (int at = 0; at < values.size(); at++) {
            entries.add(new RationalMatrix.Entry(at / cols, at % cols, values.get(at)));
        }
        return RationalMatrix.sparse(rows, cols, entries);
    }
}
