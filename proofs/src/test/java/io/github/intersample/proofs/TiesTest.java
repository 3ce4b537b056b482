package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static io.github.intersample.proofs.Given.randomVector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
    /** No rerun is allowed, so each of these is decided exactly, and a bound 1e-40 lower is not safe. */
    @ParameterizedTest
    @CsvSource({
        "rests, -0.3, 0.3, 1, 0.1, 0.1, 0.1",
        "leaves, -0.3, 0.3, 1, 0.1, 0.1, 0",
        "leaves a stiff plant's bound, -1e7, 1e7, 1, 0.1, 0.1, 0",
        "starts tangent, 0 1; -4 -0.2, 0; 1, 1 0, 0.3, 0.3 0, 0.7",
        "third order, 0 1 0; 0 0 1; -1 -1 -1, 0; 0; 1, 1 0 0, 0.3, 0.3 0 0, 0.1",
        "conserved sum, -0.7 0.2; 0.7 -0.2, 1; -1, 1 1, 0.3, 0.1 0.2, 0.4",
        "touches at a third, 0 1; 0 0, 0; 1, 1 0, 0.15, 0.1 0.3, -0.9",
        "ends on the bound, 0 1; 0 0, 0; 1, 0 1, 0.3, 0 0.1, 0.2",
        "starts and ends on it, 0 1; 0 0, 0; 1, 1 0, 0.1, 0.1 -0.1, 0.2",
        "creeps up to it, -1000, 1000, 1, 0.1, 0, 0.1"
    })
    void aQuantityThatTouchesItsBoundIsSafe(
            String name, String a, String b, String h, String bound, String x0, String u0) {
        for (Finding finding : findings(a, b, atMost(h, bound), x0, u0, 16)) {
            assertEquals(Outcome.SAFE, finding.verdict().outcome(), name);
            assertEquals(new Method.Exact(), finding.method(), name);
            assertEquals(number(bound), finding.worst().max().orElseThrow(), name);
        }
        for (Finding finding : findings(a, b, atMost(h, number(bound).sub(number("1e-40"))), x0, u0, 64)) {
            assertTrue(
                    Oracle.confirms(assertInstanceOf(Verdict.Violated.class, finding.verdict(), name), Rational.ONE),
                    name);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "drifts off its rest, -0.3, 0.3, 1, 0.1, 0.1, 0.10000000000000000000001",
        "tangent and crossing, 0 1; -4 -0.2, 0; 1, 1 0, 0.3, 0.3 0, 1.20000000000000000001",
        "rises for a moment, 0 1; -4 -0.2, 0; 1, 1 0, 0.3, 0.3 1e-12, 0",
        "dips and comes back, 0 1; -40 1, 0; 1, 1 0, 0.3, 0.3 0, 0",
        "dips for a moment, 0 1; -4 0, 0; 1, 1 0, 0.3, 0.3 -1e-30, 1.20000000000000000001"
    })
    void aStartOnTheBoundHidesNoViolation(
            String name, String a, String b, String h, String bound, String x0, String u0) {
        for (Finding finding : findings(a, b, atMost(h, bound), x0, u0, 64)) {
            assertTrue(
                    Oracle.confirms(assertInstanceOf(Verdict.Violated.class, finding.verdict(), name), Rational.ONE),
                    name);
        }
    }

    @Test
    void aTranscendentalTouchStaysUndecided() {
        for (Finding finding : findings("0 1; -1 0", "0; 1", atMost("1 0", "1"), "0.6 0.8", "0", 32)) {
            assertEquals(Outcome.UNDECIDED, finding.verdict().outcome());
        }
    }

    /** Decides the sample alone and as a log, which take different paths. */
    private static List<Finding> findings(
            String a, String b, Constraints constraints, String x0, String u0, int digits) {
        Verifier verifier = Verifier.prepare(
                plant(a, b), constraints, Rational.ONE, Options.defaults().withMaxDigits(digits));
        Samples log = log(x0 + " " + u0);
        Summary logged = verifier.summarize(log, 1).summary();
        assertEquals(logged.outcome(), verifier.classify(log).get(0));
        return List.of(
                verifier.summarize(point(x0), point(u0)).findings().get(0),
                logged.findings().get(0));
    }

    @Test
    void aLogThatJittersAboutItsRestNeedsNoRerun() {
        var random = new Random(1);
        Constraints lower = Constraints.none()
                .withStates(new Box(List.of(new Range(Optional.of(number("0.3")), Optional.empty()), Range.ALL)));
        Verifier verifier = Verifier.prepare(
                plant("0 1; -4 -0.2", "0; 1"),
                lower,
                number("0.5"),
                Options.defaults().withMaxDigits(16));
        List<Rational> jitter = randomVector(random, 2000, 9);
        Verifier.Block block = verifier.summarize(
                log(jitter.stream()
                        .map(e -> List.of(
                                number("0.3"), Rational.ZERO, number("1.2").add(e.mul(number("1e-20")))))
                        .toList()),
                1);
        for (int i = 0; i < jitter.size(); i++) {
            assertEquals(
                    jitter.get(i).signum() < 0 ? Outcome.VIOLATED : Outcome.SAFE,
                    block.outcomes().get(i));
        }
        assertTrue(Oracle.confirms((Verdict.Violated) block.summary().verdict(), number("0.5")));
    }
}
