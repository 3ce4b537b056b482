package io.github.intersample.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.text.Decimals;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Method;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstValueTest {
    private static final RationalMatrix ONE = RationalMatrix.parse("1");

    private static Finding finding(boolean upper, Rational bound, boolean safe, Range worst) {
        var constraint = new Constraint(
                Constraint.Signal.STATE, 0, upper ? Constraint.Side.MAX : Constraint.Side.MIN, ONE, bound);
        Verdict verdict = safe
                ? new Verdict.Safe()
                : new Verdict.Violated(constraint, new Witness(1, Rational.ZERO, List.of(), List.of(), Plant.of(ONE)));
        return new Finding(constraint, verdict, worst, new Method.Binary64(), 0, 0);
    }

    @Property(seed = "1", tries = 500)
    void enclosesShowsTheVerdictAndKeepsToEps(
            @ForAll @IntRange(min = -50, max = 50) int sevenths,
            @ForAll @IntRange(min = 0, max = 70) int closeness,
            @ForAll @IntRange(min = 1, max = 40) int epsDigits,
            @ForAll boolean upper,
            @ForAll boolean safe,
            @ForAll boolean tolerant) {
        Rational bound = Rational.parse(sevenths + "/7");
        Rational eps = Rational.parse("1e-" + epsDigits);
        Rational tolerance = tolerant ? Rational.parse("1/3000") : Rational.ZERO;
        Rational limit = upper ? bound.add(tolerance) : bound.sub(tolerance);
        Rational scale = sevenths == 0 ? Rational.ONE : bound.abs();
        Rational gap = Rational.parse("1e-" + closeness + "/3");
        Rational width = eps.mul(scale).scaleB(-1);
        boolean above = upper != safe;
        Rational low = above ? limit.add(gap) : limit.sub(gap).sub(width);
        Rational high = low.add(width);

        Range printed = WorstValue.rounded(
                finding(upper, bound, safe, Range.of(low, high)),
                Options.defaults().withEps(eps).withTolerance(tolerance));

        Rational min = printed.min().orElseThrow();
        Rational max = printed.max().orElseThrow();
        assertTrue(min.compareTo(low) <= 0 && max.compareTo(high) >= 0);
        assertTrue((above ? min.compareTo(limit) : limit.compareTo(max)) >= (safe ? 0 : 1));
        assertTrue(max.sub(min).compareTo(eps.mul(scale.max(low.abs().min(high.abs())))) <= 0);
        assertTrue(!min.toString().contains("/") && !max.toString().contains("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e6     | 0.1         | 0.100064    | 0.1                         | 100 %
            1e6     | 0.1         | 0.73456     | 0.1 to 0.7346               | 100 %
            1e6     | -0.3        | 0.4         | -0.3 to 0.4                 | 100 %
            1       | 0.12345671  | 0.12345672  | 0.1234567                   | 88 %
            1       | 0.1234561   | 0.1234569   | 0.12346                     | 88 %
            0.1     | 0           | 2e-16       | 0                           | 100 %
            0       | 0           | 0           | 0                           | at the bound
            0       | -5e-7       | -1.23456e-9 | -5e-7 to -1.234e-9          | 1.2e-9 or more
            0       | -5e-7       | 0           | -5e-7 to 0                  | 0 or more
            0.5     | 0.3         | 0.5         | 0.3 to 0.5                  | 0 or more
            0.5     | 0.4999999   | 0.5         | 0.5                         | at the bound
            0.5     | 0.499999998 | 0.499999998 | 0.499999998                 | 2e-9
            0.5     | 0.4999996   | 0.49999999  | 0.5 - 4e-7 to 0.5 - 1e-8    | 1e-8 or more
            0.12345 | 0.1         | 0.123441    | 0.1 to 0.123441             | 0.000009 or more
            """)
    void aReaderSeesOnlyProvedDigits(String bound, String low, String high, String value, String margin) {
        Range worst = Range.of(Rational.parse(low), Rational.parse(high));
        var excess = new Excess(finding(true, Rational.parse(bound), true, worst));
        assertEquals(List.of(value, margin), List.of(excess.value(), excess.margin()));
    }

    @ParameterizedTest
    @CsvSource({
        "1/3, 1/3",
        "1.00000000000000000000001, 1.0000000000000000...",
        "-1.2345678901234567899999999e-30, -1.2345678901234567...e-30"
    })
    void aLongNumberKeepsItsLeadingDigits(String number, String expected) {
        assertEquals(expected, Decimals.abridged(Rational.parse(number)));
    }

    @Test
    void printsAFractionOnlyOnTheBound() {
        Rational third = Rational.parse("1/3");
        assertEquals(
                Range.of(Rational.parse("0.33333333"), third),
                WorstValue.rounded(finding(true, third, true, Range.of(third, third)), Options.defaults()));
    }

    @Test
    void aMissingEndStaysMissing() {
        var worst = new Range(Optional.of(Rational.parse("7/3")), Optional.empty());
        Range printed = WorstValue.rounded(finding(true, Rational.ONE, false, worst), Options.defaults());
        assertEquals(List.of("2.3333333", "Infinity"), List.of(Json.lower(printed), Json.upper(printed)));
    }
}
