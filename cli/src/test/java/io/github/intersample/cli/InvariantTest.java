package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.tighten.Invariance;
import io.github.intersample.proofs.tighten.Invariance.InvariantSet;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's invariant sets, held against {@link SetAudit}. */
class InvariantTest {
    private static final Rational GAP = Rational.parse("0.01");

    /** A lightly damped spring whose hold is a third of a swing, so that it peaks between the samples. */
    static final String SPRING = """
            'A': [[0, 1], [-4, -0.2]], 'B': [[0], [1]], 'dt': 1,
            'x_min': [-1, -3], 'x_max': [1.5, 3], 'u_min': [-2], 'u_max': [2]""";

    static final String GAIN = ", 'controller': {'K': [[-0.5, 0.2]]}";

    private static final String PI = """
            'A': [[-1]], 'B': [[1]], 'C': [[1]], 'dt': 0.5, 'y_min': [-1], 'y_max': [2], 'u_min': [-4], 'u_max': [4],
            'controller': {'A': [[1]], 'B': [[0.5]], 'C': [[0.8]], 'D': [[0.6]]""";

    static String json(String keys) {
        return "{" + keys.replace('\'', '"') + "}";
    }

    private static Model model(String keys) {
        return ProblemFile.parse(Path.of("problem.json"), json(keys)).model();
    }

    @ParameterizedTest
    @CsvSource({"integrator, 4", "integrator-disturbed, 6", "afti16, 172", "dc_servo-governor, 58", "masses, 90"})
    void theReferenceProblemsPassTheAudit(String name, int rows) {
        Path file = Path.of("../../shared/invariant", name + ".json");
        assumeTrue(Files.exists(file) || Boolean.getBoolean("intersample.requireShared"), file + " is not there");
        assertEquals(rows, SetAudit.all(ProblemFile.read(file).model(), "0.01").rows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SPRING + GAIN,
                SPRING + ", 'controller': {'K': [[-0.5, 0.2]], 'delay': 0.3}",
                SPRING + ", 'controller': {'K': [[0.3, -0.1]], 'delay': 1}",
                SPRING + GAIN + ", 'noise': {'min': [-0.1, 0], 'max': [0.05, 0.2]},"
                        + " 'disturbance': {'B': [[0, 0.2], [1, 0]], 'min': [-0.02, -0.1], 'max': [0.06, 0.1]}",
                SPRING + ", 'controller': {'K': [[-0.5, 0.2]], 'N': [[1]]}, 'reference': {'min': [0], 'max': [0.3]}",
                PI + "}, 'reference': {'min': [-5], 'max': [5], 'constant': true}",
                PI + "}, 'reference': {'min': [1.5], 'max': [1.5], 'constant': true}",
                PI + ", 'delay': 0.1}, 'reference': {'min': [0.5], 'max': [5], 'constant': true},"
                        + " 'noise': {'min': [-0.05], 'max': [0.05]},"
                        + " 'disturbance': {'B': [[1]], 'min': [-0.1], 'max': [0.3]}",
                // A load that never changes is a constant of the plant's own.
                "'A': [[-1, 1], [0, 0]], 'B': [[1], [0]], 'dt': 1, 'controller': {'K': [[0.5, 0]]},"
                        + " 'x_min': [-1, -9], 'x_max': [1, 9]",
                // Two constant references share their rows of the steady state.
                "'A': [[-1, 0.3], [0.2, -2]], 'B': [[1, 0], [0.5, 1]], 'dt': 0.5, 'x_min': [-1, -1], 'x_max': [1, 2],"
                        + " 'controller': {'K': [[0.3, 0], [0, 0.4]], 'N': [[1.1, 0.2], [-0.3, 2]]},"
                        + " 'reference': {'min': [-9, -9], 'max': [9, 0.3], 'constant': true}",
                // A deadbeat loop is bounded by its first two inputs.
                "'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'dt': 1, 'u_min': [-1], 'u_max': [1],"
                        + " 'controller': {'K': [[1, 1.5]]}",
                // A swinging loop is bounded by one side of one state.
                "'A': [[0, 1], [-4, -0.2]], 'B': [[0], [1]], 'dt': 1, 'x_max': [1, null]" + GAIN,
                // A bound of 0 takes its scale from the range of its quantity.
                "'A': [[-1]], 'B': [[1]], 'dt': 1, 'x_min': [0], 'x_max': [4], 'u_min': [0], 'u_max': [3],"
                        + " 'controller': {'K': [[0.5]], 'N': [[1.5]]}, 'reference': {'min': [1], 'max': [1.2]}"
            })
    void everyKindOfLoopPassesTheAudit(String keys) {
        Model model = model(keys);
        InvariantSet set = SetAudit.all(model, "0.01");
        if (!model.hasConstantReference() || !model.reference().orElseThrow().isPoint()) {
            Certification certification = Certificates.invariant(model, set.h(), set.b());
            Certification.Written written =
                    assertInstanceOf(Certification.Written.class, certification, certification::toString);
            assertInstanceOf(CheckResult.Proved.class, Checker.check(written.text()));
        }
    }

    @Property(tries = 6, seed = "14", shrinking = ShrinkingMode.OFF)
    void randomLoopsPassTheAudit(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int states) {
        var random = new Random(seed);
        SetAudit.all(
                Stream.generate(() -> randomLoop(random, states))
                        .filter(model -> {
                            Invariance result = Tightener.invariant(model, GAP);
                            return !(result instanceof Invariance.Unstable || result instanceof Invariance.Empty);
                        })
                        .findFirst()
                        .orElseThrow(),
                "0.01");
    }

