package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.MatrixArbitraries;
import io.github.intersample.testkit.MatrixNest;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Containment against exact arithmetic, and inclusion monotonicity, on matrices full of awkward numbers. */
class IntervalMatrixPropertiesTest {
    /** A member, a matrix around it, and a wider one around that. */
    private record Nested<I extends Enclosure<I>>(
            RationalMatrix member, IntervalMatrix<I> narrow, IntervalMatrix<I> wide) {
        Nested(Precision<I> precision, MatrixNest nest) {
            this(nest.member(), IntervalMatrix.of(precision, nest.inner()), IntervalMatrix.of(precision, nest.outer()));
        }
    }

    @Provide
    Arbitrary<List<MatrixNest>> factors() {
        return Combinators.combine(sizes(1, 2), sizes(0, 9), sizes(1, 9))
                .flatAs((rows, inner, cols) -> pairs(rows, inner, cols));
    }

    @Provide
    Arbitrary<List<MatrixNest>> squares() {
        return sizes(1, 3).flatMap(n -> pairs(n, n, n));
    }

    private static Arbitrary<Integer> sizes(int least, int most) {
        return Arbitraries.integers().between(least, most).withoutEdgeCases();
    }

    private static Arbitrary<List<MatrixNest>> pairs(int rows, int inner, int cols) {
        return Combinators.combine(MatrixArbitraries.nests(rows, inner), MatrixArbitraries.nests(inner, cols))
                .as((x, y) -> List.of(x, y));
    }

