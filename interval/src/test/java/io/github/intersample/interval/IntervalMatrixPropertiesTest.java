package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Containment against exact arithmetic, and inclusion monotonicity, on matrices full of awkward numbers. */
class IntervalMatrixPropertiesTest {
    private static final double[] AWKWARD = {
        Double.MIN_VALUE, 3 * Double.MIN_VALUE, Double.MIN_NORMAL, 0x1p-1020, 1e-300, 1e-160, 1e160, Double.MAX_VALUE, 1
    };

    /** A member, a matrix around it, and a wider one around that. */
    private record Nested<I extends Enclosure<I>>(
            RationalMatrix member, IntervalMatrix<I> narrow, IntervalMatrix<I> wide) {
        static <I extends Enclosure<I>> Nested<I> draw(Precision<I> precision, int rows, int cols, Random random) {
            double zeros = random.nextInt(3) * 0.4;
            double awkward = random.nextInt(3) * 0.2;
            double[][] member = new double[rows][cols];
            for (double[] row : member) {
                for (int j = 0; j < cols; j++) {
                    row[j] = random.nextDouble() < zeros ? 0 : number(awkward, random);
                }
            }
            var exact = RationalMatrix.of(member);
            var narrow = widen(IntervalMatrix.of(precision, exact), awkward, random);
            return new Nested<>(exact, narrow, widen(narrow, awkward, random));
        }

        /** The member is often an end, where a missing error term shows. */
        private static <I extends Enclosure<I>> IntervalMatrix<I> widen(
                IntervalMatrix<I> m, double awkward, Random random) {
            Precision<I> precision = m.precision();
            double widened = random.nextInt(3) * 0.3;
            return IntervalMatrix.of(precision, m.rows(), m.cols(), (i, j) -> {
                I entry = m.get(i, j);
                if (random.nextDouble() >= widened) {
                    return entry;
                }
                I side = precision.enclose(number(awkward, random));
                if (random.nextDouble() < awkward / 4) {
                    return entry.convexHull(precision.entire().abs().mul(side));
                }
                return entry.convexHull(
                        random.nextBoolean() ? side : entry.add(entry.mul(side).scaleB(-30)));
            });
        }

        private static double number(double awkward, Random random) {
            return random.nextDouble() < awkward
                    ? AWKWARD[random.nextInt(AWKWARD.length)] * (random.nextBoolean() ? 1 : random.nextDouble(-1, 1))
                    : random.nextGaussian();
        }
    }

    @Property(tries = 400, seed = "1")
    void binary64Products(@ForAll long seed) {
        checkProducts(Precision.binary64(), 9, new Random(seed));
    }

    @Property(tries = 40, seed = "2")
    void highPrecisionProducts(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int digits) {
        checkProducts(Precision.digits(digits), 4, new Random(seed));
    }

    @Property(tries = 150, seed = "3")
    void binary64OtherOperations(@ForAll long seed) {
        checkOtherOperations(Precision.binary64(), new Random(seed));
    }

    @Property(tries = 25, seed = "4")
    void highPrecisionOtherOperations(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int digits) {
        checkOtherOperations(Precision.digits(digits), new Random(seed));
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

    private static <I extends Enclosure<I>> void checkProducts(Precision<I> precision, int size, Random random) {
        int inner = random.nextInt(size + 1);
        var x = Nested.draw(precision, 1 + random.nextInt(2), inner, random);
        var y = inner == 0 ? null : Nested.draw(precision, inner, 1 + random.nextInt(size), random);
        if (y == null) {
            assertEquals(
                    IntervalMatrix.zero(precision, x.wide.rows(), 3), x.wide.mul(IntervalMatrix.zero(precision, 0, 3)));
            return;
        }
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

    private static <I extends Enclosure<I>> void checkOtherOperations(Precision<I> precision, Random random) {
        int n = 1 + random.nextInt(3);
        var x = Nested.draw(precision, n, n, random);
        var y = Nested.draw(precision, n, n, random);
        int power = random.nextInt(-1100, 1100);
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
