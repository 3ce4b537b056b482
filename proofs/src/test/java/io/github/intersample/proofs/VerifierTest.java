package io.github.intersample.proofs;

import static io.github.intersample.proofs.Given.atMost;
import static io.github.intersample.proofs.Given.box;
import static io.github.intersample.proofs.Given.log;
import static io.github.intersample.proofs.Given.matrix;
import static io.github.intersample.proofs.Given.number;
import static io.github.intersample.proofs.Given.plant;
import static io.github.intersample.proofs.Given.point;
import static io.github.intersample.proofs.Given.random;
import static io.github.intersample.proofs.Given.randomPlant;
import static io.github.intersample.proofs.Given.randomVector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Verdict.Reason;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final Plant SPIRAL = plant("-1 7; -7 -1", "-1; 0");
    private static final Rational PEAK =
            number("1.546520848708099877176364412543609259854090777537239346888576671561480562");

    private static Finding spiral(Rational bound, Options options) {
        return Verifier.prepare(SPIRAL, atMost("-2 2", bound), Rational.ONE, options)
                .summarize(point("0.6 0.7"), point("1"))
                .findings()
                .get(0);
    }

    private static void assertWithin(Rational value, Range range, String width) {
        Rational min = range.min().orElseThrow();
        Rational max = range.max().orElseThrow();
        Rational slack = value.abs().mul(number("1e-28"));
        assertTrue(
                min.sub(slack).compareTo(value) <= 0 && value.compareTo(max.add(slack)) <= 0,
                range + " misses " + value);
        assertTrue(max.sub(min).compareTo(number(width)) <= 0, range + " is too wide");
    }

    @Test
    void findsThePeakBetweenTheSamples() {
        Finding finding = spiral(Rational.ONE, Options.defaults());
        Verdict.Violated violated = assertInstanceOf(Verdict.Violated.class, finding.verdict());
        assertWithin(PEAK, finding.worst(), "1e-6");
        assertEquals(number("0.6457"), violated.witness().time());
        assertEquals(new Method.Binary64(), finding.method());
        assertEquals(0, finding.violatedAtInstants());
    }

    @Test
    void aSmallEpsRaisesThePrecision() {
        assertWithin(
                PEAK,
                spiral(Rational.ONE, Options.defaults().withEps(number("1e-25")))
                        .worst(),
                "2e-25");
    }

    @Test
    void theToleranceWidensBothKindsOfBound() {
        Constraints band = Constraints.none().withStates(box("-1", "1"));
        Verifier verifier = Verifier.prepare(
                plant("0", ""), band, Rational.ONE, Options.defaults().withTolerance(number("0.1")));
        Outcomes outcomes = verifier.classify(log("1.1", "-1.1", "1.1000000000000000001", "-1.1000000000000000001"));
        assertEquals(
                List.of(Outcome.SAFE, Outcome.SAFE, Outcome.VIOLATED, Outcome.VIOLATED),
                IntStream.range(0, 4).mapToObj(outcomes::get).toList());
    }

    @Test
    void tooFewDigitsLeaveItUndecided() {
        Finding finding = spiral(PEAK.add(number("1e-50")), Options.defaults().withMaxDigits(40));
        assertEquals(
                Reason.DIGITS_EXHAUSTED,
                assertInstanceOf(Verdict.Undecided.class, finding.verdict()).reason());
        assertEquals(new Method.Digits(40), finding.method());
        assertWithin(PEAK, finding.worst(), "1e-30");
    }

    @Test
    void anInterruptLeavesItUndecidedAndTheFlagSet() {
        Thread.currentThread().interrupt();
        Verdict verdict = spiral(PEAK, Options.defaults()).verdict();
        assertTrue(Thread.interrupted());
        assertEquals(
                Reason.INTERRUPTED,
                assertInstanceOf(Verdict.Undecided.class, verdict).reason());
    }

    /** The plant turns at the given rate in skewed, scaled coordinates, and its peak is the start's distance from rest. */
    @Property(tries = 40, seed = "41")
    void aBoundBesideAKnownPeakGetsTheRightVerdict(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int k,
            @ForAll boolean above,
            @ForAll boolean asLog) {
        var random = new Random(seed);
        Rational rate = Rational.of(7 + random.nextInt(30));
        Rational skew = random(random, 3);
        Rational unit = Rational.ONE.scaleB(random.nextInt(60) - 30);
        // In p = x1 and q = skew x1 + unit x2: p' = rate q, q' = -rate (p - u).
        var a = RationalMatrix.of(List.of(
                List.of(rate.mul(skew), rate.mul(unit)),
                List.of(
                        rate.neg().mul(Rational.ONE.add(skew.mul(skew))).div(unit),
                        rate.neg().mul(skew))));
        Plant plant = Plant.of(a, RationalMatrix.of(List.of(List.of(Rational.ZERO), List.of(rate.div(unit)))));
        Rational u = random(random, 2).abs();
        Rational p = random(random, 2);
        Rational q = random(random, 2).abs().add(number("0.01"));
        Rational peak = u.add(Rational.of(
                p.mul(p).add(q.mul(q)).toBigDecimal(new MathContext(90)).sqrt(new MathContext(90))));
        Rational offset = peak.mul(number("1e-" + k));
        List<Rational> x0 = List.of(p.add(u), q.sub(skew.mul(p.add(u))).div(unit));

        Verifier verifier =
                Verifier.prepare(plant, atMost("1 0", above ? peak.add(offset) : peak.sub(offset)), Rational.ONE);
        Verdict verdict = asLog
                ? verifier.summarize(log(List.of(List.of(x0.get(0), x0.get(1), u))), 1)
                        .summary()
                        .verdict()
                : verifier.verify(Box.point(x0), Box.point(List.of(u)));
        assertEquals(above ? Outcome.SAFE : Outcome.VIOLATED, verdict.outcome());
        assertTrue(above || Oracle.confirms((Verdict.Violated) verdict, Rational.ONE));
    }

    @Property(tries = 60, seed = "42")
    void theWorstValueBoundsEverySampledTime(@ForAll long seed) {
        var random = new Random(seed);
        int n = 1 + random.nextInt(3);
        Plant plant = randomPlant(random, n);
        Constraints band = Constraints.none()
                .withOutputs(RationalMatrix.of(List.of(randomVector(random, n, 2))), matrix("0.5"), box("-2", "2"));
        List<Rational> sample = randomVector(random, n + 1, 1);
        Verifier verifier = Verifier.prepare(plant, band, Rational.ONE);
        for (Summary summary : List.of(
                verifier.summarize(Box.point(sample.subList(0, n)), Box.point(sample.subList(n, n + 1))),
                verifier.summarize(log(List.of(sample)), 1).summary())) {
            Rational time = Rational.of(random.nextInt(1001)).div(Rational.of(1000));
            Rational value = Oracle.value(plant, verifier.constraints().get(0).row(), sample, time);
            Range lowest = summary.findings().get(0).worst();
            Range highest = summary.findings().get(1).worst();
            assertTrue(lowest.min().orElseThrow().compareTo(value) <= 0
                    && value.compareTo(highest.max().orElseThrow()) <= 0);
            assertEquals(0, summary.undecided());
            assertTrue(!(summary.verdict() instanceof Verdict.Violated violated)
                    || Oracle.confirms(violated, Rational.ONE));
        }
    }

    @Test
    void hardPlantsNeedNoOption() {
        assertWorst("-1e9 0; 2e9 -2e9", "0 1", "1 0", "0.5");
        assertWorst("0.001 6283; -6283 0.001", "1 0", "0 1", "1.00099977891739516998437586342639");
        assertWorst("-49 24; -64 31", "1 0", "0 1", "1.18265824198130861687570578158406");
        assertWorst(
                "0 1e-8 0; -2.007e10 -3 2e10; 66.67 0 -66.67", "0 -1 0", "1 0 0", "247078989.113942184387237700482225");
        // 1000 t exp(-t), in coordinates that hide its triangular form
        assertWorst("-1001 1000; -1000 999", "1 0", "0 1", "367.879441171442321595523770161461");
        // exp(800), beyond binary64
        assertWorst("800", "1", "1", "2.72637457211256656736477954636727e347");
    }

    private static void assertWorst(String a, String h, String x0, String worst) {
        Rational value = number(worst);
        Verifier verifier = Verifier.prepare(plant(a, ""), atMost(h, value.mul(number("1.0001"))), Rational.ONE);
        for (Summary summary : List.of(
                verifier.summarize(point(x0), point("")),
                verifier.summarize(log(x0), 1).summary())) {
            assertEquals(Outcome.SAFE, summary.outcome());
            assertWithin(
                    value,
                    summary.findings().get(0).worst(),
                    value.mul(number("1e-6")).toString());
        }
    }

    @Test
    void manyConstraintsOnALargePlantAgreeWithEachAlone() {
        var random = new Random(5);
        int n = 18;
        Plant plant = Plant.of(RationalMatrix.of(
                IntStream.range(0, n).mapToObj(i -> randomVector(random, n, 1)).toList()));
        Box x0 = Box.point(randomVector(random, n, 1));
        Range band = Range.of(-1.5, 1.5);
        Summary together = Verifier.prepare(
                        plant, Constraints.none().withStates(new Box(Collections.nCopies(n, band))), 1)
                .summarize(x0, point(""));
        assertEquals(Outcome.VIOLATED, together.outcome());
        for (int i = 0; i < 2 * n; i += 5) {
            var ranges = new ArrayList<>(Box.all(n).ranges());
            ranges.set(i / 2, band);
            Finding alone = Verifier.prepare(plant, Constraints.none().withStates(new Box(ranges)), 1)
                    .summarize(x0, point(""))
                    .findings()
                    .get(i % 2);
            Finding shared = together.findings().get(i);
            assertEquals(alone.verdict().outcome(), shared.verdict().outcome());
            assertTrue(alone.worst()
                            .min()
                            .orElseThrow()
                            .compareTo(shared.worst().max().orElseThrow())
                    <= 0);
            assertTrue(shared.worst()
                            .min()
                            .orElseThrow()
                            .compareTo(alone.worst().max().orElseThrow())
                    <= 0);
        }
    }

    @Test
    void equalProblemsAreEqualAndPrintTheirBounds() {
        Problem problem = Problem.of(SPIRAL, atMost("1 0", "0.25"), Rational.ONE);
        Problem twin = Problem.of(plant("-1 7; -7 -1", "-1; 0"), atMost("1 0", "1/4"), Rational.ONE);
        assertEquals(
                List.of(problem, problem.hashCode(), Model.of(problem)),
                List.of(twin, twin.hashCode(), Model.of(twin)));
        assertNotEquals(problem.constraints(), atMost("1 0", "0.5"));
        assertTrue(problem.toString().contains("0.25"), problem.toString());
    }

    @Test
    void aLogBeyondTheDoublesHasItsExactWorstValue() {
        Finding finding = Verifier.prepare(plant("-1", "1"), atMost("1", "1"), 1)
                .summarize(log("-1e400 -1e400", "-2e400 -1e400"), 1)
                .summary()
                .findings()
                .get(0);
        assertWithin(number("-1e400"), finding.worst(), "1e394");
    }

    @Test
    void badArgumentsAreNamed() {
        Verifier verifier = Verifier.prepare(SPIRAL, atMost("1 0", "1"), 1);
        assertRefused("no constraint", () -> Verifier.prepare(SPIRAL, Constraints.none(), 1));
        assertRefused("dt", () -> Verifier.prepare(SPIRAL, atMost("1 0", "1"), 0));
        assertRefused("H has 3 columns", () -> Verifier.prepare(SPIRAL, atMost("1 0 0", "1"), 1));
        assertRefused("1 states", () -> verifier.verify(new double[1], new double[1]));
        assertRefused("NaN", () -> verifier.verify(new double[] {0, Double.NaN}, new double[1]));
        assertRefused(
                "component 2 of sample 1 is NaN",
                () -> verifier.classify(Samples.ofRows(new double[][] {{0, Double.NaN, 0}})));
        assertRefused("u0[1]", () -> verifier.verify(point("0 0"), Box.all(1)));
    }

    private static void assertRefused(String cause, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
