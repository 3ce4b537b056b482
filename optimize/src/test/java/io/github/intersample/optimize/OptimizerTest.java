package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class OptimizerTest {
    private static final Optimizer OPTIMIZER = Optimizer.defaults();
    private static final SmoothFunction<Interval> IDENTITY = SmoothFunction.of(x -> x);
    private static final Interval UNIT = Interval.of(0, 1);

    private record ByHand(UnaryOperator<Interval> f, UnaryOperator<Interval> first, UnaryOperator<Interval> second)
            implements SmoothFunction<Interval> {
        @Override
        public Interval value(Interval t) {
            return f.apply(t);
        }

        @Override
        public Interval slope(Interval t) {
            return first.apply(t);
        }

        @Override
        public Interval curvature(Interval t) {
            return second.apply(t);
        }
    }

    @Test
    void monotoneAndConvexCellsPeakAtAnEnd() {
        assertEquals(
                new Optimum<>(Interval.ONE, Interval.ONE, 0, 0, Stop.TOLERANCE), OPTIMIZER.maximize(IDENTITY, UNIT));
        assertEquals(
                new Optimum<>(Interval.ZERO, Interval.ZERO, 0, 0, Stop.TOLERANCE), OPTIMIZER.minimize(IDENTITY, UNIT));
        assertEquals(
                new Optimum<>(Interval.point(4), Interval.point(-2), 0, 0, Stop.TOLERANCE),
                OPTIMIZER.maximize(SmoothFunction.of(Jet::sqr), Interval.of(-2, 1)));
    }

    @Test
    void concavePieceConvergesQuadratically() {
        int six = evaluationsFor("1e-6");
        assertTrue(six <= 8, () -> six + " evaluations");
        assertTrue(evaluationsFor("1e-60") <= six + 4);
        assertTrue(evaluationsFor("1e-240") <= six + 6);
    }

    private static int evaluationsFor(String tolerance) {
        var precision = Precision.digits(256);
        var count = new AtomicInteger();
        var optimum = OPTIMIZER
                .withTolerance(Rational.parse(tolerance))
                .maximize(
                        SmoothFunction.of(x -> {
                            count.incrementAndGet();
                            return x.mul(2).sub(x.exp());
                        }),
                        precision.zero(),
                        precision.one());
        assertEquals(Stop.TOLERANCE, optimum.stop());
        assertEquals(0, optimum.bisections());
        assertEquals(1, optimum.convexSubproblems());
        return count.get();
    }

    @Test
    void enclosedEndsCountOnlyForTheUpperBound() {
        var optimum = OPTIMIZER.maximize(IDENTITY, Interval.ZERO, Interval.parse("0.1"));
        assertEquals(Interval.parse("0.1"), optimum.value());
        assertEquals(Interval.parse("0.1").infPoint(), optimum.point());
        assertEquals(
                Interval.of(1, 2),
                OPTIMIZER
                        .minimize(IDENTITY, Interval.of(1, 2), Interval.of(3, 4))
                        .value());
        assertInstanceOf(
                Decision.Undecided.class,
                OPTIMIZER.atLeast(IDENTITY, Interval.of(1, 2), Interval.of(3, 4), Rational.of(1.5)));
    }

    @Test
    void touchingTheThresholdKeepsIt() {
        Rational tiny = Rational.parse("1e-400");
        assertInstanceOf(Decision.Holds.class, OPTIMIZER.atMost(IDENTITY, UNIT, Rational.ONE));
        assertInstanceOf(Decision.Fails.class, OPTIMIZER.atMost(IDENTITY, UNIT, Rational.ONE.sub(tiny)));
        assertInstanceOf(Decision.Holds.class, OPTIMIZER.atLeast(IDENTITY, UNIT, Rational.ZERO));
        assertInstanceOf(Decision.Fails.class, OPTIMIZER.atLeast(IDENTITY, UNIT, tiny));
    }

    @Test
    void thresholdsBeyondTheRangeOfDoubles() {
        assertInstanceOf(Decision.Holds.class, OPTIMIZER.atMost(IDENTITY, UNIT, Rational.parse("1e400")));
        assertInstanceOf(Decision.Fails.class, OPTIMIZER.atMost(IDENTITY, UNIT, Rational.parse("-1e400")));
        // The truth, 2e434, is above the bound, but overflow proves neither side.
        assertInstanceOf(
                Decision.Undecided.class,
                OPTIMIZER.atMost(SmoothFunction.of(Jet::exp), Interval.of(0, 1000), Rational.parse("1e400")));
    }

    @Test
    void thresholdStopsEarlyAndIgnoresTheTolerance() {
        var wave = SmoothFunction.<Interval>of(x -> x.mul(x.sin()));
        Interval domain = Interval.of(0, 10);
        var easy = OPTIMIZER.atMost(wave, domain, Rational.of(11));
        assertInstanceOf(Decision.Holds.class, easy);
        assertEquals(0, easy.optimum().bisections());
        assertEquals(Stop.THRESHOLD, easy.optimum().stop());
        Optimizer coarse = OPTIMIZER.withTolerance(Rational.of(100));
        assertInstanceOf(Decision.Holds.class, coarse.atMost(wave, domain, Rational.parse("7.91672737159")));
        assertInstanceOf(Decision.Fails.class, coarse.atMost(wave, domain, Rational.parse("7.91672737158")));
    }

    @Test
    void eitherDerivativeMayBeUnknown() {
        for (Overestimator type : Overestimator.values()) {
            for (var sine : new ByHand[] {
                new ByHand(Interval::sin, Interval::cos, t -> Interval.ENTIRE),
                new ByHand(Interval::sin, t -> Interval.ENTIRE, t -> t.sin().neg()),
                new ByHand(Interval::sin, t -> Interval.EMPTY, t -> Interval.EMPTY)
            }) {
                var optimum = OPTIMIZER.withOverestimator(type).withBudget(300).maximize(sine, Interval.of(0, 5));
                assertTrue(optimum.value().contains(1), optimum::toString);
                assertEquals(Stop.TOLERANCE, optimum.stop(), optimum::toString);
            }
        }
    }

    @Test
    void badInputIsNamed() {
        assertRejected("tolerance", () -> OPTIMIZER.withTolerance(Rational.of(-1)));
        assertRejected("budget", () -> OPTIMIZER.withBudget(-1));
        assertRejected("domain", () -> OPTIMIZER.maximize(IDENTITY, Interval.EMPTY));
        assertRejected("domain", () -> OPTIMIZER.minimize(IDENTITY, Interval.of(0, Double.POSITIVE_INFINITY)));
        assertRejected("domain's ends", () -> OPTIMIZER.maximize(IDENTITY, Interval.ZERO, Interval.ENTIRE));
        assertRejected("between", () -> OPTIMIZER.maximize(IDENTITY, Interval.ONE, Interval.ZERO));
        assertRejected("degree 1", () -> SmoothFunction.polynomial(List.of(UNIT, Interval.EMPTY)));
        var wrongSign = new ByHand(t -> t, t -> Interval.point(-1), t -> Interval.ZERO);
        assertRejected("contradict", () -> OPTIMIZER.maximize(wrongSign, UNIT));
    }

    @Test
    void aContradictionBetweenCellsIsNoResult() {
        // The whole cell's slopes allow the spike at 1/4, but its halves claim to be flat.
        var spike = new ByHand(
                t -> t.equals(Interval.point(0.25)) ? Interval.point(5) : Interval.ZERO,
                t -> t.equals(UNIT) ? Interval.of(-10, 30) : Interval.ZERO,
                t -> Interval.ENTIRE);
        var affine = Optimizer.paper(Overestimator.AFFINE);
        assertRejected("contradict", () -> affine.maximize(spike, UNIT));
        assertRejected("contradict", () -> affine.atMost(spike, UNIT, Rational.of(6)));
    }

    private static void assertRejected(String word, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(word), message);
    }
}
