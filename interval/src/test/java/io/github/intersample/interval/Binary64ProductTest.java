package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each error term of the product, on operands that need nearly all of it. */
class Binary64ProductTest {
    private static final Precision<Interval> P = Precision.binary64();
    private static final double U = 0x1p-53;
    private static final int TERMS = 101;

    /** Sums {@code first} and many {@code rest}, each times {@code factor}, in the first of {@code cols} columns. */
    private static Interval sum(Interval first, Interval rest, Interval factor, int cols) {
        return IntervalMatrix.of(P, 1, TERMS, (i, j) -> j == 0 ? first : rest)
                .mul(IntervalMatrix.of(P, TERMS, cols, (i, j) -> j == 0 ? factor : Interval.ZERO))
                .get(0, 0);
    }

    private static Interval times(Interval x, Interval y) {
        return IntervalMatrix.of(P, 1, 1, (i, j) -> x)
                .mul(IntervalMatrix.of(P, 1, 1, (i, j) -> y))
                .get(0, 0);
    }

    @Test
    void coversCentresThatAllRoundDown() {
        Interval sparse = sum(Interval.ONE, Interval.point(U), Interval.ONE, 8);
        assertTrue(sparse.sup() >= 1 + 100 * U && sparse.sup() <= 1 + 120 * U, sparse::toString);
        assertTrue(sum(Interval.ONE, Interval.point(U / 4), Interval.ONE, 1).sup() >= 1 + 24 * U);
    }

    @Test
    void coversPanelsThatAllRoundDown() {
        // The first panel loses every term but one, and each later panel is lost whole.
        int length = 24 * 24;
        var row = IntervalMatrix.of(P, 1, length, (i, j) -> Interval.point(j == 0 ? 1 : j < 24 ? U : U / 32));
        Interval sum = row.mul(IntervalMatrix.of(P, length, 8, (i, j) -> j == 0 ? Interval.ONE : Interval.ZERO))
                .get(0, 0);
        assertTrue(sum.sup() >= 1 + 42 * U && sum.sup() <= 1 + 50 * U, sum::toString);
    }

    @Test
    void coversRadiiThatAllRoundDown() {
        assertTrue(sum(Interval.of(-1, 1), Interval.of(-U, U), Interval.ONE, 8).sup() >= 1 + 100 * U);
    }

    @Test
    void coversEndpointTermsThatAllRoundDown() {
        double wide = 1 + 0x1p-10;
        for (int cols : new int[] {1, 8}) {
            Interval result = sum(Interval.of(1, wide), Interval.of(U / 2, wide * U / 2), Interval.of(1, wide), cols);
            assertTrue(result.sup() >= wide * wide + 50 * U);
            Interval larger = sum(
                    Interval.of(1, wide).scaleB(20),
                    Interval.of(U / 2, wide * U / 2).scaleB(20),
                    Interval.of(1, wide),
                    cols);
            assertEquals(result.scaleB(20), larger);
        }
    }

    @Test
    void coversProductsThatUnderflow() {
        for (double small : new double[] {Double.MIN_VALUE, 1e-200, 1e-161, 1e-155}) {
            Interval x = Interval.point(small);
            assertTrue(x.mul(x).subset(times(x, x)) && times(x, x).sup() < 1e-306);
        }
    }

    @Test
    void allowsForUnderflowInTheErrorTermItself() {
        // This product is a normal number, but its rounding error is not, and is itself rounded.
        Interval x = Interval.point(0x1.8p-510);
        assertTrue(times(x, x).sup() - x.mul(x).sup() >= Double.MIN_NORMAL);
    }

    @Test
    void overflowIsUnbounded() {
        Interval huge = Interval.point(1e300);
        assertEquals(Interval.ENTIRE, times(huge, huge));
        assertEquals(Interval.ENTIRE, sum(huge, huge.neg(), huge, 1));
    }

    @Test
    void zerosSurviveUnboundedNeighbours() {
        var m = IntervalMatrix.of(P, 2, 2, (i, j) -> i > j ? Interval.ZERO : Interval.ENTIRE);
        assertEquals(m, m.mul(m));
    }

    @Test
    void errorsAreRelativeToEachEntrysOwnTerms() {
        var product = IntervalMatrix.of(new double[][] {{1e-200, 1, 0}, {0, 0, 1e-140}})
                .mul(IntervalMatrix.of(new double[][] {{1e200, 0}, {1, 1e-290}, {0, 1e-140}}));
        assertTrue(product.get(0, 0).subset(Interval.of(2 - 1e-14, 2 + 1e-14)));
        assertTrue(product.get(0, 1).subset(Interval.of(0.9999999999999e-290, 1.0000000000001e-290)));
        assertTrue(product.get(1, 1).subset(Interval.of(0.9999999999999e-280, 1.0000000000001e-280)));
    }

    @Test
    void wideFactorsAreNotOverestimated() {
        assertTrue(times(Interval.of(0, 2), Interval.of(0, 2)).subset(Interval.of(-1e-13, 4 + 1e-13)));
    }

    @Test
    void panelsAddUpToTheWholeProduct() {
        var random = new Random(1);
        var x = IntervalMatrix.of(P, 2, 70, (i, j) -> Interval.point(random.nextInt(-9, 10)));
        var y = IntervalMatrix.of(P, 70, 1100, (i, j) -> Interval.point(random.nextInt(-9, 10)));
        var exact = x.mulMonotone(y);
        assertTrue(exact.subset(x.mul(y)));
        assertTrue(x.mul(y).sub(exact).normInf().sup() < 1e-6);
    }

    @Test
    void theNormCoversSumsThatRoundDown() {
        var row = IntervalMatrix.of(P, 1, TERMS, (i, j) -> Interval.point(j == 0 ? 1 : -U));
        assertTrue(row.normInf().sup() >= 1 + 100 * U);
    }
}
