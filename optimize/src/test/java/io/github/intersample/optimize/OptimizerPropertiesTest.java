package io.github.intersample.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.testkit.MatrixArbitraries;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Random polynomials, repeated roots of the slope included, against their exact maxima. */
class OptimizerPropertiesTest {
    record Problem(Hill hill, Rational scale, Rational from, Rational to) {
        Rational maximum() {
            return hill.maximum(from, to);
        }
    }

    @Provide
    Arbitrary<Problem> problems() {
        Arbitrary<Rational> scales = Arbitraries.of("1", "-1", "-1/3", "7e-290", "-1e-290", "1e290", "-3e290")
                .map(Rational::parse);
        return Combinators.combine(scales, twelfths(-14, 14).list().ofMaxSize(6), twelfths(-14, -2), twelfths(1, 14))
                .as((scale, roots, from, to) -> new Problem(Hill.of(scale, roots), scale.abs(), from, to));
    }

    private static Arbitrary<Rational> twelfths(int least, int most) {
        return MatrixArbitraries.fractions(least, most, 12);
    }

    @Provide
    Arbitrary<Optimizer> optimizers() {
        return Combinators.combine(
                        Arbitraries.of(Overestimator.class),
                        Arbitraries.of(CellOrder.class),
                        Arbitraries.of(0, 1, 2, 5, 40))
                .as((type, order, budget) -> Optimizer.defaults()
                        .withOverestimator(type)
                        .withOrder(order)
                        .withBudget(budget)
                        .withTolerance(Rational.ZERO));
    }

    @Property(seed = "1", tries = 1500)
    void anySettingsEncloseTheMaximumInBinary64(
            @ForAll("problems") Problem problem, @ForAll("optimizers") Optimizer optimizer) {
        maximize(problem, optimizer, Precision.binary64());
    }

    @Property(seed = "2", tries = 400)
    void anySettingsEncloseTheMaximumWithFewDigits(
            @ForAll("problems") Problem problem,
            @ForAll("optimizers") Optimizer optimizer,
            @ForAll @IntRange(min = 2, max = 5) int digits) {
        maximize(problem, optimizer, Precision.digits(digits));
    }

    @Property(seed = "3", tries = 300)
    void zeroToleranceEndsAtTheRoundingFloor(@ForAll("problems") Problem problem) {
        Optimizer optimizer = Optimizer.defaults().withTolerance(Rational.ZERO).withBudget(5000);
        var optimum = maximize(problem, optimizer, Precision.binary64());
        assertNotEquals(Stop.BUDGET, optimum.stop());
        assertTrue(optimum.value().wid() <= 1e-13 * problem.scale().toDoubleUp(), optimum::toString);
    }

    @Property(seed = "4", tries = 60)
    void toleranceIsMetWithManyDigits(@ForAll("problems") Problem problem) {
        Rational tolerance = problem.scale().mul(Rational.parse("1e-18"));
        var optimum = maximize(problem, Optimizer.defaults().withTolerance(tolerance), Precision.digits(30));
        assertEquals(Stop.TOLERANCE, optimum.stop());
        assertTrue(optimum.value().exactSup().sub(optimum.value().exactInf()).compareTo(tolerance) <= 0);
    }

    @Property(seed = "5", tries = 500)
    void thresholdIsDecidedRightlyOrLeftOpenOnlyWithinRounding(
            @ForAll("problems") Problem problem,
            @ForAll @IntRange(min = 1, max = 20) int closeness,
            @ForAll @IntRange(min = -1, max = 1) int side) {
        Rational bound = problem.maximum().add(problem.scale().mul(Rational.parse(side + "e-" + closeness)));
        var decision = decide(problem, bound, Precision.binary64());
        if (side != 0 && closeness <= 12) {
            Class<?> expected = side > 0 ? Decision.Holds.class : Decision.Fails.class;
            assertInstanceOf(expected, decision);
        }
        decide(problem, bound, Precision.digits(2 + closeness % 4));
    }

    @Property(seed = "8", tries = 300)
    void polynomialCurvatureHoldsThatOfEveryPoint(
            @ForAll("problems") Problem problem,
            @ForAll @IntRange(min = -16, max = 16) int start,
            @ForAll @IntRange(min = 0, max = 8) int halvings) {
        var f = problem.hill().enclosed(Precision.binary64());
        double width = Math.scalb(1.0, -halvings);
        Interval curvature = f.curvature(Interval.of(start / 12.0 - width, start / 12.0 + width));
        for (int k = -4; k <= 4; k++) {
            Interval atPoint = f.curvature(Interval.point(start / 12.0 + k * width / 4));
            assertFalse(atPoint.intersection(curvature).isEmpty());
        }
    }

    private static <I extends Enclosure<I>> Optimum<I> maximize(
            Problem problem, Optimizer optimizer, Precision<I> precision) {
        Optimum<I> optimum = optimizer.maximize(
                problem.hill().enclosed(precision), precision.enclose(problem.from()), precision.enclose(problem.to()));
        assertValid(problem, optimum);
        return optimum;
    }

    private static <I extends Enclosure<I>> Decision<I> decide(
            Problem problem, Rational bound, Precision<I> precision) {
        Decision<I> decision = Optimizer.defaults()
                .atMost(
                        problem.hill().enclosed(precision),
                        precision.enclose(problem.from()),
                        precision.enclose(problem.to()),
                        bound);
        assertValid(problem, decision.optimum());
        boolean holds = problem.maximum().compareTo(bound) <= 0;
        assertFalse(holds ? decision instanceof Decision.Fails : decision instanceof Decision.Holds);
        if (decision instanceof Decision.Fails) {
            assertTrue(problem.hill().at(decision.optimum().point().exactInf()).compareTo(bound) > 0);
        }
        return decision;
    }

    private static <I extends Enclosure<I>> void assertValid(Problem problem, Optimum<I> optimum) {
        Rational point = optimum.point().exactInf();
        assertTrue(optimum.point().isSingleton(), optimum::toString);
        assertTrue(problem.from().compareTo(point) <= 0 && point.compareTo(problem.to()) <= 0, optimum::toString);
        assertTrue(optimum.value().exactInf().compareTo(problem.hill().at(point)) <= 0, optimum::toString);
        assertTrue(problem.maximum().compareTo(optimum.value().exactSup()) <= 0, optimum::toString);
    }
}