    @Property(tries = 400, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void binary64Products(@ForAll("factors") List<MatrixNest> factors) {
        checkProducts(Precision.binary64(), factors);
    }

    @Property(tries = 40, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void highPrecisionProducts(
            @ForAll("factors") List<MatrixNest> factors, @ForAll @IntRange(min = 2, max = 40) int digits) {
        checkProducts(Precision.digits(digits), factors);
    }

    @Property(tries = 150, seed = "3", edgeCases = EdgeCasesMode.NONE)
    void binary64OtherOperations(
            @ForAll("squares") List<MatrixNest> pair, @ForAll @IntRange(min = -1100, max = 1100) int power) {
        checkOtherOperations(Precision.binary64(), pair, power);
    }

    @Property(tries = 25, seed = "4", edgeCases = EdgeCasesMode.NONE)
    void highPrecisionOtherOperations(
            @ForAll("squares") List<MatrixNest> pair,
            @ForAll @IntRange(min = -1100, max = 1100) int power,
            @ForAll @IntRange(min = 2, max = 40) int digits) {
        checkOtherOperations(Precision.digits(digits), pair, power);
    }

    @Property(tries = 40, seed = "5")
    void highPrecisionProductsAreRoundedOnce(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int digits) {
        var random = new Random(seed);
        var precision = Precision.digits(digits);
        IntervalMatrix.Entries<BigInterval> entries =
                (i, j) -> precision.enclose(random.nextGaussian()).convexHull(precision.enclose(random.nextGaussian()));
        var x = IntervalMatrix.of(precision, 2, 3, entries);
        var y = IntervalMatrix.of(precision, 3, 2, entries);
        var expected = IntervalMatrix.of(precision, 2, 2, (i, j) -> {
            var sum = new ProductSum(precision);
            IntStream.range(0, 3).forEach(k -> sum.add(x.get(i, k), y.get(k, j)));
            return sum.result();
        });
        assertEquals(expected, x.mul(y));
    }

    private static <I extends Enclosure<I>> void checkProducts(Precision<I> precision, List<MatrixNest> factors) {
        var x = new Nested<>(precision, factors.get(0));
        var y = new Nested<>(precision, factors.get(1));
        int inner = x.member.cols();
        IntervalMatrix<I> product = x.narrow.mul(y.narrow);
        IntervalMatrix<I> monotone = x.narrow.mulMonotone(y.narrow);
        assertHolds(product(x.member, y.member), List.of(product, monotone, x.wide.mul(y.wide)));
        assertTrue(monotone.subset(x.wide.mulMonotone(y.wide)));
        for (int i = 0; i < product.rows(); i++) {
            for (int j = 0; j < product.cols(); j++) {
                int row = i;
                int col = j;
                boolean structural =
                        IntStream.range(0, inner).allMatch(k -> x.narrow.isZero(row, k) || y.narrow.isZero(k, col));
                assertTrue(!structural || product.isZero(i, j));
            }
        }
    }

    private static <I extends Enclosure<I>> void checkOtherOperations(
            Precision<I> precision, List<MatrixNest> pair, int power) {
        var x = new Nested<>(precision, pair.get(0));
        var y = new Nested<>(precision, pair.get(1));
        int n = x.member.rows();
        check(x, y, IntervalMatrix::add, (i, j) -> x.member.get(i, j).add(y.member.get(i, j)));
        check(x, y, IntervalMatrix::sub, (i, j) -> x.member.get(i, j).sub(y.member.get(i, j)));
        check(x, y, IntervalMatrix::max, (i, j) -> x.member.get(i, j).max(y.member.get(i, j)));
        check(x, y, IntervalMatrix::convexHull, (i, j) -> (i == j ? x : y).member.get(i, j));
        check(x, y, (a, b) -> a.scale(b.get(0, 0)), (i, j) -> x.member.get(i, j).mul(y.member.get(0, 0)));
        check(x, y, (a, b) -> a.scaleB(power), (i, j) -> x.member.get(i, j).scaleB(power));
        check(x, y, (a, b) -> a.transpose(), (i, j) -> x.member.get(j, i));
        check(x, y, (a, b) -> a.squareMonotone(), product(x.member, x.member));
        assertHolds(product(x.member, x.member), List.of(x.narrow.square(), x.wide.square()));

        assertTrue(x.wide.midPoint().subset(x.wide) && x.wide.midPoint().isCommon());
        assertTrue(x.narrow.normInf().subset(x.wide.normInf()));
        for (int i = 0; i < n; i++) {
            Rational sum = Rational.ZERO;
            for (int j = 0; j < n; j++) {
                Rational size = x.member.get(i, j).abs();
                sum = sum.add(size);
                assertHolds(size, x.narrow.magnitude().get(i, j).convexHull(precision.zero()));
            }
            assertHolds(sum, x.narrow.normInf());
        }
    }

    private static <I extends Enclosure<I>> void check(
            Nested<I> x,
            Nested<I> y,
            BinaryOperator<IntervalMatrix<I>> operation,
            IntervalMatrix.Entries<Rational> exact) {
        IntervalMatrix<I> narrow = operation.apply(x.narrow, y.narrow);
        assertHolds(exact, List.of(narrow));
        assertTrue(narrow.subset(operation.apply(x.wide, y.wide)));
    }

    private static IntervalMatrix.Entries<Rational> product(RationalMatrix x, RationalMatrix y) {
        return (i, j) -> x.nonZeros(i).stream()
                .map(entry -> entry.value().mul(y.get(entry.col(), j)))
                .reduce(Rational.ZERO, Rational::add);
    }

    private static <I extends Enclosure<I>> void assertHolds(
            IntervalMatrix.Entries<Rational> exact, List<IntervalMatrix<I>> results) {
        for (int i = 0; i < results.get(0).rows(); i++) {
            for (int j = 0; j < results.get(0).cols(); j++) {
                Rational value = exact.get(i, j);
                for (IntervalMatrix<I> result : results) {
                    assertHolds(value, result.get(i, j));
                }
            }
        }
    }

    /** The tightest enclosure of a number lies within every other. */
    private static <I extends Enclosure<I>> void assertHolds(Rational exact, I result) {
        I tightest = result.precision().enclose(exact);
        assertTrue(tightest.subset(result), () -> result + " misses " + tightest);
    }
}
