package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BigIntervalTest {
    @Provide
    Arbitrary<BigDecimal> decimals() {
        Arbitrary<BigInteger> significands = Arbitraries.oneOf(
                Arbitraries.integers().between(-120, 120).map(BigInteger::valueOf),
                Combinators.combine(
                                Arbitraries.integers().between(0, 40),
                                Arbitraries.integers().between(-1, 1))
                        .as((zeros, step) -> BigInteger.TEN.pow(zeros).add(BigInteger.valueOf(step))),
                Arbitraries.randomValue(random -> new BigInteger(random.nextInt(200), random).negate()));
        Arbitrary<Integer> scales = Arbitraries.oneOf(
                Arbitraries.integers().between(-5, 5), Arbitraries.integers().between(-70, 70));
        return Combinators.combine(significands, scales).as(BigDecimal::new);
    }

    @Provide
    Arbitrary<Precision<BigInterval>> digits() {
        return IntervalArbitraries.digits();
    }

    /** The operands keep all their digits, however few the result has. */
    @Property(seed = "21", tries = 800)
    void arithmeticRoundsAsBigDecimalDoes(
            @ForAll("digits") Precision<BigInterval> p,
            @ForAll("decimals") BigDecimal a,
            @ForAll("decimals") BigDecimal b) {
        BigInterval x = exact(a, p);
        BigInterval y = exact(b, p);
        assertRounded(a::round, p.enclose(Rational.of(a)));
        assertRounded(a.add(b)::round, x.add(y));
        assertRounded(a.subtract(b)::round, x.sub(y));
        assertRounded(a.multiply(b)::round, x.mul(y));
        if (b.signum() != 0) {
            assertRounded(context -> a.divide(b, context), x.div(y));
            assertEquals(x.div(y), p.enclose(Rational.of(a).div(Rational.of(b))));
        }
        assertEquals(Interval.of(Rational.of(a)), Interval.of(x.inf(), x.sup()));
    }

    @Property(seed = "22", tries = 150)
    void rootsAreTightest(@ForAll("digits") Precision<BigInterval> p, @ForAll("decimals") BigDecimal a) {
        // No root of these numbers is this close to a rounding boundary without being on it.
        BigDecimal root = a.abs().sqrt(new MathContext(150));
        assertRounded(root::round, exact(a.abs(), p).sqrt());
        assertRounded(a.abs()::round, exact(a.pow(2), p).sqrt());
    }

    @Property(seed = "23", tries = 150)
    void powersAreWithinAPlace(
            @ForAll("digits") Precision<BigInterval> p,
            @ForAll("decimals") BigDecimal a,
            @ForAll @IntRange(min = 1, max = 12) int n) {
        Assume.that(a.signum() != 0);
        Rational power = Rational.of(a.pow(n));
        assertWithinAPlace(p.enclose(power), exact(a, p).pown(n));
        assertWithinAPlace(p.enclose(Rational.ONE.div(power)), exact(a, p).pown(-n));
        assertWithinAPlace(
                p.enclose(Rational.of(a).scaleB(-401 * n)), exact(a, p).scaleB(-401 * n));
    }

    @Property(seed = "24", tries = 150)
    void productSumsRoundOnce(
            @ForAll("digits") Precision<BigInterval> p,
            @ForAll("decimals") BigDecimal a,
            @ForAll("decimals") BigDecimal b) {
        BigInterval x = p.enclose(Rational.of(a));
        BigInterval y = p.enclose(Rational.of(b));
        var sum = new ProductSum(p);
        sum.add(x, y);
        assertEquals(x.mul(y), sum.result());
        sum.add(x, x);
        assertTrue(sum.result().contains(Rational.of(a.multiply(a.add(b)))));
        assertTrue(sum.result().subset(x.mul(y).add(x.mul(x))));
        sum.add(p.empty(), y);
        assertTrue(sum.result().isEmpty());
    }

    private static BigInterval exact(BigDecimal value, Precision<BigInterval> p) {
        return p.empty().convexHull(Precision.digits(130).enclose(Rational.of(value)));
    }

    private static void assertRounded(Function<MathContext, BigDecimal> expected, BigInterval actual) {
        int digits = actual.digits().count();
        assertEquals(Rational.of(expected.apply(new MathContext(digits, RoundingMode.FLOOR))), actual.exactInf());
        assertEquals(Rational.of(expected.apply(new MathContext(digits, RoundingMode.CEILING))), actual.exactSup());
    }

    private static void assertWithinAPlace(BigInterval tightest, BigInterval actual) {
        assertTrue(tightest.subset(actual) && actual.subset(Exactly.stepOutward(tightest)), actual::toString);
    }

    @Test
    void apfloatDividesIntegersRightly() {
        Apint quotient = new Apint("1" + "0".repeat(40)).divide(new Apint(3));
        assertEquals("3".repeat(40), quotient.toString(true), "apfloat 1.15 and 1.16 fail here");
        Precision<BigInterval> p = Precision.digits(40);
        assertEquals(
                "[" + "3".repeat(40) + ", " + "3".repeat(39) + "4]",
                p.parse("1e40").div(p.enclose(3)).toString());
    }

    @Test
    void aWrongGuessNeverBecomesAResult() {
        Apfloat exact = Apfloats.of(1_000_001);
        for (long guess : new long[] {998_500, 1_000_001, 1_020_000}) {
            assertEquals(
                    Apfloats.of(1_000_000),
                    DecimalRounding.DOWN.settle(Apfloats.of(guess), x -> x.compareTo(exact), 3));
            assertEquals(
                    Apfloats.of(1_010_000), DecimalRounding.UP.settle(Apfloats.of(guess), x -> x.compareTo(exact), 3));
        }
        assertThrows(
                IllegalStateException.class,
                () -> DecimalRounding.UP.settle(Apfloats.of(5), x -> x.compareTo(exact), 3));
    }

    @Test
    void endsLeaveTheRangeOutward() {
        Precision<BigInterval> p = Precision.digits(5);
        BigInterval large = p.enclose(10).pown(150_000);
        BigInterval small = large.recip();
        assertEquals("[1e-150000, 1e-150000]", small.toString());
        assertEquals("[1e150000, 1.0001e150000]", large.add(small).toString());
        assertEquals("[9.9999e149999, 1e150000]", large.sub(small).toString());
        assertEquals("[1e200000, inf]", large.sqr().toString());
        assertEquals("[-inf, -1e200000]", large.neg().div(small).toString());
        assertEquals("[0, 1e-200000]", small.sqr().toString());
        assertEquals("[-1e-200000, 0]", small.div(large.neg()).toString());
        assertEquals("[0, 1e-200000]", p.parse("-1e9").exp().toString());
        assertEquals("[9.9006e151029, 9.9007e151029]", small.scaleB(1_000_000).toString());
        assertEquals("[345380, 345390]", large.log().toString());
        assertEquals("[-1, 1]", large.sin().toString());
        assertEquals(498_289.214, large.log2Magnitude(), 1e-3);
    }

    /** With so few terms that the remainder is all that holds the value. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void seriesCarryTheirRemainder(int terms) {
        Precision<BigInterval> p = Precision.digits(30);
        var up = new BigApproximation(p.parse("0.499999999999999"));
        BigApproximation down = up.neg();
        assertTrue(p.parse("1.297442541400?1").subset(Series.EXPM1.at(up, terms).value()));
        assertTrue(
                p.parse("0.786938680575?1").subset(Series.EXPM1.at(down, terms).value()));
        assertTrue(p.parse("0.540302305868?1").subset(Series.COS.at(down, terms).value()));
        assertTrue(p.parse("0.841470984808?1").subset(Series.SIN.at(down, terms).value()));
        assertTrue(p.parse("1.246450480280?1").subset(Series.ATANH.at(up, terms).value()));
        assertThrows(IllegalStateException.class, () -> Series.EXPM1.at(new BigApproximation(p.parse("0.51")), terms));
    }

    @Test
    void readsWhatItPrints() {
        Precision<BigInterval> few = Precision.digits(30);
        for (BigInterval x : List.of(
                Precision.digits(3000).enclose(2).sqrt(),
                Precision.digits(10_000).parse("-1/3000"),
                few.enclose(20_000).exp(),
                few.enclose(-460_000).exp(),
                few.parse("[-1e9, 1e9]").sinh().exp())) {
            assertEquals(x, x.precision().parse(x.toString()));
        }
    }

    @Test
    void aMatrixGivesEveryEntryItsOwnPrecision() {
        Precision<BigInterval> p = Precision.digits(30);
        var coarse = IntervalMatrix.identity(Precision.digits(3), 1);
        var m = IntervalMatrix.stack(List.of(IntervalMatrix.of(p, 1, 1, (i, j) -> coarse.get(0, 0)), coarse));
        assertEquals(p.parse("1/3"), m.get(0, 0).div(p.enclose(3)));
        assertEquals(p.parse("1/3"), m.scale(p.parse("1/3")).get(1, 0));
        assertEquals(
                "[0.333, 0.334]",
                IntervalMatrix.of(coarse.precision(), m.scale(p.parse("1/3")))
                        .get(0, 0)
                        .toString());
    }

    @Test
    void piIsEnclosedAtEveryLength() {
        Rational half = Rational.parse(ApfloatMath.pi(200).toString()).scaleB(-1);
        for (int digits = 2; digits < 100; digits++) {
            assertWithinAPlace(new Digits(digits).enclose(half), BigWave.halfPi(new Digits(digits)));
            BigInteger unit = BigInteger.TEN.pow(digits);
            Rational error =
                    Rational.of(Pi.half(unit), BigInteger.ONE).sub(half.mul(Rational.of(unit, BigInteger.ONE)));
            assertTrue(error.abs().compareTo(Rational.of(2)) < 0);
        }
    }

    @Test
    void functionsKeepTheirDigitsWhereTheyCancel() {
        Precision<BigInterval> p = Precision.digits(300);
        BigInterval nearPi = p.pi().infPoint();
        BigInterval nearOne = p.one().add(p.parse("1e-299"));
        for (BigInterval small : List.of(nearPi.sin(), nearOne.log())) {
            assertTrue(small.log2Magnitude() < -980);
            assertTrue(small.sub(small).log2Magnitude() < small.log2Magnitude() - p.bits() + 3);
        }
        assertTrue(p.enclose(7).subset(p.enclose(7).log().exp()));
    }

    @Test
    void precisionIsPartOfTheValue() {
        BigInterval third = Precision.digits(9).parse("1/3");
        assertEquals("[0.33, 0.34]", Precision.digits(2).one().mul(third).toString());
        assertNotEquals(Precision.digits(2).one(), Precision.digits(3).one());
        assertEquals(third, third.precision().parse(third.toString()));
        assertEquals(third.hashCode(), third.neg().neg().hashCode());
        assertEquals(
                List.of(4, 103),
                List.of(Precision.digits(2).bits(), Precision.digits(32).bits()));
        assertThrows(IllegalArgumentException.class, () -> Precision.digits(1));
        assertThrows(IllegalArgumentException.class, () -> Precision.digits(Precision.MAX_DIGITS + 1));
    }
}
