package io.github.intersample.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.testkit.IntervalArbitraries;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
    @Provide
    Arbitrary<Rational> fractions() {
        Arbitrary<BigInteger> integers = Arbitraries.oneOf(
                Arbitraries.longs().map(BigInteger::valueOf),
                Arbitraries.integers().between(-50, 50).map(BigInteger::valueOf),
                Arbitraries.integers().between(0, 400).map(BigInteger.valueOf(5)::pow),
                Arbitraries.integers().between(0, 400).map(BigInteger.TWO::pow));
        return Combinators.combine(integers, integers.filter(n -> n.signum() != 0))
                .as(Rational::of);
    }

    @Provide
    Arbitrary<Double> doubles() {
        return IntervalArbitraries.numbers();
    }

    @Property(seed = "30", tries = 500)
    void aDecimalIsItsDigitsOverAPowerOfTen(
            @ForAll int factor,
            @ForAll @IntRange(max = 20) int twos,
            @ForAll @IntRange(max = 12) int fives,
            @ForAll @IntRange(max = 30) int scale) {
        BigInteger digits = BigInteger.valueOf(5).pow(fives).shiftLeft(twos).multiply(BigInteger.valueOf(factor));
        assertEquals(Rational.of(digits, BigInteger.TEN.pow(scale)), Rational.of(new BigDecimal(digits, scale)));
    }

    @Property(seed = "31", tries = 200)
    void isAnOrderedFieldInLowestTerms(
            @ForAll("fractions") Rational a, @ForAll("fractions") Rational b, @ForAll("fractions") Rational c) {
        assertEquals(a.mul(c).add(b.mul(c)), a.add(b).mul(c));
        assertEquals(a, a.add(b).sub(b));
        assertEquals(Integer.signum(a.compareTo(b)), a.sub(b).signum());
        assertEquals(a.sub(b).abs(), a.max(b).sub(a.min(b)));
        if (b.signum() != 0) {
            assertEquals(a, a.div(b).mul(b));
        }
        assertEquals(BigInteger.ONE, a.numerator().gcd(a.denominator()));
        assertEquals(1, a.denominator().signum());
    }

    @Property(seed = "32", tries = 200)
    void printsExactly(@ForAll("fractions") Rational a) {
        assertEquals(a, Rational.parse(a.toString()));
        boolean terminates = BigInteger.TEN.pow(400).mod(a.denominator()).signum() == 0;
        assertEquals(terminates, !a.toString().contains("/"));
    }

    @Property(seed = "33", tries = 200)
    void doublesAreExact(@ForAll("doubles") double x, @ForAll @IntRange(min = -99, max = 99) int n) {
        Rational exact = Rational.of(x);
        assertEquals(Rational.of(new BigDecimal(x)), exact);
        assertEquals(Rational.parse(Double.toHexString(x)), exact);
        assertEquals(exact.mul(Rational.of(new BigDecimal(Math.scalb(1.0, n)))), exact.scaleB(n));
    }

    @ParameterizedTest
    @CsvSource({
        "0.10, 0.1",
        "+.5e1, 5",
        "5., 5",
        "-0, 0",
        "1E+3, 1000",
        "1e10, 1e10",
        "1e-7, 1e-7",
        "' 2 / -6 ', -1/3",
        "0.1/0.3, 1/3",
        "0x1.8p-3, 0.1875",
        "-0X.8, -0.5",
        "0x1e, 30",
        "1e-5000, 1e-5000"
    })
    void readsEveryForm(String text, String printed) {
        assertEquals(printed, Rational.parse(text).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | not a number",
                ". | not a number",
                "1,5 | not a number",
                "NaN | not a number",
                "1d | not a number",
                "0x | not a number",
                "0x.p1 | not a number",
                "1/2/3 | not a number",
                "\u0661 | not a number",
                "1/0.0 | divides by zero",
                "1e5001 | 5,000",
                "1e-99999999999 | 5,000",
                "0x1p99999 | 5,000"
            })
    void namesTheCause(String text, String cause) {
        String message = assertThrows(NumberFormatException.class, () -> Rational.parse(text))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains(text), message);
    }

    @Test
    void refusesWhatHasNoValueOrIsTooLong() {
        assertEquals(1, Rational.parse("1".repeat(2000)).signum());
        assertThrows(NumberFormatException.class, () -> Rational.parse("1".repeat(2001)));
        assertThrows(IllegalArgumentException.class, () -> Rational.of(Double.NaN));
        assertThrows(ArithmeticException.class, () -> Rational.ONE.div(Rational.ZERO));
    }

    @Test
    void roundsToDecimalsAsAsked() {
        assertEquals(
                new BigDecimal("-0.334"), Rational.parse("-1/3").toBigDecimal(new MathContext(3, RoundingMode.FLOOR)));
    }
}
