package io.github.intersample.cli;

import static io.github.intersample.cli.InvariantTest.GAIN;
import static io.github.intersample.cli.InvariantTest.SPRING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvariantCommandTest {
    @TempDir
    Path folder;

    private Path problem(String keys) {
        return Run.write(folder, "problem.json", InvariantTest.json(keys));
    }

    private void assertNone(String keys, String reason) {
        Path output = folder.resolve("none.json");
        Run run = Run.of("invariant", problem(keys), "-o", output);
        assertEquals(3, run.code(), run.toString());
        assertTrue(run.err().contains(reason), run.err());
        assertFalse(Files.exists(output));
    }

    @Test
    void theResultNamesColumnsAndOrigins() {
        Path problem = problem("""
                'A': [[-1]], 'B': [[1]], 'C': [[1]], 'dt': 0.5, 'states': ['level'], 'inputs': ['valve'], 'x0': [0],
                'y_min': [-1], 'y_max': [2], 'u_min': [-4], 'u_max': [4],
                'controller': {'A': [[1]], 'B': [[0.5]], 'C': [[0.8]], 'D': [[0.6]], 'delay': 0.1},
                'reference': {'min': [0], 'max': [5], 'constant': true}""");
        Run.of("invariant", problem)
                .assertPrints(
                        0,
                        "INVARIANT",
                        "s = (level, q1, previous_valve, r1)",
                        "y_max[1], step 1",
                        "y_max[1], steady state",
                        "reference.min[1] 0 0 0 -1 0",
                        "% of the volume",
                        "Not every start");
        Run json = Run.of("invariant", problem, "--json");
        assertEquals("previous_valve", json.at("/columns/2"));
        assertEquals("0", json.at("/steps/0"));
        assertEquals("false", json.at("/contains_start"));
        assertTrue(json.number("/samples_only/safe_share").compareTo(Rational.ONE) <= 0);
        Run.of("invariant", problem(SPRING + GAIN + ", 'x0_min': [-0.1, -0.1], 'x0_max': [0.1, 0.1]"))
                .assertPrints(0, "Every start");
    }

    @Test
    void everyFormatHoldsTheRowsOfTheCertificate() {
        Path problem = problem(SPRING + GAIN);
        Path certificate = folder.resolve("certificate.json");
        for (String name : List.of("set.json", "set.csv", "set.mat")) {
            Run.of("invariant", problem, "-o", folder.resolve(name), "--certificate", certificate)
                    .assertPrints(0, "INVARIANT");
            Run.of("check", certificate, "--problem", problem, "--claim", "invariant", "--rows", folder.resolve(name))
                    .assertPrints(0);
        }
    }

    @Test
    void stageRowsComeFromAFileOfTighten() {
        Path stage = folder.resolve("stage.csv");
        Run.of("tighten", "../examples/cart.json", "-o", stage).assertPrints(0);
        Run.of("invariant", "../examples/cart-loop.json", "--stage", stage).assertPrints(0, "30 rows", "stage rows");
        Run.of("invariant", "../examples/cart-loop.json", "--stage", stage, "-o", stage)
                .assertRefused("this is an input");
        Run.of("invariant", problem(SPRING + ", 'controller': {'K': [[0, 0]], 'delay': 0.1}"), "--stage", stage)
                .assertRefused("controller.delay");
        Run.of("invariant", problem(SPRING + GAIN), "--stage", Run.write(folder, "short.csv", "x,b\n1,2\n"))
                .assertRefused("2 states and 1 inputs");
    }

    @Test
    void theReportDrawsBothSetsAndKeepsNamesAsText() throws IOException {
        Path report = folder.resolve("set.html");
        Run.of("invariant", problem(SPRING + GAIN + ", 'states': ['<b>x', 'v']"), "--report", report)
                .assertPrints(0);
        String page = Files.readString(report);
        assertTrue(page.contains("<path class=\"allowed\"") && page.contains("<path class=\"invariant\""));
        assertTrue(page.contains("&lt;b&gt;x and v") && !page.contains("<b>") && !page.contains("NaN"));
    }

    @Test
    void exitCodeThreeSaysWhyThereIsNoSet() {
        String cart = "'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'dt': 1, ";
        String bounded = cart + "'x_min': [-9, -5], 'x_max': [9, 5], ";
        assertNone(bounded + "'controller': {'K': [[-0.5, -1]]}", "stable with the opposite sign");
        assertNone(bounded + "'controller': {'K': [[0, 1]]}", "not asymptotically stable");
        assertNone(
                bounded + "'controller': {'K': [[0.5, 1]]}, 'disturbance': {'B': [[0], [1]], 'min': [0], 'max': [4.6]}",
                "signals alone or the loop's steady state break x_max[1]");
        assertNone(cart + "'x_max': [9, null], 'controller': {'K': [[0.1, 0.7]]}", "nothing bounds x1 from below");
    }

    @Test
    void whatCannotBeHonouredIsRefusedByName() {
        Run.of("invariant", problem(SPRING)).assertRefused("controller is missing");
        Run.of("invariant", problem(SPRING + GAIN + ", 'holds': 5")).assertRefused("honour holds");
        Run.of("invariant", problem(SPRING.replace("-4", "'-k'") + GAIN + ", 'parameters': {'k': '[3, 4]'}"))
                .assertRefused("honour parameters");
        Run.of("invariant", problem(SPRING.replace("-4", "'-k'") + GAIN + ", 'parameters': {'k': 4}"))
                .assertPrints(0);
        Run.of("invariant", problem(SPRING + GAIN), "--gap", "1").assertRefused("--gap");
        Run.of("tighten", problem(SPRING + GAIN)).assertRefused("honour controller");
        Run.of("tighten", problem(SPRING + ", 'holds': 2")).assertRefused("honour holds");
    }
}
