package io.github.intersample.proofs.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static Symbols symbols() {
        return new Symbols(new TreeMap<>(Map.of(
                "k", new Bounds(Rational.of(-1), Rational.of(3)),
                "m", new Bounds(Rational.ONE, Rational.of(2)),
                "c", Bounds.point(Rational.of(5)))));
    }

    /** At k = 3 and m = 2, with the derivative by m. */
    @ParameterizedTest
    @CsvSource({
        "-k/m, -1.5, 0.75",
        "-m^2, -4, -4",
        "(-m)^2, 4, 4",
        "m^-2, 0.25, -0.25",
        "m ^ (-1), 0.5, -0.25",
        "1/m/4*c, 0.625, -0.3125",
        "k - m - 1, 0, -1",
        "k*-m, -6, -3",
        "(k+m)*(k-m), 5, -4",
        "1/(k^2 - k + m), 1/8, -1/64",
        "2e-1*m^0, 0.2, 0"
    })
    void valuesAndDerivativesAreExact(String text, String value, String slope) {
        Expression expression = symbols().read(text);
        List<Rational> member = List.of(Rational.of(3), Rational.of(2));
        assertEquals(Rational.parse(value), expression.at(member));
        assertEquals(Rational.parse(slope), expression.derivative(1).at(member));
    }

    @ParameterizedTest
    @CsvSource({"k/m - k/m", "m*(1/m + k) - 1 - k*m", "(k+m)^2/(m+k)^2*0", "c - 5"})
    void likeTermsCancel(String text) {
        assertTrue(new Symbols(new TreeMap<>(Map.of(
                        "k", new Bounds(Rational.ONE, Rational.of(3)),
                        "m", new Bounds(Rational.ONE, Rational.of(2)),
                        "c", Bounds.point(Rational.of(5)))))
                .read(text)
                .isZero());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "k/x | there is no parameter 'x'",
                "m/k | the divisor k can be zero",
                "k/k | the divisor k can be zero",
                "1/(m-2) | the divisor (m-2) can be zero",
                "1/(k-0.1)^2 | can be zero",
                "1/(c-5) | the divisor (c-5) is zero",
                "m^0.5 | a whole exponent at character 3",
                "m^2^2 | at character 4",
                "(m^20)^20 | limit of 100",
                "2m | at character 2",
                "(m | a closing bracket at the end",
                "[2, 1] | the lower limit is above"
            })
    void aFaultIsNamed(String text, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class, () -> symbols().read(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void theLimitsOfAnExpressionAreReachedButNotPassed() {
        assertEquals(Expression.parameter(1), symbols().read("(".repeat(100) + "m" + ")".repeat(100)));
        assertThrows(IllegalArgumentException.class, () -> symbols().read("(".repeat(101) + "m" + ")".repeat(101)));
        assertThrows(IllegalArgumentException.class, () -> symbols().read("m" + "+m".repeat(1000)));
    }

    @Property(tries = 100, seed = "83")
    void bothRangesHoldEveryMember(@ForAll @IntRange(max = 16) int i, @ForAll @IntRange(max = 16) int j) {
        Symbols symbols = symbols();
        Expression expression = symbols.read("k^2/m - k^3*(m+k+1)^-2 + k*m");
        Rational value = expression.at(
                List.of(Rational.of(i - 4L).scaleB(-2), Rational.of(j + 16L).scaleB(-4)));
        Bounds range = expression.range(symbols.ranges()).orElseThrow();
        assertEquals(value, value.max(range.min()).min(range.max()));
        Precision<Interval> p = Precision.binary64();
        assertTrue(Interval.of(value)
                .subset(expression.enclose(p, k -> symbols.ranges().get(k).enclose(p))));
    }
}
