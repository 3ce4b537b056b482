package io.github.intersample.interval;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.MIN_VALUE;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinds of fault that interval libraries have shipped. */
class IntervalFaultsTest {
    private static final Interval UNIT = Interval.of(-1, 1);
    private static final Interval TINY = Interval.of(0, MIN_VALUE);
    private static final Interval HUGE = Interval.of(MAX_VALUE, POSITIVE_INFINITY);

    static Stream<Precision<?>> precisions() {
        return Stream.of(Precision.binary64(), Precision.digits(20));
    }

    @Test
    void productsAndQuotientsThatUnderflow() {
        Interval least = Interval.point(MIN_VALUE);
        assertEquals(TINY, least.mul(Interval.point(0.5)));
        assertEquals(TINY.neg(), least.mul(least.neg()));
        assertEquals(TINY, least.sqr());
        assertEquals(TINY, least.div(Interval.point(MAX_VALUE)));
        assertEquals(Interval.of(MIN_VALUE, 2 * MIN_VALUE), least.mul(Interval.point(1 + 0x1p-52)));
        assertEquals(
                Interval.of(MIN_VALUE, 2 * MIN_VALUE),
                Interval.point(3 * MIN_VALUE).scaleB(-1));
    }

    @Test
    void productsAndQuotientsThatOverflow() {
        Interval most = Interval.point(MAX_VALUE);
        assertEquals(HUGE, most.mul(Interval.point(1 + 0x1p-52)));
        assertEquals(HUGE.neg(), most.mul(most.neg()));
        assertEquals(HUGE, Interval.point(MIN_VALUE).recip());
        assertEquals(HUGE, most.add(Interval.point(MIN_VALUE)));
        assertEquals(Interval.ZERO, HUGE.mul(Interval.ZERO));
        assertEquals(Interval.of(0, POSITIVE_INFINITY), HUGE.div(HUGE));
    }

    @Test
    void midpointsAndRadiiNeitherOverflowNorRoundInward() {
        Interval all = Interval.of(-MAX_VALUE, MAX_VALUE);
        assertEquals(List.of(0.0, MAX_VALUE, POSITIVE_INFINITY), List.of(all.mid(), all.rad(), all.wid()));
        assertEquals(MAX_VALUE, Interval.point(MAX_VALUE).mid());
        assertEquals(MIN_VALUE, Interval.point(MIN_VALUE).mid());
        assertEquals(MIN_VALUE, TINY.rad());
        assertEquals(Math.nextUp(1.0), Interval.of(-MIN_VALUE, 2).rad());
    }

    @ParameterizedTest
    @MethodSource("precisions")
    <I extends Enclosure<I>> void wavesOfHugeArguments(Precision<I> p) {
        assertTrue(p.parse("1e22").sin().subset(p.parse("-0.852200849767189?1")));
        assertTrue(p.parse("1e22").cos().subset(p.parse("0.523214785395139?1")));
        assertEquals(p.parse("[-1, 1]"), p.parse("[1e300, 2e300]").sin());
    }

    @ParameterizedTest
    @MethodSource("precisions")
    <I extends Enclosure<I>> void functionsOfTinyArgumentsLeaveTheirFirstTerm(Precision<I> p) {
        I tiny = p.parse("1e-300").infPoint();
        assertFalse(tiny.exp().precedes(p.one()));
        assertFalse(p.one().precedes(tiny.neg().exp()));
        assertFalse(p.one().precedes(tiny.cos()));
        assertFalse(tiny.precedes(tiny.sin()));
        assertEquals(
                List.of(p.one(), p.one(), p.zero(), p.zero()),
                List.of(p.zero().exp(), p.zero().cos(), p.zero().sin(), p.one().log()));
    }

    @Test
    void theDoubleClosestToAMultipleOfHalfPi() {
        double x = Math.scalb(6381956970095103.0, 797);
        assertTrue(Interval.point(x).cos().subset(Interval.parse("-4.68716592425462?2e-19")));
        assertTrue(Interval.point(x).tan().subset(Interval.parse("-2.13348538575370?2e18")));
        BigInterval exact = Precision.digits(300).enclose(x);
        BigInterval cosine = Precision.digits(15).empty().convexHull(exact).cos();
        assertEquals("[-4.68716592425463e-19, -4.68716592425462e-19]", cosine.toString());
    }

