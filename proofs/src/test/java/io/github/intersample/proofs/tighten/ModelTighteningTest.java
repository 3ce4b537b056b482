package io.github.intersample.proofs.tighten;

import static io.github.intersample.proofs.tighten.Problems.box;
import static io.github.intersample.proofs.tighten.Problems.ranges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.ExpressionMatrix;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Stage rows for what only a model can say: a disturbance and named parameters. */
class ModelTighteningTest {
    private static final Rational GAP = Rational.parse("0.01");
    private static final Constraints UNIT =
            Constraints.none().withStates(box(1)).withInputs(box(1));

    private static Tightened tighten(Model model) {
        Tightening result = Tightener.tighten(model, GAP);
        Tightened rows = assertInstanceOf(Tightened.class, result, result::toString);
        assertEquals(GAP, rows.gap());
        return rows;
    }

    private static void assertEndsAt(double highest, double margin, Predicate<Double> contains) {
        assertTrue(contains.test(highest - margin));
        assertFalse(contains.test(highest + 1e-9));
    }

    @Test
    void aDisturbanceTakesWhatItCanAddOnEachSide() {
        Tightened rows = tighten(Model.of(Problems.plant(List.of("0"), "1"), UNIT, Rational.ONE)
                .withDisturbance(new double[][] {{1}}, ranges("-0.1 0.3")));
        assertEndsAt(0.7, 0.01, x -> rows.contains(new double[] {x}, new double[] {0}));
        assertEndsAt(0.9, 0.01, x -> rows.contains(new double[] {-x}, new double[] {0}));
    }

    /** A full turn takes the state back to its start, and the worst disturbance adds the integral of |sin|. */
    @Test
    void theWorstDisturbanceSwitchesWithinTheHold() {
        Model model = Model.of(
                        Problems.plant(List.of("0 1", "-1 0"), "0", "0"),
                        Constraints.none().withStates(ranges("-1 1", "- -")),
                        Rational.of(2 * Math.PI))
                .withDisturbance(new double[][] {{0}, {1}}, box(0.1))
                .withX0(box(2, 2));
        Tightened rows = tighten(model);
        assertEndsAt(0.6, 0.01, x -> rows.contains(new double[] {x, 0}, new double[] {0}));
    }

    @Test
    void aDisturbanceThatBreaksAConstraintLeavesNothing() {
        assertInstanceOf(
                Tightening.Empty.class,
                Tightener.tighten(
                        Model.of(Problems.plant(List.of("0"), "1"), UNIT, Rational.ONE)
                                .withDisturbance(new double[][] {{1}}, box(1.01)),
                        GAP));
    }

    /** With independent entries, x' = -x + 2 u would leave the bound from x = 0.95 and u = 0.95. */
    @Test
    void aParameterHasOneValueInAllEntries() {
        Tightened rows = tighten(Model.of(
                Map.of("k", ranges("1 2").ranges().get(0)),
                ExpressionMatrix.parse("-k"),
                ExpressionMatrix.parse("k"),
                Constraints.none().withStates(box(1)).withInputs(box(2)),
                Rational.ONE));
        assertTrue(rows.contains(new double[] {0.95}, new double[] {0.95}));
        assertEndsAt(1 / (1 - Math.exp(-2)), 0.012, u -> rows.contains(new double[] {0}, new double[] {u}));
    }

    /** The gain p (2 - p) is largest in the middle of the range, and so is the disturbance's. */
    @Test
    void theWorstMemberMayLieInside() {
        ExpressionMatrix gain = ExpressionMatrix.parse("p*(2-p)");
        Tightened rows = tighten(Model.of(
                        Map.of("p", ranges("0.2 1.3").ranges().get(0)),
                        ExpressionMatrix.parse("0"),
                        gain,
                        UNIT,
                        Rational.ONE)
                .withDisturbance(gain, box(0.25)));
        assertEndsAt(0.75, 0.01, u -> rows.contains(new double[] {0}, new double[] {u}));
    }

    @Test
    void anUncertainOutputOfTheInputAloneGetsTheRowsOfItsEnds() {
        Tightened rows = tighten(Model.of(Problems.plant(List.of("-1"), "0"), UNIT, Rational.ONE)
                .withOutputs(ExpressionMatrix.parse("0"), ExpressionMatrix.parse("[2, 4]"), box(1)));
        assertEndsAt(0.25, 0.0025, u -> rows.contains(new double[] {0}, new double[] {u}));
    }

    @Test
    void keysOfManyHoldsAreRefusedByName() {
        Model model = Model.of(Problems.EXAMPLE_1);
        Map.of("holds", model.withHolds(2), "controller", model.withController(Controller.stateFeedback(new double[][] {
                    {1, 1}
                })))
                .forEach((key, other) ->
                        assertTrue(assertThrows(IllegalArgumentException.class, () -> Tightener.tighten(other, GAP))
                                .getMessage()
                                .contains("honour " + key)));
    }
}
