package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JetTest {
    /** Each takes the quantity so far and the variable. */
    enum Step {
        ADD,
        SUB,
        MUL,
        DIV,
        SHIFT,
        NEG,
        SQR,
        ZEROTH,
        FIRST,
        CUBE,
        INVERSE_SQUARE,
        SQRT,
        ABS,
        EXP,
        LOG,
        SIN,
        COS,
        TAN,
        ATAN,
        TANH;

        Jet<Interval> apply(Jet<Interval> u, Jet<Interval> x) {
            return switch (this) {
                case ADD -> u.add(x.sqr());
                case SUB -> u.sub(x.cos());
                case MUL -> u.mul(x.sin());
                case DIV -> u.div(x.sqr().sub(1));
                case SHIFT -> u.sub(Rational.parse("0.3"));
                case NEG -> u.neg();
                case SQR -> u.sqr();
                case ZEROTH -> u.pown(0);
                case FIRST -> u.pown(1);
                case CUBE -> u.pown(3);
                case INVERSE_SQUARE -> u.pown(-2);
                case SQRT -> u.sqrt();
                case ABS -> u.abs();
                case EXP -> u.exp();
                case LOG -> u.log();
                case SIN -> u.sin();
                case COS -> u.cos();
                case TAN -> u.tan();
                case ATAN -> u.atan();
                case TANH -> u.tanh();
            };
        }
    }

    @Provide
    Arbitrary<List<Step>> formulas() {
        return Arbitraries.of(Step.class).list().ofMinSize(1).ofMaxSize(4);
    }

    private static SmoothFunction<Interval> function(List<Step> steps) {
        return SmoothFunction.of(x -> {
            Jet<Interval> u = x;
            for (Step step : steps) {
                u = step.apply(u, x);
            }
            return u;
        });
    }

    /** On so short an interval, a wrong rule of differentiation contradicts the mean value theorem. */
    @Property(seed = "6", tries = 2000)
    void derivativesHoldTheDifferenceQuotients(
            @ForAll("formulas") List<Step> steps, @ForAll @IntRange(min = -40, max = 40) int sixteenths) {
        var f = function(steps);
        Interval a = Interval.point(sixteenths / 16.0 - 0x1p-21);
        Interval b = Interval.point(sixteenths / 16.0 + 0x1p-21);
        Interval t = a.convexHull(b);
        if (f.slope(t).isEntire()) {
            assertTrue(f.curvature(t).isEntire() || !f.value(t).isCommonInterval());
            return;
        }
        assertFalse(
                f.value(b).sub(f.value(a)).scaleB(20).intersection(f.slope(t)).isEmpty());
        assertFalse(f.slope(b)
                .sub(f.slope(a))
                .scaleB(20)
                .intersection(f.curvature(t))
                .isEmpty());
    }

    @Property(seed = "7", tries = 400)
    void noPointOfAnyFormulaLiesAboveItsMaximum(@ForAll("formulas") List<Step> steps, @ForAll Overestimator type) {
        var f = function(steps);
        var optimum =
                Optimizer.defaults().withOverestimator(type).withBudget(60).maximize(f, Interval.of(-2, 2.5));
        for (double t = -2; t <= 2.5; t += 1 / 32.0) {
            Interval value = f.value(Interval.point(t));
            assertTrue(value.isEmpty() || value.inf() <= optimum.value().sup(), optimum::toString);
        }
        if (Double.isFinite(optimum.value().inf())) {
            assertEquals(optimum.value().inf(), f.value(optimum.point()).inf(), 0);
        }
    }

    private static Optimum<Interval> maximum(UnaryOperator<Jet<Interval>> formula, double from, double to) {
        return Optimizer.defaults().maximize(SmoothFunction.of(formula), Interval.of(from, to));
    }

    private static void assertSolved(double expected, Optimum<Interval> optimum) {
        assertTrue(optimum.value().contains(expected), optimum::toString);
        assertEquals(Stop.TOLERANCE, optimum.stop(), optimum::toString);
    }

    @Test
    void kinksAndCuspsAreNotTakenForSmoothPieces() {
        assertSolved(0, maximum(x -> x.sub(Rational.parse("1/3")).abs().neg(), -1, 1));
        assertSolved(0, maximum(x -> x.sqr().sqrt().neg(), -1, 2));
        assertSolved(0, maximum(x -> x.abs().sqrt().neg(), -1, 2));
    }

    @Test
    void onlyPointsWhereTheFunctionIsDefinedCount() {
        assertSolved(1, maximum(x -> x.sqr().neg().add(1).sqrt(), -2, 3));
        assertSolved(0, maximum(x -> x.sqrt().mul(0).sub(x), -1, 2));
        assertSolved(-1, maximum(x -> x.log().sub(x), -1, 4));
    }

    @Test
    void pointWhereRoundingHidesAGapProvesNothing() {
        // At 0 the root's argument is -1e-30, but its enclosure holds 0.
        Rational tenth = Rational.parse("0.1");
        var f = SmoothFunction.<Interval>of(
                x -> x.add(tenth).sub(tenth.add(Rational.parse("1e-30"))).sqrt());
        assertTrue(f.value(Interval.ZERO).isEntire());
    }

    @Test
    void functionThatIsDefinedNowhereHasNoOptimumAndKeepsNoBound() {
        var optimum = maximum(Jet::log, -2, -1);
        assertEquals(Stop.UNDEFINED, optimum.stop());
        assertTrue(optimum.value().isEmpty());
        var decision = Optimizer.defaults().atMost(SmoothFunction.of(Jet::log), Interval.of(-2, -1), Rational.ZERO);
        assertTrue(decision instanceof Decision.Undecided);
    }

    @Test
    void extremeExponentsDoNotWrapAround() {
        var f = SmoothFunction.<Interval>of(x -> x.pown(Integer.MIN_VALUE));
        assertTrue(f.slope(Interval.ONE).contains(-0x1p31));
        assertTrue(f.curvature(Interval.ONE).contains(0x1p62 + 0x1p31));
    }
}
