package io.github.intersample.proofs.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Finding;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Options;
import io.github.intersample.proofs.Oracle;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.model.Region;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule settles its tie without a rerun, and lets nothing pass that is violated by a hair. */
class RulesOfTiesTest {
    private static Finding finding(String a, String b, String bound, String x0, String u0, int digits) {
        String[] rows = a.split(";", -1);
        Model model = Model.of(
                Map.of("p", Range.of(1, 1.125), "q", Range.of(0.875, 1)),
                ExpressionMatrix.parse(rows),
                ExpressionMatrix.parse(b.split(";", -1)),
                Given.atMost("1" + " 0".repeat(rows.length - 1), bound),
                Rational.ONE);
        return Verifier.prepare(model, Options.defaults().withMaxDigits(digits))
                .summarize(box(x0), box(u0))
                .findings()
                .get(0);
    }

    /** Reads a point, or two corners with a colon between them. */
    private static Box box(String text) {
        String[] corners = text.split(":", -1);
        return Given.box(corners[0], corners[corners.length - 1]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two lags settle | -1000, 1000; 0, -5000 | 0; 5000 | 1 | 0 0 | 1",
                "uncertain lags settle | -1000/p, 1000/p; 0, -5000*q | 0; 5000*q | 1 | 0 0 | 1",
                "an overdamped mass settles | 0, 1; -1e6, -3000 | 0; 1e6 | 1 | 0 0 | 1",
                "every member rests | 0, 1; -4*q, -0.4*p | 0; 4*q | 1 | 1 0 | 1",
                "a full tank | -p | q | 1 | 0:1 | 0:1",
                "a tank that fills | -900*p | 900*q | 1 | 0:0.5 | 0:1",
                "a box that flows inwards | -3, -2; 2, -3 | 1; 1 | 1 | -1 -1:1 1 | -1:1",
                "a tangent corner | 0, 1; -4*p, -0.2 | 0; q | 1 | 0 -1:1 0 | -1:1"
            })
    void aTieIsSettled(String name, String a, String b, String bound, String x0, String u0) {
        Finding finding = finding(a, b, bound, x0, u0, 16);
        assertEquals(Outcome.SAFE, finding.verdict().outcome(), name);
        assertEquals(Given.number(bound), finding.worst().max().orElseThrow(), name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two lags settle above | -1000, 1000; 0, -5000 | 0; 5000 | 0.99999999999999999999 | 0 0 | 1",
                "the second lag starts above | -100, 100; 0, -50 | 0; 50 | 1 | 0 1.0000001 | 1",
                "a fast start overshoots | 0, 1; -1e4, -300 | 0; 1e4 | 1 | 0 262 | 1",
                "a member leaves its rest | 0, 1; -4*q, -0.4*p | 0; 4 | 1 | 1 0 | 1",
                "a tank overflows | -p | q*1.00000000000000000001 | 1 | 0:1 | 0:1",
                "a far side flows outwards | -3, -2; 2, 3 | 1; 1 | 1 | -1 -1:1 1 | -1:1",
                "a corner that is not the worst at first | 0, 1; -4, 0 | 0; 1 | 1 | 0.999 -0.1:1 0.000000000001 | -1:1",
                "a weight changes its sign | 0, 1; -40, 0 | 0; 1 | 1 | -9 -1:1 -1 | 0"
            })
    void aHairBeyondIsViolated(String name, String a, String b, String bound, String x0, String u0) {
        Verdict verdict = finding(a, b, bound, x0, u0, 64).verdict();
        assertTrue(Oracle.confirms(assertInstanceOf(Verdict.Violated.class, verdict, name), Rational.ONE), name);
    }

    /** The second weight is 0.001 - t, so the other end of its factor soon outweighs the input's fall of 0.01 t. */
    @Test
    void aDepartureEndsBeforeTheWorstCornerChanges() {
        SignedConstraint constraint =
                Engine.constraint(Given.plant("0 -1; 0 0", "1; 0"), Given.matrix("1 0.001 0"), Rational.ZERO);
        Start start = Start.of(constraint.quantity(), Engine.region(Given.box("0 -1 -0.01", "0 0 -0.01")));
        assertTrue(
                Departure.until(constraint, start, Region.NONE).orElseThrow().compareTo(Given.number("0.00101")) <= 0);
    }

    /** The response falls at first, and is back at its start at the given time. */
    @ParameterizedTest
    @CsvSource({
        "0 1; 0 0, 0; 1, 0 -0.001 1, 0.002",
        "0 1 0; 0 0 1; 0 0 0, 0; 0; 1, 0 0 -0.001 1, 0.003",
        "-1 1; 0 0, 0; 1, 0 -0.01 1, 0.0201"
    })
    void aDepartureEndsBeforeTheReturn(String a, String b, String sample, String back) {
        Plant plant = Given.plant(a, b);
        SignedConstraint constraint =
                Engine.constraint(plant, Given.matrix("1" + " 0".repeat(plant.states())), Rational.ZERO);
        Start start = Start.of(constraint.quantity(), Region.point(Given.vector(sample)));
        Rational until = Departure.until(constraint, start, Region.NONE).orElseThrow();
        assertTrue(
                until.compareTo(Given.number(back)) <= 0 && until.scaleB(3).compareTo(Given.number(back)) >= 0,
                until.toString());
    }
}
