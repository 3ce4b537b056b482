package io.github.intersample.proofs.tighten;

import static io.github.intersample.proofs.tighten.Problems.box;
import static io.github.intersample.proofs.tighten.Problems.plant;
import static io.github.intersample.proofs.tighten.Problems.ranges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint.Side;
import io.github.intersample.proofs.Constraint.Signal;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.certificate.Cases;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TightenerTest {
    private static final Rational GAP = Rational.parse("0.01");
    private static final Plant MASS = Problems.EXAMPLE_1.plant();

    private static Tightened tighten(Problem problem) {
        return Audit.certified(problem, GAP);
    }

    private static List<String> limits(Tightened result, String origin) {
        return IntStream.range(0, result.rows())
                .filter(i -> result.origins().get(i).equals(origin))
                .mapToObj(i -> result.b().get(i).toString())
                .toList();
    }

    @Test
    void thePapersExamplesNeedFewRows() {
        assertEquals(14, Audit.all(Problems.EXAMPLE_1, "1e-3").rows());
        assertEquals(26, Audit.all(Problems.EXAMPLE_2, "1e-3").rows());
        assertEquals(25, Audit.all(Problems.EXAMPLE_3, "1e-2").rows());
    }

    @Test
    void theSampleOfExample2IsInsideOnlyForAFineGap() {
        double[] x = {-1.1135, -1.8708};
        double[] u = {0.9355};
        assertTrue(Audit.all(Problems.EXAMPLE_2, "1e-5").contains(x, u));
        assertFalse(tighten(Problems.EXAMPLE_2).contains(x, u));
    }

    @Property(tries = 8, seed = "6", shrinking = ShrinkingMode.OFF)
    void randomPlantsAreSoundAndTight(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int states) {
        assertEquals(
                GAP,
                Audit.all(Problems.random(new Random(seed), states, 0), "0.01").gap());
    }

    @Property(tries = 2, seed = "7", shrinking = ShrinkingMode.OFF)
    void randomUncertainPlantsAreSoundAndTight(@ForAll long seed) {
        assertEquals(
                GAP, Audit.all(Problems.random(new Random(seed), 2, 2), "0.01").gap());
    }

    @Test
    void manyUncertainEntriesReachTheGapAndGetACertificate() {
        Problem problem = Problems.of(
                new Plant(
                        RationalMatrix.parse("-0.1 1", "-1.1 -0.3"),
                        RationalMatrix.parse("0 1.1", "-1 -0.2"),
                        RationalMatrix.parse("0.1 0.5", "1 0"),
                        RationalMatrix.parse("0.2 0.6", "1.1 0.1")),
                "0.2",
                box(1, 1),
                box(1, 1));
        Tightened rows = assertInstanceOf(Tightened.class, Tightener.tighten(problem, GAP));
        assertEquals(GAP, rows.gap());
        assertInstanceOf(Certification.Written.class, Certificates.polytope(problem, rows.hx(), rows.hu(), rows.b()));
    }

    /** The proof must not lean on a good choice of rows: given none, it has to find every one that is missing. */
    @Test
    void theProofAloneMakesRowsSound() {
        for (Problem problem : List.of(Problems.EXAMPLE_2, Problems.EXAMPLE_3, Problems.SPRING)) {
            var stage = new StageProblem(Model.of(problem.withSamples(box(3, 3), box(1))), GAP, new Budget());
            var rows = new RowSet(stage.space, stage.range);
            for (MovingConstraint constraint : stage.moving) {
                new Soundness(stage.space, new Margin(constraint, GAP, Margin.LOWERED), rows).prove();
            }
            List<String> names =
                    stage.constraints.stream().map(PlantConstraint::name).toList();
            new Audit(problem, stage.result(rows.inOrder(names), GAP, Map.of())).assertSound();
        }
    }

    @Test
    void aStiffPlantGetsRowsInItsSpike() {
        Plant stiff = plant(List.of("-1e9 0 0", "2e9 -1e9 0", "0 1 -1"), "0", "0", "1");
        Audit.all(Problems.of(stiff, "1", box(2, 1, 1), box(1)), "0.01");
    }

    @Test
    void aPlantThatLosesEveryDigitGetsMore() {
        Plant shear = plant(List.of("999999 -1000000", "1000000 -1000001"), "0", "0");
        Problem problem = Problems.of(shear, "0.001", box(1, 1), box(1));
        Tightened result = tighten(problem);
        assertTrue(result.contains(new double[] {0.5, 0.4996}, new double[] {0}));
        assertFalse(result.contains(new double[] {0.5, 0.4994}, new double[] {0}));
    }

    @Test
    void theOperatingRangeIsPartOfTheResultAsWritten() {
        Problem problem = Problems.of(MASS, "1", ranges("- 1", "- -"), box(1))
                .withSamples(ranges("-0.3 -", "-1/3 2"), ranges("-7 -"));
        Tightened result = Audit.all(problem, "0.01");
        assertEquals(List.of("0.3"), limits(result, "x0_min[1]"));
        assertEquals(List.of("0.33333333333333334"), limits(result, "x0_min[2]"));
        assertEquals(List.of("7"), limits(result, "u0_min[1]"));
    }

    @Test
    void aVastOperatingRangeDoesNoHarm() {
        Problem problem = Problems.of(MASS, "1", ranges("-1 1", "- -"), box(1));
        assertEquals(
                tighten(problem.withSamples(box(9, 9), box(9))).rows(),
                tighten(problem.withSamples(box(1e30, 1e30), box(1e30))).rows());
    }

    @Test
    void theReferenceProblemsAreSoundAndTight() throws IOException {
        Path folder = Path.of("../../shared/tighten");
        assumeTrue(Files.exists(folder) || Boolean.getBoolean("intersample.requireShared"), folder + " is not there");
        for (String name : List.of("afti16.json", "dc_servo.json")) {
            Audit.all(Cases.read(Files.readString(folder.resolve(name))), "1e-3");
        }
    }

    @Test
    void aSampleIsNoOperatingRange() {
        assertEquals(
                tighten(Problems.EXAMPLE_1), tighten(Problems.EXAMPLE_1.withSamples(Box.point(1, 2), Box.point(0))));
    }

    @Test
    void aPointBesideABoxIsPartOfTheRange() {
        Tightened result =
                tighten(Problems.of(MASS, "1", box(25, 5), Box.all(1)).withSamples(box(9, 9), Box.point(0.5)));
        assertTrue(result.contains(new double[] {0, 0}, new double[] {0.5}));
        assertEquals(List.of("-0.5"), limits(result, "u0_min[1]"));
        assertEquals(List.of("0.5"), limits(result, "u0_max[1]"));
    }

    @Test
    void anInputLosesOnlyWhatItsDoubleForces() {
        Tightened result = Audit.all(Problems.of(MASS, "1", box(25, 5), ranges("-0.3 0.1")), "0.01");
        assertEquals(List.of("0.3"), limits(result, "u_min[1]"));
        assertEquals(List.of("0.09999999999999999"), limits(result, "u_max[1]"));
    }

    @Test
    void aConservedQuantityPaysForItsCoefficients() {
        Constraints sum = Constraints.none().withPolytope(RationalMatrix.parse("0.1 0.1"), List.of(Rational.ONE));
        Problem problem = Problem.of(plant(List.of("-1 1", "1 -1"), "1", "-1"), sum, Rational.ONE)
                .withSamples(box(50, 50), box(1));
        Rational limit =
                Rational.parse(limits(Audit.all(problem, "0.01"), "H[1]").get(0));
        assertTrue(limit.compareTo(Rational.ONE) < 0 && limit.compareTo(Rational.parse("0.99999999999999")) > 0);
    }

    @Test
    void anInputThatIsHeldAtOneValueKeepsIt() {
        Tightened result = tighten(Problems.of(MASS, "0.1", box(25, 5), ranges("-9.81 -9.81")));
        int row = result.origins().indexOf("u_max[1]");
        assertEquals(
                Rational.parse("-9.81"), result.b().get(row).div(result.hu().get(row, 0)));
        assertEquals(List.of("981"), limits(result, "u_min[1]"));
    }

    @Test
    void aBoundOfZeroIsScaledByTheRangeOfItsQuantity() {
        Tightened result = tighten(
                Problems.of(MASS, "1", ranges("0 100", "-5 5"), box(1)).withSamples(ranges("- 3", "- -"), Box.all(1)));
        assertEquals(Rational.parse("0.03"), result.margins().get("x_min[1]"));
        assertTrue(result.contains(new double[] {0.0301, 0}, new double[] {0}));
        // This one dips to -0.005 at half time.
        assertFalse(result.contains(new double[] {0.12, -0.5}, new double[] {1}));
    }

    @Test
    void slantedRowsTogetherBoundTheStates() {
        Constraints diamond = Constraints.none()
                .withInputs(box(1))
                .withOutputs(RationalMatrix.parse("1 0.01"), box(3))
                .withPolytope(new double[][] {{1, -0.02}, {-1, 0.02}}, new double[] {2, 2});
        Audit.all(Problem.of(MASS, diamond, Rational.ONE), "0.01");
    }

    @Test
    void whatMattersMustBeBoundedAndNothingElse() {
        assertEquals(
                new Tightening.Unbounded(Signal.STATE, 1, Side.MAX),
                Tightener.tighten(Problems.of(MASS, "1", ranges("-1 1", "-1 -"), box(1)), GAP));
        assertEquals(
                new Tightening.Unbounded(Signal.INPUT, 0, Side.MIN),
                Tightener.tighten(Problems.of(MASS, "1", box(1, 1), Box.all(1)), GAP));
        Tightened result = tighten(Problems.of(MASS, "1", ranges("- -", "-1 1"), box(1)));
        assertTrue(result.contains(new double[] {1e300, 0.5}, new double[] {0.4}));
        assertFalse(result.contains(new double[] {0, 0.5}, new double[] {0.6}));
    }

    /** The third state feeds the first what it takes from the second, so it moves their sum only if they differ. */
    @Test
    void aStateWhosePathsCancelNeedsNoBound() {
        Function<String, Tightening> withRate = rate -> Tightener.tighten(
                Problem.of(
                                plant(List.of("-1 0 1", "0 " + rate + " -1", "0 0 -3"), "2", "0", "1"),
                                Constraints.none().withOutputs(RationalMatrix.parse("1 1 0"), box(1)),
                                Rational.ONE)
                        .withSamples(ranges("-2 2", "-2 2", "0 -"), box(1)),
                GAP);
        Tightened result = assertInstanceOf(Tightened.class, withRate.apply("-1"));
        // From 0 the sum reaches 2 (1 - 1/e) u, which is 1 for u = 0.791.
        assertTrue(result.contains(new double[] {0, 0, 1e300}, new double[] {0.78}));
        assertFalse(result.contains(new double[] {0, 0, 0}, new double[] {0.791}));
        assertEquals(new Tightening.Unbounded(Signal.STATE, 2, Side.MAX), withRate.apply("-1.00000000000000000001"));
    }

    @Test
    void aChainOfRowsBoundsStatesFarBeyondTheFirstGuess() {
        int n = 7;
        double[][] h = new double[2 * n][n];
        for (int k = 0; k < 2 * n; k++) {
            // |x_i| <= 1 + 1000 x_(i-1)
            h[k][k / 2] = Polyhedron.sign(k);
            if (k >= 2) {
                h[k][k / 2 - 1] = -1000;
            }
        }
        Function<Integer, Tightening> withRows = rows -> Tightener.tighten(
                Problem.of(
                        Plant.of(new double[n][n], new double[n][1]),
                        Constraints.none()
                                .withPolytope(
                                        Arrays.copyOf(h, rows),
                                        DoubleStream.generate(() -> 1)
                                                .limit(rows)
                                                .toArray()),
                        Rational.ONE),
                GAP);
        Tightened result = assertInstanceOf(Tightened.class, withRows.apply(2 * n));
        assertTrue(result.contains(new double[] {1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18}, new double[] {0}));
        assertEquals(new Tightening.Unbounded(Signal.STATE, n - 1, Side.MAX), withRows.apply(2 * n - 1));
    }

    @Test
    void enclosingManySwingsIsPaidFor() {
        Problem problem = Problems.of(plant(List.of("0 1e6", "-1e6 0"), "0", "1"), "1", box(1, 1), box(1));
        Tightening.Undecided result = assertInstanceOf(
                Tightening.Undecided.class, Tightener.tighten(Model.of(problem), GAP, new Budget(100_000)));
        assertTrue(result.reason().contains("budget of work"), result.reason());
    }

    @Test
    void anUncertainPlantKeepsWhatWasProvedWhenTheWorkRunsOut() {
        var budget = new Budget(300_000);
        Rational fine = Rational.parse("1e-6");
        Tightened result =
                assertInstanceOf(Tightened.class, Tightener.tighten(Model.of(Problems.SPRING), fine, budget));
        assertTrue(result.gap().compareTo(fine) > 0);
        var audit = new Audit(Problems.SPRING, result);
        audit.assertSound();
        audit.assertTight();
    }

    @Test
    void thatACoarseGapLeavesNothingIsNoAnswer() {
        Problem problem = Problems.SPRING.withSamples(ranges("0.99 1", "-2 2"), box(1));
        Rational coarse = Rational.parse("0.256");
        var budget = new Budget();
        assertEquals(new Tightening.Empty(coarse), Tightener.tighten(Model.of(problem), coarse, budget));
        assertInstanceOf(
                Tightening.Undecided.class,
                Tightener.tighten(Model.of(problem), Rational.parse("0.001"), new Budget(budget.spent() * 11 / 10)));
    }

    @Test
    void anEmptyResultSaysWhetherTheGapIsToBlame() {
        Problem outside = Problems.EXAMPLE_1.withSamples(ranges("26 27", "- -"), Box.all(1));
        assertEquals(new Tightening.Empty(Rational.ZERO), Tightener.tighten(outside, GAP));
        Problem narrow = Problems.of(MASS, "1", ranges("99.5 100", "-5 5"), box(1));
        assertEquals(new Tightening.Empty(GAP), Tightener.tighten(narrow, GAP));
        assertInstanceOf(Tightened.class, Tightener.tighten(narrow, Rational.parse("1e-3")));
    }

    @Test
    void whatDoublesCannotHoldIsUndecided() {
        assertInstanceOf(Tightening.Undecided.class, Tightener.tighten(Problems.EXAMPLE_2, Rational.parse("1e-17")));
        assertInstanceOf(
                Tightening.Undecided.class,
                Tightener.tighten(Problems.of(plant(List.of("800"), "1"), "1", box(1), box(1)), GAP));
        assertInstanceOf(
                Tightening.Undecided.class,
                Tightener.tighten(Problems.of(MASS, "1", ranges("-1 1e400", "-1 1"), box(1)), GAP));
    }

    @Test
    void anInterruptEndsTheSearch() {
        Thread.currentThread().interrupt();
        Tightening result = Tightener.tighten(Problems.EXAMPLE_3, GAP);
        assertTrue(Thread.interrupted());
        assertEquals(new Tightening.Undecided("the thread was interrupted"), result);
    }

    @Test
    void badArgumentsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Tightener.tighten(Problems.EXAMPLE_1, Rational.ZERO));
        assertThrows(IllegalArgumentException.class, () -> Tightener.tighten(Problems.EXAMPLE_1, Rational.ONE));
        assertThrows(
                IllegalArgumentException.class,
                () -> Tightener.tighten(Problem.of(MASS, Constraints.none(), Rational.ONE), GAP));
    }
}