    @ParameterizedTest
    @MethodSource("precisions")
    <I extends Enclosure<I>> void wavesOverNearlyAPeriod(Precision<I> p) {
        I belowThePeaks = p.parse("[0.001, 6.282]").cos();
        assertEquals(-1, belowThePeaks.inf());
        assertTrue(belowThePeaks.supPoint().subset(p.parse("0.9999995?1")));
        I aboveTheTroughs = p.parse("[-1.57, 4.711]").sin();
        assertEquals(1, aboveTheTroughs.sup());
        assertTrue(aboveTheTroughs.infPoint().subset(p.parse("-0.9999997?1")));
        // Both ends lie in one quadrant, with a whole turn between.
        assertEquals(p.enclose(UNIT), p.parse("[1.5, 6.3]").sin());
    }

    @Test
    void aPoleInsideTheArgumentOfTan() {
        double below = Math.PI / 2;
        assertEquals(Interval.ENTIRE, Interval.of(below, Math.nextUp(below)).tan());
        assertEquals(Interval.ENTIRE, Interval.of(0.1, 3.3).tan());
        assertEquals(Interval.ENTIRE, Interval.of(0.1, 6.4).tan());
        assertTrue(Interval.of(-below, below).tan().isCommonInterval());
        assertTrue(Interval.of(Math.nextUp(below), 4.7).tan().isCommonInterval());
    }

    @ParameterizedTest
    @MethodSource("precisions")
    <I extends Enclosure<I>> void powersAcrossZero(Precision<I> p) {
        I x = p.parse("[-2, 1]");
        assertEquals(p.parse("[0, 16]"), x.pown(4));
        assertEquals(p.parse("[0.0625,]"), x.pown(-4));
        assertEquals(p.parse("[-8, 1]"), x.pown(3));
        assertEquals(p.entire(), x.pown(-3));
    }

    @ParameterizedTest
    @MethodSource("precisions")
    <I extends Enclosure<I>> void hugeExponents(Precision<I> p) {
        I power = p.enclose(1 + 0x1p-52);
        assertTrue(power.pown(1 << 30).subset(p.parse("1.000000238?1")));
        assertTrue(Interval.point(1 + 0x1p-52).pown(1 << 30).subset(Interval.parse("1.0000002384186075?4")));
        assertEquals(p.one(), p.one().neg().pown(Integer.MIN_VALUE));
        assertEquals(p.one().neg(), p.one().neg().pown(Integer.MAX_VALUE));
        for (I large : List.of(p.enclose(2).pown(1 << 30), p.one().scaleB(Integer.MAX_VALUE))) {
            assertEquals(HUGE, Interval.of(large.inf(), large.sup()));
        }
        for (I small : List.of(p.enclose(2).pown(Integer.MIN_VALUE), p.one().scaleB(-(1 << 30)))) {
            assertEquals(TINY, Interval.of(small.inf(), small.sup()));
        }
    }

    @Test
    void decimalsBesideADouble() {
        String exact = "0.1000000000000000055511151231257827021181583404541015625";
        assertEquals(Interval.point(0.1), Interval.parse(exact));
        assertEquals(Interval.of(0.1, Math.nextUp(0.1)), Interval.parse(exact + "0".repeat(900) + "1"));
        assertEquals(Interval.of(Math.nextDown(1.0), 1), Interval.parse("0." + "9".repeat(900)));
        assertEquals(HUGE, Interval.parse("1.7976931348623158e308"));
    }

    @Test
    void decimalsBelowTheSmallestDouble() {
        assertEquals(TINY, Interval.parse("4.9e-324"));
        assertEquals(TINY.neg(), Interval.parse("-1e-5000"));
        assertEquals(TINY, Interval.parse("0x1p-1075"));
        assertEquals("[0, 5e-324]", TINY.toString(1));
    }

    @Test
    void theSignOfZeroIsInvisible() {
        assertEquals(Interval.ZERO.hashCode(), Interval.point(-0.0).hashCode());
        assertEquals(Interval.of(1, POSITIVE_INFINITY), Interval.of(-0.0, 1).recip());
        assertEquals("[0x0.0p0, 0x0.0p0]", Interval.ZERO.neg().toHexString());
    }

    @Test
    void whatIsNoNumberIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Interval.point(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Interval.of(0, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Precision.digits(9).enclose(POSITIVE_INFINITY));
        assertThrows(ArithmeticException.class, HUGE::exactSup);
        assertThrows(ArithmeticException.class, Precision.digits(9).empty()::exactInf);
    }
}
