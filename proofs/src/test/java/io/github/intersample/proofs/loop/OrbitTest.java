package io.github.intersample.proofs.loop;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.BigInterval;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Engine;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Given;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.envelope.Affine;
import io.github.intersample.proofs.envelope.Effort;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.Region;
import io.github.intersample.proofs.search.SignedConstraint;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orbits against exact sums, where the enclosure of the step is wide enough for every error to show. */
class OrbitTest {
    /** The plant {@code x' = rate x + u} from 1 to 3, with any input from -1 to 1 in each hold. */
    private static LoopBounds lag(String rate) {
        Model model = Model.of(
                        Map.of(),
                        ExpressionMatrix.parse(rate),
                        ExpressionMatrix.parse("1"),
                        Given.atMost("1", "9"),
                        Rational.ONE)
                .forever();
        var loop = new Loop(Definition.of(model), Engine.region(Given.box("-1", "1")));
        var part = new LoopPart(
                loop, new int[] {0, 1}, LoopPart.factors(loop.start(Engine.region(Given.box("1", "3")), Region.NONE)));
        return new LoopBounds(part, loop.dynamics.parameters(), new Effort(Effort.USUAL));
    }

    private static <I extends Enclosure<I>> Affine<I> unit(Precision<I> precision, int blocks) {
        return Affine.constant(IntervalMatrix.of(precision, Given.matrix("1; 0; 0; 0")), blocks);
    }

    /** The worst value of {@code x' = a x + u} after k holds. */
    private static Interval worst(double a, long k) {
        Interval decay = Interval.point(a).mul(Interval.point((double) k)).exp();
        return decay.mul(Interval.point(3)).add(decay.sub(Interval.ONE).div(Interval.point(a)));
    }

    @ParameterizedTest
    @CsvSource({
        "'[-0.25, -0.1875]', -0.1875, 200",
        "'[0.5, 0.53125]', 0.53125, 12",
        "-0.25, -0.25, 200",
        "0.5, 0.5, 300"
    })
    void everyHoldIsEnclosedAndWithinTheBound(String rate, double fastest, long holds) {
        LoopBounds bounds = lag(rate);
        StateBound state = bounds.state(fastest < 0 ? Long.MAX_VALUE : holds, new Effort(Effort.USUAL))
                .orElseThrow();
        Orbit<Interval> orbit = bounds.floating
                .get()
                .orbits(state)
                .start(unit(Precision.binary64(), bounds.map.step.blocks().size()), 1e-9);
        for (long k = 0; k < holds; k++, orbit.advance()) {
            Interval worst = worst(fastest, k);
            assertFalse(orbit.value(1).disjoint(worst), "hold " + k);
            assertTrue(worst.precedes(Interval.point(state.bound()[0]).mul(orbit.growth())), "hold " + k);
            assertTrue(
                    worst(fastest, holds).inf()
                            <= orbit.value(1).add(orbit.rest()).sup(),
                    "after hold " + k);
            assertTrue(orbit.value(1).wid() < (rate.contains("[") ? 1 : 1e-10) * worst.sup(), "hold " + k);
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.25", "0.5"})
    void intervalsAgreeAtHighPrecision(double rate) {
        LoopBounds bounds = lag(Double.toString(rate));
        var effort = new Effort(Effort.USUAL);
        Precision<BigInterval> p = Precision.digits(18);
        Precision<BigInterval> fine = Precision.digits(50);
        var orbit = new IntervalOrbit<>(
                bounds.at(p, effort), bounds.state(40, effort).orElseThrow(), unit(p, 1));
        for (int k = 0; k < 40; k++, orbit.advance()) {
            BigInterval decay = fine.enclose(rate * k).exp();
            Rational worst = decay.mul(fine.enclose(3))
                    .add(decay.sub(fine.one()).div(fine.enclose(rate)))
                    .exactInf();
            BigInterval value = orbit.value(1);
            assertTrue(value.exactInf().compareTo(worst) <= 0 && worst.compareTo(value.exactSup()) <= 0, "hold " + k);
        }
    }

    /** The weight {@code s^2 (1 - s)^2} on a start of up to 3 has a cubic of zero, and a peak of 3/16. */
    @Test
    void aReadoutCoversWhatItsCubicLeavesOut() {
        LoopBounds bounds = lag("-0.25");
        var effort = new Effort(Effort.USUAL);
        StateBound state = bounds.state(1, effort).orElseThrow();
        Loop loop = bounds.map.part.loop();
        var readout = new LoopReadout<>(
                SignedConstraint.of(loop.dynamics, loop.problem.constraints().get(0), Engine.SETTINGS),
                bounds.map,
                bounds.floating.get().orbits(state),
                state,
                1,
                new TreeMap<>(Map.of(Rational.ZERO, 0)),
                effort);
        RationalMatrix weights = Given.matrix("0 0 1 -2 1; 0 0 0 0 0; 0 0 0 0 0; 0 0 0 0 0");
        var piece = new Piece<>(
                Rational.ZERO, Rational.ONE, Affine.constant(IntervalMatrix.of(Precision.binary64(), weights), 1));
        assertTrue(readout.estimate(piece, Interval.ZERO).upper().sup() >= 3 / 16.0);
    }

    /** Control values that add up to the integral of {@code 2 s - 1 + e / 2}, whose magnitude has one of 1/2 + e^2 / 8. */
    @Test
    void supportsCoverTheOtherSign() {
        var function = new Supports(2);
        function.addFunction(new double[] {-0.5, 0.5, 0.25, 0.25}, 0, 2, 2, 1e-9, 0);
        double linear = function.sums[0] + Math.abs(function.sums[1]);
        assertTrue(linear <= 0.625 && linear + function.excess >= 0.625);
        var signal = new Supports(2);
        signal.addSignals(new double[] {-1, 1, 3, 3}, 0, 2, 2);
        assertTrue(signal.sums[0] + Math.abs(signal.sums[1]) + signal.excess >= 6);
        var rough = new Supports(1);
        rough.addFunction(new double[] {-0.5, 0.5}, 0, 2, 2, 1, 0);
        assertTrue(rough.sums[0] <= 0.5 && rough.sums[0] + rough.excess >= 0.5);
    }

    @Test
    void supportsCoverWhatALongSumLoses() {
        double[] weights = new double[1001];
        Arrays.fill(weights, 0x1p-54);
        weights[0] = 1;
        var supports = new Supports(1);
        supports.addSignals(weights, 0, weights.length, weights.length);
        assertTrue(supports.sums[0] - 1 + supports.rounding() >= 1000 * 0x1p-54);
    }
}
