package io.github.intersample.expm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.IntervalVector;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExpmTest {
    private static final Precision<Interval> P = Precision.binary64();

    private static IntervalMatrix<Interval> parse(String... rows) {
        return IntervalMatrix.of(P, RationalMatrix.parse(rows));
    }

    private static double width(Interval x) {
        return x.sup() - x.inf();
    }

    private static void assertNear(double expected, double relativeWidth, Interval found) {
        double slack = Math.abs(expected) * relativeWidth;
        assertTrue(found.subset(Interval.of(expected - slack, expected + slack)), found::toString);
    }

    /** The printed remainder, on the diagonal only, gives exactly 0.5 here. */
    @Test
    void theRemainderIsOnEveryEntry() {
        Interval corner = Expm.exp(parse("0 0.5", "0.5 0"), 2, 0).get(0, 1);
        Interval half = Interval.point(0.5);
        Interval sinh = half.exp().sub(half.neg().exp()).mul(half);
        assertTrue(sinh.subset(corner) && half.strictPrecedes(sinh));
        assertEquals(2 * 0.125 / 6 / (1 - 0.5 / 4), width(corner), 1e-15);
    }

    @Test
    void theRemainderBoundsTheScalarTailClosely() {
        var norms = List.of(Interval.point(2), Interval.point(4), Interval.point(8));
        double tail = Math.exp(2) - (1 + 2 + 2 + 4 / 3.0);
        for (int q : new int[] {1, 3}) {
            Interval bound = TaylorRemainder.bound(norms.subList(0, q), 3);
            assertTrue(tail < bound.sup() && bound.sup() < 1.06 * tail && bound.inf() == -bound.sup());
        }
        assertEquals(Interval.ENTIRE, TaylorRemainder.bound(List.of(Interval.point(6)), 3));
    }

    @Test
    void refusesAPairThatBreaksTheCondition() {
        var refusal = assertThrows(IllegalArgumentException.class, () -> Expm.exp(parse("8"), 2, 1));
        assertTrue(refusal.getMessage().contains("2^scaling (order + 2) must be above the norm"));
        assertTrue(Expm.exp(parse("7.9"), 2, 1).isCommon());
        assertThrows(IllegalArgumentException.class, () -> Expm.exp(parse("0"), -1, 0));
        assertThrows(IllegalArgumentException.class, () -> Expm.exp(parse("0 1")));
        assertThrows(IllegalArgumentException.class, () -> Expm.squarings(parse("0"), -1));
    }

    @Test
    void ordersAndScalingsPastIntegerRangesWork() {
        assertNear(Math.E, 1e-14, Expm.exp(parse("1"), 200, 0).get(0, 0));
        assertTrue(Interval.ONE.exp().subset(Expm.exp(parse("1"), 3, 70).get(0, 0)));
        var levels = Expm.squarings(parse("1"), 1200);
        assertEquals(1201, levels.size());
        assertNear(Math.E, 1e-12, levels.get(0).get(0, 0));
        assertEquals(
                Interval.of(1, Math.nextUp(1.0)), levels.get(1200).get(0, 0).max(Interval.ONE));
    }

    @Test
    void aWideMatrixIsWithinHalfAPercentOfItsHull() {
        var result = Expm.exp(
                IntervalMatrix.of(P, RationalMatrix.parse("0 1", "0 -3"), RationalMatrix.parse("0 1", "0 -2")));
        assertEquals(1.0025, width(result.get(0, 1)) / 0.115595, 0.0025);
        assertEquals(1.0025, width(result.get(1, 1)) / 0.0855482, 0.0025);
    }

    @Test
    void structuralZerosStayExact() {
        var m = parse("-1 2 0 0", "0 -3 40 0", "0 0 0 0", "0 0 5 6");
        for (var result : List.of(Expm.exp(m), Expm.exp(m, 5, 6))) {
            assertEquals(parse("0 0 1 0"), result.row(2).midPoint());
            assertTrue(result.isZero(0, 3) && result.isZero(1, 0) && result.isZero(2, 1) && result.isZero(3, 0));
            assertFalse(result.isZero(0, 2));
        }
        assertEquals(IntervalMatrix.identity(P, 3), Expm.exp(IntervalMatrix.zero(P, 3, 3)));
    }

    @Test
    void remaindersFollowPathsPastOneWordOfBits() {
        var chain = IntervalMatrix.of(P, 70, 70, (i, j) -> j == i + 1 ? Interval.ONE : Interval.ZERO);
        assertEquals(
                IntervalMatrix.of(P, 70, 70, (i, j) -> j > i ? Interval.ONE : Interval.ZERO),
                TaylorRemainder.addTo(IntervalMatrix.zero(P, 70, 70), Interval.ONE, chain));
    }

    @Test
    void overflowIsUnboundedAndStaysInItsBlock() {
        var result = Expm.exp(parse("1000 0", "0 1"));
        assertEquals(Double.POSITIVE_INFINITY, result.get(0, 0).sup());
        assertNear(Math.E, 1e-13, result.get(1, 1));
    }

    @Test
    void slowAndDecayedModesBothKeepTheirDigits() {
        var result =
                Expm.squarings(parse("-1e12 1e12 0", "0 -1 0", "0 0 -200"), 0).get(0);
        assertNear(Math.exp(-1), 1e-13, result.get(1, 1));
        assertNear(Math.exp(-1) / (1 - 1e-12), 1e-13, result.get(0, 1));
        assertNear(Math.exp(-200), 1e-11, result.get(2, 2));
    }

    @Test
    void denseMatricesKeepTwelveDigits() {
        for (int n : new int[] {4, 12, 48}) {
            var random = new Random(n);
            var m = IntervalMatrix.of(P, n, n, (i, j) -> Interval.point(random.nextGaussian()));
            var result = Expm.exp(m.scale(Interval.point(8 / m.normInf().sup())).midPoint());
            assertTrue(result.sub(result).normInf().sup()
                    < 1e-12 * result.normInf().sup());
        }
    }

    @Test
    void theActionOverAWideTimeIsNearItsHull() {
        var swept = Expm.action(parse("0 1", "-1 0"), Interval.of(-1, 3), IntervalVector.of(0, 1));
        assertTrue(Interval.of(Math.sin(-1), 1).subset(swept.get(0)));
        assertTrue(swept.get(0).subset(Interval.of(-0.87, 1.03)), swept::toString);
        var stiff = Expm.action(parse("-1e9"), Interval.of(0, 1), IntervalVector.of(1));
        assertTrue(stiff.get(0).subset(Interval.of(-0.01, 1.01)), stiff::toString);
    }

    @Test
    void discretisesSingularAndZeroPlants() {
        var model = Expm.discretize(parse("0 1", "0 0"), parse("0 0", "1e-200 0"), Interval.point(3));
        assertNear(4.5e-200, 1e-13, model.bd().get(0, 0));
        assertTrue(model.bd().isZero(0, 1));
        assertNear(
                6,
                1e-14,
                Expm.discretize(parse("0"), parse("2"), Interval.point(3)).bd().get(0, 0));
        var noInput = IntervalMatrix.zero(P, 1, 0);
        assertEquals(
                noInput,
                Expm.discretize(parse("1"), noInput, Interval.of(Rational.ONE)).bd());
    }
}
