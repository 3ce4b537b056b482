package io.github.intersample.files.problem;

import static io.github.intersample.files.problem.MatBytes.LITTLE;
import static io.github.intersample.files.problem.Problems.assertRefused;
import static io.github.intersample.files.problem.Problems.json;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.files.BadInput;
import io.github.intersample.files.ProblemFile;
import io.github.intersample.files.Warning;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Controller;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters, disturbances and controllers in files. */
class LoopProblemTest {
    private static final String PLANT =
            "'A': [[0, 1], [-4, -0.25]], 'B': [0, 3], 'C': [1, 2], 'dt': 0.5, 'x0': [1, 0], 'y_max': 8";
    private static final String LOOP = """
            {'parameters': {'m': '[0.8, 1.2]', 'c': 0.25}, 'A': [[0, 1], ['-4/m', '-c']], 'B': [0, '3/m'], 'C': [1, 2],
             'dt': 0.5, 'x0': [1, 0], 'y_max': 8, 'holds': 40,
             'controller': {'A': 0.5, 'B': 1, 'C': 2, 'D': 3, 'x0': 1, 'delay': 0.125},
             'disturbance': {'B': [0, '1/m'], 'min': -1, 'max': 2},
             'reference': {'min': 0, 'max': 1, 'constant': true}, 'noise': {'min': -0.5, 'max': 0.5}}""";

    @TempDir
    Path folder;

    private Path with(String keys) throws IOException {
        return json(folder, "{" + PLANT + ", " + keys + "}");
    }

    private static Model model(Path path) {
        return ProblemFile.read(path).model();
    }

    private static RationalMatrix m(String... rows) {
        return RationalMatrix.parse(rows);
    }

    private static Box box(double min, double max) {
        return Box.of(new double[] {min}, new double[] {max});
    }

