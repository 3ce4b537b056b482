package io.github.intersample.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopTest {
    private static final Plant DOUBLE_INTEGRATOR = Given.plant("0 1; 0 0", "0; 1");

    private static Finding only(Analysis analysis) {
        return analysis.summary().findings().get(0);
    }

    private static void assertWorst(double expected, Finding finding) {
        assertEquals(expected, finding.worst().min().orElseThrow().toDoubleDown(), 1e-6 * Math.abs(expected));
        assertEquals(expected, finding.worst().max().orElseThrow().toDoubleUp(), 1e-6 * Math.abs(expected));
    }

    private static Model deadbeat(Constraints constraints) {
        return Model.of(DOUBLE_INTEGRATOR, constraints, Rational.ONE)
                .withController(Controller.stateFeedback(Given.matrix("1 1.5")));
    }

    /** From (0, 1) the input is -1.5, so the position peaks at 1/3 when the samples show 0 and 1/4. */
    @Test
    void aLoopOvershootsOnlyBetweenItsSamples() {
        Analysis analysis =
                Verifier.prepare(deadbeat(Given.atMost("1 0", "0.3"))).analyze(Given.point("0 1"), Given.point("0"));
        assertWorst(1 / 3.0, only(analysis));
        assertEquals(0, only(analysis).violatedAtInstants());
        assertEquals(
                Given.number("0.667"),
                ((Verdict.Violated) analysis.verdict()).witness().time());
        assertEquals(
                1,
                only(Verifier.prepare(deadbeat(Given.atMost("1 0", "0.2")))
                                .analyze(Given.point("0 1"), Given.point("0")))
                        .violatedAtInstants());
    }

    /** The input is -1 in the first hold and then -0.9, and the double below a tenth is still in the first. */
    @Test
    void aSliceStartsNoEarlierThanItsHold() {
        var verifier = Verifier.prepare(Model.of(
                        Given.plant("0", "1"), Constraints.none().withInputs(Given.box("-2", "2")), Given.number("0.1"))
                .withController(Controller.stateFeedback(Given.matrix("1"))));
        for (Slice slice : verifier.band(verifier.constraints().get(0), Given.point("1"), Given.point("0"), 2)) {
            double input = Rational.of(slice.from()).compareTo(Given.number("0.1")) < 0 ? -1 : -0.9;
            assertTrue(slice.min() <= input && input <= slice.max(), slice::toString);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBandOfTooManyHoldsIsUnbounded() {
        var verifier = Verifier.prepare(deadbeat(Given.atMost("1 0", "1")));
        List<Slice> band =
                verifier.band(verifier.constraints().get(0), Given.point("0 1"), Given.point("0"), Long.MAX_VALUE);
        assertTrue(band.stream().allMatch(slice -> slice.max() == Double.POSITIVE_INFINITY));
    }

    @Test
    void aCloseCaseIsRerunAtHighPrecision() {
        for (int side : new int[] {1, -1}) {
            Rational bound = Given.number("1/3").add(Given.number(side + "e-20"));
            Finding finding = only(Verifier.prepare(deadbeat(Given.atMost("1 0", bound)))
                    .analyze(Given.point("0 1"), Given.point("0")));
            assertEquals(
                    side > 0 ? Outcome.SAFE : Outcome.VIOLATED,
                    finding.verdict().outcome());
            assertEquals(new Method.Digits(32), finding.method());
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "0.01"})
    void aStartOnTheBoundIsDecided(String delay) {
        Options binary64 = Options.defaults().withMaxDigits(16);
        Model model = deadbeat(Given.atMost("1 0", "1")).withDelay(Given.number(delay));
        assertEquals(
                Outcome.SAFE,
                Verifier.prepare(model, binary64)
                        .verify(Given.box("-0.5 0", "1 0"), Given.point("-0.1"))
                        .outcome());
        assertEquals(
                Outcome.VIOLATED,
                Verifier.prepare(model)
                        .verify(Given.point("1 1e-9"), Given.point("-0.1"))
                        .outcome());
    }

    @ParameterizedTest
    @CsvSource({"0", "0.3", "1"})
    void aFirstInputOnItsBoundIsDecided(String delay) {
        for (String bound : List.of("0.1", "0.0999999999999999999999")) {
            Model model = Model.of(
                            Given.plant("-1", "1"), Constraints.none().withInputs(Given.box("-1", bound)), Rational.ONE)
                    .withController(Controller.stateFeedback(Given.matrix("0.1")))
                    .withDelay(Given.number(delay));
            Verdict verdict = Verifier.prepare(model, Options.defaults().withMaxDigits(16))
                    .verify(Given.box("-1", "1"), Given.point("0"));
            assertEquals(bound.equals("0.1") ? Outcome.SAFE : Outcome.VIOLATED, verdict.outcome());
        }
    }

    /** The lag tends to the gain times the disturbance, and first passes 1.5 after log 4. */
    @Test
    void theSupremumIsApproachedAndTheWitnessIsEarly() {
        Model model = Model.of(Given.plant("-1", ""), Given.atMost("1", "1.5"), Given.number("0.001"))
                .withDisturbance(new double[][] {{1}}, Given.box("-1", "2"))
                .forever();
        Analysis analysis = Verifier.prepare(model).analyze(Given.point("0"), Given.point(""));
        assertWorst(2, only(analysis));
        Scenario scenario = analysis.scenario(only(analysis).constraint()).orElseThrow();
        assertEquals(1387, scenario.witness().sample());
        assertEquals(List.of(new Scenario.Switch(Rational.ZERO, Given.vector("2"))), scenario.disturbance());
        var points = new ArrayList<Scenario.Point>();
        scenario.simulate(2, points::add);
        assertEquals(2 * 1387 + 1, points.size());
        assertEquals(2 - 2 * Math.exp(-1.387), points.get(points.size() - 1).x()[0], 1e-12);
    }

    /** The value before the new input is a hair above the bound, and the one after it far below. */
    @Test
    void aWitnessStaysOffTheJumpOfTheInput() {
        Constraints sum = Constraints.none()
                .withOutputs(Given.matrix("1"), Given.matrix("1"), Given.box("-9", "0.99999999999999999999"));
        Model model = Model.of(Given.plant("0", "1"), sum, Rational.ONE)
                .withController(Controller.stateFeedback(Given.matrix("1")));
        Witness witness =
                ((Verdict.Violated) Verifier.prepare(model).verify(Given.point("-1"), Given.point("0"))).witness();
        assertEquals(1, witness.sample());
        assertTrue(witness.time().compareTo(Rational.ONE) < 0
                && witness.time().compareTo(Given.number("0.99999999999999999999")) > 0);
    }

    @Test
    void aTankNeverLeavesItsBoundsWhateverItIsFed() {
        Model tank = Model.of(
                        Given.plant("-1", "1"), Constraints.none().withStates(Given.box("0", "1")), Given.number("0.1"))
                .forever();
        assertEquals(
                Outcome.SAFE,
                Verifier.prepare(tank)
                        .verify(Given.point("0"), Given.box("0", "1"))
                        .outcome());
        assertEquals(
                Outcome.VIOLATED,
                Verifier.prepare(tank)
                        .verify(Given.point("0"), Given.box("0", "1.000001"))
                        .outcome());
    }

    @Test
    void aGainOfTheWrongSignIsUnboundedAndSaidToBe() {
        Model model = Model.of(DOUBLE_INTEGRATOR, Given.atMost("1 0", "1e30"), Rational.ONE)
                .withController(Controller.stateFeedback(Given.matrix("-1 -1.5")));
        Analysis analysis = Verifier.prepare(model).analyze(Given.point("1e-9 0"), Given.point("0"));
        assertEquals(Outcome.VIOLATED, analysis.verdict().outcome());
        assertEquals(Optional.empty(), only(analysis).worst().max());
        assertTrue(analysis.stability().orElseThrow().suggestsOppositeSign());
    }

    /** The difference of two tanks fades at the rate 2, whatever their sum does. */
    @ParameterizedTest
    @CsvSource({"1; 0, 1 -1, 0.5", "1; -1, 1 0, 1.5"})
    void aPoleAtOneThatDoesNoHarmIsSetApart(String b, String h, double worst) {
        Model model = Model.of(Given.plant("-1 1; 1 -1", b), Given.atMost(h, "2"), Rational.ONE)
                .forever();
        Analysis analysis = Verifier.prepare(model).analyze(Given.point("1 1"), Given.box("-1", "1"));
        assertEquals(Outcome.SAFE, analysis.verdict().outcome());
        assertWorst(worst, only(analysis));
    }

    @Test
    void aParameterInWhatTheControllerMeasuresCounts() {
        Model model = Model.of(
                        Map.of("c", Range.of(0.5, 2)),
                        ExpressionMatrix.parse("0"),
                        ExpressionMatrix.parse("1"),
                        Given.atMost("1", "1.9"),
                        Given.number("0.1"))
                .withOutputs(ExpressionMatrix.parse("c"), ExpressionMatrix.parse("0"), Box.all(1))
                .withController(Controller.outputFeedback(Given.matrix("1")))
                .withConstantReference(Given.box("0", "1"));
        Analysis analysis = Verifier.prepare(model).analyze(Given.point("0"), Given.point("0"));
        assertEquals(
                Map.of("c", Given.number("0.5")),
                analysis.scenario(only(analysis).constraint()).orElseThrow().parameters());
        assertTrue(only(analysis).worst().max().orElseThrow().compareTo(Rational.of(2)) >= 0);
    }

    @Test
    void badKeysAreNamedWithTheirSizes() {
        Model open = Model.of(DOUBLE_INTEGRATOR, Given.atMost("1 0", "1"), Rational.ONE);
        Map<String, Runnable> faults = Map.of(
                "controller.K is 1 by 3, but must be 1 by 2",
                        () -> open.withController(Controller.stateFeedback(Given.matrix("1 2 3"))),
                "there is no controller", () -> open.withNoise(Given.box("0 0", "1 1")),
                "from 0 to dt, which is 1, but is 2",
                        () -> deadbeat(open.constraints()).withDelay(Rational.of(2)),
                "noise has 1 entries, but needs 2",
                        () -> deadbeat(open.constraints()).withNoise(Given.box("0", "1")),
                "disturbance[1] needs both", () -> open.withDisturbance(new double[][] {{0}, {1}}, Box.all(1)),
                "single hold", () -> Verifier.prepare(open.forever()).classify(Given.log("0 0 0")));
        faults.forEach((cause, call) -> {
            String message =
                    assertThrows(IllegalArgumentException.class, call::run).getMessage();
            assertTrue(message.contains(cause), message);
        });
    }
}
