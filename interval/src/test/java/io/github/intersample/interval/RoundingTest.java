package io.github.intersample.interval;

import static java.lang.Double.MAX_VALUE;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import java.math.BigDecimal;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Each directed result must be the nearest double on its side, as exact decimals show. */
class RoundingTest {
    @Provide
    Arbitrary<Double> doubles() {
        return IntervalArbitraries.numbers();
    }

    @Property(seed = "1", tries = 1200)
    void sums(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        assertBrackets(Rounding.addDown(a, b), Rounding.addUp(a, b), exact(a).add(exact(b)));
        assertBrackets(Rounding.subDown(a, b), Rounding.subUp(a, b), exact(a).subtract(exact(b)));
    }

    @Property(seed = "2", tries = 1200)
    void products(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        assertBrackets(Rounding.mulDown(a, b), Rounding.mulUp(a, b), exact(a).multiply(exact(b)));
    }

    @Property(seed = "3", tries = 1200)
    void quotients(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        Assume.that(b != 0);
        assertBrackets(Rounding.divDown(a, b), Rounding.divUp(a, b), quotient(exact(a), exact(b)));
    }

    @Property(seed = "4", tries = 300)
    void roots(@ForAll("doubles") double signed) {
        double a = Math.abs(signed);
        assertBrackets(
                Rounding.sqrtDown(a), Rounding.sqrtUp(a), root -> root.pow(2).compareTo(exact(a)));
    }

    @Property(seed = "5", tries = 300)
    void scalings(@ForAll("doubles") double a, @ForAll @IntRange(min = -2200, max = 2200) int n) {
        BigDecimal power = BigDecimal.valueOf(n < 0 ? 0.5 : 2).pow(Math.abs(n));
        assertBrackets(Rounding.scaleDown(a, n), Rounding.scaleUp(a, n), exact(a).multiply(power));
    }

    @Property(seed = "6", tries = 300)
    void fusedProducts(@ForAll("doubles") double a, @ForAll("doubles") double b, @ForAll("doubles") double c) {
        double cancelling = Double.isFinite(a * b) ? -(a * b) : 0;
        for (double addend : new double[] {c, cancelling}) {
            Interval result = Interval.point(a).fma(Interval.point(b), Interval.point(addend));
            assertBrackets(
                    result.inf(), result.sup(), exact(a).multiply(exact(b)).add(exact(addend)));
        }
    }

    @Property(seed = "7", tries = 200)
    void powers(@ForAll("doubles") double a, @ForAll @IntRange(min = -9, max = 9) int n) {
        Assume.that(a != 0);
        Interval result = Interval.point(a).pown(n);
        BigDecimal power = exact(a).pow(Math.abs(n));
        assertBrackets(result.inf(), result.sup(), n < 0 ? quotient(BigDecimal.ONE, power) : x -> x.compareTo(power));
    }

    @Property(seed = "8", tries = 300)
    void fractions(@ForAll("doubles") double a, @ForAll("doubles") double b) {
        Assume.that(b != 0);
        Rational fraction = Rational.of(a).div(Rational.of(b));
        assertBrackets(fraction.toDoubleDown(), fraction.toDoubleUp(), quotient(exact(a), exact(b)));
    }

    @Test
    void twoSumMayOverflowWhereTheSumDoesNot() {
        for (double large : new double[] {MAX_VALUE, -MAX_VALUE, Math.nextDown(MAX_VALUE), -Math.nextDown(MAX_VALUE)}) {
            for (int quarters = -12; quarters <= 12; quarters++) {
                sums(large, quarters * 0x1p969);
                sums(quarters * 0x1p969, large);
            }
        }
    }

    @Test
    void resultsThatRoundToTheLeastNumbers() {
        for (double sign : new double[] {1, -1}) {
            scalings(sign * Math.nextDown(2 * Double.MIN_NORMAL), -1);
            quotients(sign * 0x1.3p-475, 0x1p600);
            quotients(sign * Math.nextUp(0x1.3p-475), 0x1p600);
        }
    }

    @Test
    void anInfiniteEndStaysInfiniteInAQuotient() {
        assertEquals(POSITIVE_INFINITY, Rounding.divUp(POSITIVE_INFINITY, 2));
        assertEquals(NEGATIVE_INFINITY, Rounding.divDown(-1, 0));
    }

    private static BigDecimal exact(double x) {
        return new BigDecimal(x);
    }

    private static ToIntFunction<BigDecimal> quotient(BigDecimal a, BigDecimal b) {
        return x -> x.multiply(b).compareTo(a) * b.signum();
    }

    private static void assertBrackets(double down, double up, BigDecimal value) {
        assertBrackets(down, up, x -> x.compareTo(value));
    }

    private static void assertBrackets(double down, double up, ToIntFunction<BigDecimal> side) {
        String ends = down + " and " + up;
        if (down == up) {
            assertEquals(0, side.applyAsInt(exact(down)), ends);
        } else {
            assertTrue(Math.nextUp(down) == up, ends);
            assertTrue(down == NEGATIVE_INFINITY || side.applyAsInt(exact(down)) < 0, ends);
            assertTrue(up == POSITIVE_INFINITY || side.applyAsInt(exact(up)) > 0, ends);
        }
    }
}
