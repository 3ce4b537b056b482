package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rounding to doubles would hide a wrong radius, so these hold the balls themselves against exact arithmetic. */
class DoubleDoubleTest {
    @Provide
    Arbitrary<DoubleDouble> balls() {
        Arbitrary<Double> numbers = IntervalArbitraries.numbers().filter(x -> x != 0);
        return Combinators.combine(numbers, numbers, Arbitraries.of(0.0, 0.0, 0x1p-100, 0x1p-30, 0.25))
                .as((x, y, rad) -> {
                    DoubleDouble mid = DoubleDouble.of(x).div(DoubleDouble.of(y));
                    return new DoubleDouble(mid.hi(), mid.lo(), rad, mid.exponent() / 4);
                });
    }

    private static List<Rational> ends(DoubleDouble x) {
        Rational mid = Rational.of(x.hi()).add(Rational.of(x.lo()));
        Rational rad = Rational.of(x.rad());
        return List.of(mid.sub(rad).scaleB(x.exponent()), mid.add(rad).scaleB(x.exponent()));
    }

    private static void assertHolds(Rational exact, DoubleDouble ball) {
        assertTrue(
                ends(ball).get(0).compareTo(exact) <= 0
                        && exact.compareTo(ends(ball).get(1)) <= 0,
                ball::toString);
    }

    @Property(seed = "1", tries = 1000)
    void operationsHoldTheirExactResults(@ForAll("balls") DoubleDouble x, @ForAll("balls") DoubleDouble y) {
        for (Rational a : ends(x)) {
            assertTrue(x.toInterval().contains(a));
            for (Rational b : ends(y)) {
                assertHolds(a.add(b), x.add(y));
                assertHolds(a.mul(b), x.mul(y));
                assertHolds(a.div(b), x.div(y));
                assertHolds(b.mul(b), x.add(y).sub(x).mul(y));
            }
            List<Rational> root = ends((x.isPositive() ? x : x.neg()).sqrt());
            assertTrue(root.get(0).mul(root.get(0)).compareTo(a.abs()) <= 0);
            assertTrue(root.get(1).mul(root.get(1)).compareTo(a.abs()) >= 0);
        }
    }
}
