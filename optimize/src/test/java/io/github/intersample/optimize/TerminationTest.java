package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every search ends, with a valid enclosure and the right reason. */
class TerminationTest {
    private static final Optimizer EXACT = Optimizer.defaults().withTolerance(Rational.ZERO);
    private static final Interval UNIT = Interval.of(0, 1);
    private static final double MAX = Double.MAX_VALUE;

    private static SmoothFunction<Interval> f(UnaryOperator<Jet<Interval>> formula) {
        return SmoothFunction.of(formula);
    }

    private static void assertEncloses(double expected, double width, int bisections, Optimum<Interval> optimum) {
        assertTrue(optimum.value().contains(expected), optimum::toString);
        assertTrue(optimum.value().wid() <= width, optimum::toString);
        assertTrue(optimum.bisections() <= bisections, optimum::toString);
    }

    @ParameterizedTest
    @EnumSource
    void constantNeedsNoBisection(Overestimator type) {
        var optimum = EXACT.withOverestimator(type).maximize(f(x -> x.constant(3)), UNIT);
        assertEncloses(3, 0, 0, optimum);
        assertEquals(Stop.TOLERANCE, optimum.stop());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void flatFunctionWithNoisyCoefficientsStopsAtOnce(double scale) {
        Interval noise = Interval.of(-1e-16 * scale, 1e-16 * scale);
        var flat = f(x -> {
            Jet<Interval> sum = x.constant(noise);
            for (int degree = 1; degree < 100; degree++) {
                sum = sum.mul(x).add(x.constant(noise));
            }
            return sum.add(scale);
        });
        var optimum = EXACT.maximize(flat, UNIT);
        assertEncloses(scale, 4e-14 * scale, 2, optimum);
        assertEquals(Stop.PRECISION, optimum.stop());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 1e300})
    void saddleAndQuarticPeaksStopAtTheRoundingFloor(double scale) {
        // (x - 1)^3 + 1 and 1 - (3 x - 1)^4, multiplied out
        var saddle = f(x -> x.sub(3).mul(x).add(3).mul(x).mul(scale));
        var quartic =
                f(x -> x.mul(-81).add(108).mul(x).sub(54).mul(x).add(12).mul(x).mul(scale));
        assertEncloses(scale, 1e-14 * scale, 60, EXACT.maximize(saddle, UNIT));
        assertEncloses(scale, 1e-14 * scale, 400, EXACT.maximize(quartic, UNIT));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 10})
    void flatPeaksOfPolynomialsReachTheFloorAtHighPrecision(int order) {
        Hill hill = Hill.of(Rational.of(-1), Collections.nCopies(order - 1, Rational.parse("1/3")));
        var precision = Precision.digits(64);
        var optimum = EXACT.maximize(hill.enclosed(precision), precision.parse("[0, 1]"));
        assertEquals(Stop.PRECISION, optimum.stop());
        assertTrue(precision.enclose(hill.maximum(Rational.ZERO, Rational.ONE)).subset(optimum.value()));
        assertTrue(optimum.value().sub(optimum.value()).sup() < 1e-62, optimum::toString);
        assertTrue(optimum.bisections() < 200, optimum::toString);
    }

    @Test
    void functionThatIsFlatInDisguiseMeetsAToleranceOrSpendsTheBudget() {
        var one = f(x -> x.sin().sqr().add(x.cos().sqr()));
        assertEncloses(1, 1e-6, 200, Optimizer.defaults().maximize(one, UNIT));
        var spent = EXACT.withBudget(20).maximize(one, UNIT);
        assertEncloses(1, 1e-3, 20, spent);
        assertEquals(Stop.BUDGET, spent.stop());
        assertEquals(20, spent.bisections());
    }

    @Test
    void oneOfManyEqualPeaksIsEnough() {
        assertEncloses(1, 1e-15, 40, EXACT.maximize(f(Jet::sin), Interval.of(0, 1e6)));
    }

    @ParameterizedTest
    @EnumSource
    void tiedPeaksAreBothExamined(Overestimator type) {
        var twoPeaks = f(x -> x.sqr().mul(4).sub(x.pown(4)));
        for (CellOrder order : CellOrder.values()) {
            var optimum = EXACT.withOverestimator(type).withOrder(order).maximize(twoPeaks, Interval.of(-2, 2));
            assertEncloses(4, 2e-14, 10, optimum);
        }
    }

    @Test
    void domainsThatCannotBeSplit() {
        assertEncloses(9, 0, 0, EXACT.maximize(f(Jet::sqr), Interval.point(3)));
        // The neighbours of 2^53 are 2 apart, and a peak of the sine lies between these two.
        var optimum = EXACT.maximize(f(x -> x.sub(0x1p53).mul(1.5).sin()), Interval.of(0x1p53, 0x1p53 + 2));
        assertEncloses(1, 3, 0, optimum);
        assertEquals(Stop.PRECISION, optimum.stop());
    }

    @ParameterizedTest
    @EnumSource
    void domainsWhoseMidpointOrWidthOverflows(Overestimator type) {
        Optimizer optimizer = Optimizer.defaults().withOverestimator(type);
        assertEncloses(1, 1e-6, 1200, optimizer.maximize(f(x -> x.mul(1e-307).sin()), Interval.of(MAX / 2, MAX)));
        assertEncloses(0, 1e-6, 1200, optimizer.minimize(f(x -> x.sub(1).sqr()), Interval.of(-MAX, MAX)));
    }

    @ParameterizedTest
    @EnumSource
    void polesAndOverflowAreUnbounded(Overestimator type) {
        Optimizer optimizer = Optimizer.defaults().withOverestimator(type);
        for (var optimum : List.of(
                optimizer.maximize(f(x -> x.pown(-1)), Interval.of(-1, 2)),
                optimizer.maximize(f(x -> x.sqr().sub(2).pown(-2)), Interval.of(0, 2)),
                optimizer.maximize(f(x -> x.sin().div(x)), UNIT),
                optimizer.maximize(f(Jet::exp), Interval.of(0, 1000)),
                optimizer.maximize(f(x -> x.exp().sub(x.exp())), Interval.of(0, 1000)))) {
            assertEquals(Double.POSITIVE_INFINITY, optimum.value().sup());
            assertEquals(Stop.UNBOUNDED, optimum.stop());
            assertTrue(optimum.bisections() < 300, optimum::toString);
        }
    }

    @Test
    void interruptionLeavesAValidEnclosureAndTheFlag() {
        var interrupting = f(x -> {
            if (x.value().wid() > 0 && x.value().wid() < 1) {
                Thread.currentThread().interrupt();
            }
            return x.sin().sqr().add(x.cos().sqr());
        });
        var optimum = EXACT.maximize(interrupting, Interval.of(0, 4));
        var decision = EXACT.atMost(interrupting, Interval.of(0, 4), Rational.ONE);
        assertTrue(Thread.interrupted());
        assertEquals(Stop.INTERRUPTED, optimum.stop());
        assertEncloses(1, 2, 4, optimum);
        assertInstanceOf(Decision.Undecided.class, decision);
        assertEquals(Stop.INTERRUPTED, decision.optimum().stop());
    }

    /** apfloat throws on an interrupted thread, from whichever operation comes next. */
    @Test
    void interruptionAtAnyMomentOfAHighPrecisionSearch() {
        var precision = Precision.digits(40);
        var from = precision.parse("-1/3");
        var to = precision.parse("7/3");
        for (int moment = 0; moment <= 12; moment++) {
            var countdown = new AtomicInteger(moment);
            var f = SmoothFunction.<BigInterval>of(x -> {
                Jet<BigInterval> y = x.pown(4).sub(x.sqr().mul(4));
                if (countdown.decrementAndGet() == 0) {
                    Thread.currentThread().interrupt();
                }
                return y;
            });
            if (moment == 0) {
                Thread.currentThread().interrupt();
            }
            var optimum = EXACT.minimize(f, from, to);
            var decision = EXACT.atLeast(f, from, to, Rational.of(-4));
            assertTrue(Thread.interrupted());
            assertEquals(Stop.INTERRUPTED, optimum.stop());
            assertEquals(Stop.INTERRUPTED, decision.optimum().stop());
            assertTrue(precision.enclose(-4).subset(optimum.value()), optimum::toString);
            assertTrue(moment < 12 || optimum.value().isCommonInterval(), optimum::toString);
        }
    }

    @Test
    void searchesTowardsZeroEndAtHighPrecision() {
        // Its exponents reach so far down that underflow is no limit.
        var domain = Precision.digits(10).parse("[-1, 2]");
        var kink = EXACT.maximize(SmoothFunction.of(x -> x.abs().neg()), domain);
        var pole = EXACT.maximize(SmoothFunction.of(x -> x.pown(-2)), domain);
        assertEquals(List.of(Stop.PRECISION, Stop.UNBOUNDED), List.of(kink.stop(), pole.stop()));
        assertTrue(kink.bisections() < 100 && pole.bisections() < 100);
    }
}