    @Test
    void readsEveryKey() throws IOException {
        Model model = model(json(folder, LOOP));
        assertEquals(
                Map.of("m", Range.of(Rational.parse("0.8"), Rational.parse("1.2")), "c", Range.of(0.25, 0.25)),
                model.parameters());
        assertEquals(
                new Plant(m("0 1", "-5 -0.25"), m("0 1", "-10/3 -0.25"), m("0", "2.5"), m("0", "3.75")), model.hull());
        assertEquals(
                Controller.outputFeedback(m("0.5"), m("1"), m("2"), m("3")).withX0(List.of(Rational.ONE)),
                model.controller().orElseThrow());
        assertEquals(
                List.of(Rational.parse("1/8"), OptionalLong.of(40), box(-1, 2), box(0, 1), true, box(-0.5, 0.5)),
                List.of(
                        model.delay(),
                        model.holds(),
                        model.disturbance().orElseThrow().bounds(),
                        model.reference().orElseThrow(),
                        model.hasConstantReference(),
                        model.noise().orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"octave-loop", "octave-loop-object"})
    void aMatFileSaysTheSame(String name) throws IOException {
        Model expected =
                model(json(folder, name.endsWith("object") ? LOOP.replace(", 'x0': 1, 'delay': 0.125", "") : LOOP));
        assertEquals(expected, model(Files.write(folder.resolve("p.mat"), Problems.resource(name + ".mat"))));
    }

    @Test
    void aStructThatIsOnlyNamedLikeAGroupHoldsKeys() throws IOException {
        Path path = Files.write(
                folder.resolve("p.mat"),
                LITTLE.file(
                        LITTLE.matrix("A", 1, -1),
                        LITTLE.matrix("dt", 1, 1),
                        LITTLE.holding("parameters", "x_max", LITTLE.matrix("", 1, 2))));
        assertEquals(
                Optional.of(box(Double.NEGATIVE_INFINITY, 2)),
                model(path).constraints().states());
    }

    @Test
    void takesAControllerFromAFile() throws IOException {
        String reference = "'reference': {'min': 0, 'max': 1}, ";
        Files.write(
                folder.resolve("c.mat"),
                LITTLE.file(LITTLE.matrix("A", 1, 9), LITTLE.matrix("K", 1, 2, 1), LITTLE.matrix("N", 1, 6)));
        assertEquals(
                model(with(reference + "'controller': {'K': [2, 1], 'N': 6}")),
                model(with(reference + "'controller': {'model': 'c.mat'}")));
        assertEquals(model(with("'controller': {'K': [2, 1]}")), model(with("'controller': {'model': 'c.mat'}")));

        Files.write(folder.resolve("c.mat"), Problems.resource("octave-ss-pair.mat"));
        var sampled = (Controller.OutputFeedback)
                model(with("'controller': {'model': 'c.mat'}")).controller().orElseThrow();
        assertEquals(List.of(2, m("0.5")), List.of(sampled.a().rows(), sampled.d()));
        assertRefused(
                with("'controller': {'model': 'c.mat', 'variable': 'sys'}"), "the controller is a continuous-time one");
        assertRefused(
                json(folder, "{" + PLANT.replace("0.5", "0.1") + ", 'controller': {'model': 'c.mat'}}"),
                "is 0.5, but dt is 0.1");
        assertRefused(
                json(folder, "{'model': 'c.mat', 'dt': 0.5, 'controller': {'model': 'c.mat', 'variable': 'sys'}}"),
                "is the plant's matrix");
    }

    @Test
    void warnsOfWhatHasNoEffect() throws IOException {
        assertEquals(
                List.of("unused_parameter", "unused_input"),
                ProblemFile.read(with("'parameters': {'k': [1, 2]}, 'u0': 1, 'controller': {'D': 1}"))
                        .warnings()
                        .stream()
                        .map(Warning::code)
                        .toList());
    }

    @Test
    void aProblemOfOneHoldIsNeverMadeByDroppingAKey() throws IOException {
        ProblemFile file = ProblemFile.read(with("'holds': 'forever'"));
        assertEquals(OptionalLong.empty(), file.model().holds());
        assertTrue(assertThrows(BadInput.class, file::problem).getMessage().contains("holds"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'controller': {'K': [1, 2, 3]}                    | controller.K is 1 by 3, but must be 1 by 2
            'controller': {'K': [[1], [2]]}                   | controller.K is 2 by 1, but must be 1 by 2
            'controller': {'K': [1, 'k']}                     | in controller.K[2], "k" is not a number
            'controller': {'K': [1, 2], 'D': 1}               | controller.D stands beside controller.K
            'controller': {'K': [1, 2], 'K': [1, 2]}          | "controller.K" is given twice
            'controller': {'k': [1, 2]}                       | unknown key "k" in controller, which has K, N, A
            'controller': {}                                  | controller needs K, or D alone
            'controller': [1, 2]                              | controller must be an object
            'controller': {'N': 1}                            | controller.N needs controller.K
            'controller': {'A': 1, 'C': 1}                    | controller.B is missing
            'controller': {'A': 1, 'B': [1, 2], 'C': 1}       | controller.B is 1 by 2, but must be 1 by 1
            'controller': {'D': 1, 'x0': [1]}                 | the controller has 0 states
            'controller': {'D': 1, 'measures': [1, 2, 3]}     | controller.measures is a list of 3 entries
            'controller': {'D': 1, 'delay': 0.6}              | controller.delay must be from 0 to dt, which is 0.5
            'controller': {'D': 1, 'delay': null}             | controller.delay is null
            'controller': {'D': 1}, 'D': 1                    | controller.measures is needed
            'controller.K': [1, 2]                            | unknown key
            'K': [1, 2]                                       | it belongs within "controller"
            'noise': {'min': 0, 'max': 1}                     | there is no controller
            'controller': {'K': [1, 2]}, 'noise': {'min': 0, 'max': 1} | noise has 1 entries, but needs 2
            'controller': {'D': 1}, 'reference': {'min': 0}   | reference.max is missing
            'controller': {'D': 1}, 'reference': {'min': 0, 'max': 1, 'constant': 'no'} | must be true or false
            'disturbance': {'B': [0, 1], 'min': 1, 'max': 0}  | leaves no room
            'disturbance': {'B': [0, 1], 'min': [null], 'max': 0} | needs both a minimum and a maximum
            'disturbance': {'B': [0, 1, 2], 'min': 0, 'max': 1} | disturbance.B is a list of 3 entries, but needs a row for each state
            'disturbance': {'B': [0, '1/m'], 'min': 0, 'max': 1} | disturbance.B(2, 1): there is no parameter
            'holds': 0                                        | holds must be a whole number from 1
            'holds': 1.5                                      | holds must be a whole number from 1
            'holds': 'always'                                 | holds must be a whole number from 1
            'holds': 1e30                                     | holds is past the limit
            'parameters': {'m': '[-1, 1]'}, 'D': '1/m'        | D(1, 1): the divisor m can be zero
            'parameters': {'m': [2, 1]}                       | parameters.m has its lower end above
            'parameters': {'m': [1, 2, 3]}                    | a parameter is a number or an interval
            'parameters': {'m': 1, 'm': 2}                    | parameters.m is given twice
            'parameters': {'m': null}                         | parameters.m is null
            """)
    void refusesWithTheKey(String keys, String cause) throws IOException {
        assertRefused(with(keys), cause);
    }
}