    static Model randomLoop(Random random, int states) {
        BiFunction<Integer, Integer, double[][]> matrix = (rows, cols) -> Stream.generate(
                        () -> random.doubles(cols, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
        BiFunction<Integer, Double, Box> box = (size, reach) -> Box.of(
                random.doubles(size, -reach, -reach / 4).toArray(),
                random.doubles(size, reach / 4, reach).toArray());
        BiFunction<Integer, Integer, RationalMatrix> gain = matrix.andThen(RationalMatrix::of);
        Model model = Model.of(
                        Plant.of(matrix.apply(states, states), matrix.apply(states, 1)),
                        Constraints.none().withStates(box.apply(states, 2.0)).withInputs(box.apply(1, 3.0)),
                        Rational.of(2))
                .withController(
                        random.nextBoolean()
                                ? Controller.stateFeedback(gain.apply(1, states))
                                        .withReferenceGain(gain.apply(1, 1))
                                : Controller.outputFeedback(
                                                gain.apply(1, 1), gain.apply(1, 1), gain.apply(1, 1), gain.apply(1, 1))
                                        .withMeasures(gain.apply(1, states)))
                .withDelay(Rational.of(Math.max(0, random.nextInt(7) - 2)).scaleB(-1));
        model = random.nextBoolean()
                ? model.withConstantReference(box.apply(1, 9.0))
                : model.withReference(box.apply(1, 0.05));
        return random.nextBoolean() ? model : model.withDisturbance(matrix.apply(states, 1), box.apply(1, 0.05));
    }

    @Test
    void theAuditFailsOnTheSetOfTheSamplesAlone() {
        Model model = model(SPRING + GAIN);
        Invariance.SampledSet sampled = assertInstanceOf(InvariantSet.class, Tightener.invariant(model, GAP))
                .samplesOnly()
                .orElseThrow();
        var audit = new SetAudit(model, sampled.h(), sampled.b());
        audit.assertInvariant();
        assertThrows(AssertionError.class, audit::assertAdmissible);
        assertThrows(AssertionError.class, audit::assertVerified);
    }

    @Test
    void theAuditFailsOnRowsThatAreSafeForOneHoldOnly() {
        Model model = model(SPRING + GAIN);
        InvariantSet set = assertInstanceOf(InvariantSet.class, Tightener.invariant(model, GAP));
        int[] present = IntStream.range(0, set.rows())
                .filter(i -> set.origins().get(i).step().equals(OptionalInt.of(0)))
                .toArray();
        double[][] h = Tightened.nearest(set.h());
        var audit = new SetAudit(
                model,
                RationalMatrix.of(Arrays.stream(present).mapToObj(i -> h[i]).toArray(double[][]::new)),
                Arrays.stream(present).mapToObj(set.b()::get).toList());
        assertThrows(AssertionError.class, audit::assertInvariant);
    }

    /** Each hold is a quarter turn, so the samples allow a square, and all instants the disc within it. */
    @Test
    void theShareOfTheVolumeIsThatOfADiscInItsSquare() {
        InvariantSet set = SetAudit.all(model("""
                'A': [[-0.0001, 1], [-1, -0.0001]], 'B': [[0], [1]], 'dt': 1.5707963267949,
                'x_min': [-1, -1], 'x_max': [1, 1], 'controller': {'K': [[0, 0]]}"""), "0.001");
        assertEquals(Math.PI / 4, set.samplesOnly().orElseThrow().safeShare(), 0.01);
    }

    @Test
    void aStateThatNoConstraintSeesMayGoAnywhere() {
        InvariantSet set = SetAudit.all(model("""
                'A': [[1, 1], [0, 0]], 'B': [[0], [1]], 'dt': 1, 'x_min': [null, -1], 'x_max': [null, 1],
                'controller': {'K': [[0, 0.5]]}"""), "0.01");
        assertTrue(set.contains(1e300, 0.99));
        assertFalse(set.contains(0, 1.001));
    }

    @Test
    void whatHidesAtTheSamplesIsBoundedBetweenThem() {
        InvariantSet set = SetAudit.all(model("""
                'A': [[-0.1, 1], [-1, -0.1]], 'B': [[0], [1]], 'dt': 3.141592653589793238462643,
                'x_min': [-1, null], 'x_max': [1, null], 'controller': {'K': [[0, 0]]}"""), "0.01");
        assertEquals(Optional.empty(), set.samplesOnly());
    }

    @Test
    void aTerminalSetKeepsTheStageRows() {
        Model model = model(SPRING + GAIN + ", 'disturbance': {'B': [[0], [1]], 'min': [-0.05], 'max': [0.05]}");
        Tightened stage = assertInstanceOf(
                Tightened.class,
                Tightener.tighten(
                        model(SPRING + ", 'disturbance': {'B': [[0], [1]], 'min': [-0.05], 'max': [0.05]}"),
                        Rational.parse("0.02")));
        InvariantSet alone = assertInstanceOf(InvariantSet.class, Tightener.invariant(model, GAP));
        InvariantSet terminal = assertInstanceOf(
                InvariantSet.class, Tightener.invariant(model, GAP, stage.hx(), stage.hu(), stage.b()));
        var audit = new SetAudit(model, terminal.h(), terminal.b());
        audit.assertInvariant();
        audit.assertAdmissible();
        audit.assertKeeps(stage);
        assertThrows(AssertionError.class, () -> new SetAudit(model, alone.h(), alone.b()).assertKeeps(stage));
    }

    @Test
    void aSteadyStateBeyondAConstraintLeavesNothing() {
        assertEquals(
                new Invariance.Empty(List.of("y_max[1]")),
                Tightener.invariant(model(PI + "}, 'reference': {'min': [2.1], 'max': [3], 'constant': true}"), GAP));
    }
}
