package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command says of loops, parameters and disturbances. The plant is x' = u, whose answers are exact. */
class LoopCommandTest {
    @TempDir
    Path folder;

    private Path integrator(String keys) {
        return Run.write(folder, "p.json", ("{'A': 0, 'B': 1, 'dt': 1, " + keys + "}").replace('\'', '"'));
    }

    @Test
    void saysWhatIsProvedAndForHowLong() {
        String loop = "'controller': {'K': 0.5}, 'x0_min': -1, 'x0_max': 1, 'x_max': 2";
        Run.of("verify", integrator(loop))
                .assertPrints(0, "the closed loop keeps the constraints at every instant, for all time", "every start");
        Run.of("verify", integrator(loop + ", 'holds': 1500")).assertPrints(0, "for 1,500 holds (1500 s)");
        Run json = Run.of("verify", integrator(loop), "--json");
        assertEquals("forever", json.at("/loop/holds"));
        assertFalse(json.out().contains("unstable"));
    }

    @Test
    void theExampleOvershootsOnlyBetweenItsSamples() {
        Run.of("verify", "../examples/servo.json")
                .assertPrints(1, "only between sampling instants", "angle <= 1.4 1.419", "at 357 ms, in hold 4");
    }

    @Test
    void saysThatTheSignIsWrong() {
        Path problem = integrator("'controller': {'K': -0.5}, 'x0': 1, 'x_max': 3");
        Run.of("verify", problem)
                .assertPrints(
                        1,
                        "is unstable",
                        "about 50 % in each hold",
                        "opposite sign",
                        "u = -K x",
                        "unbounded",
                        "in hold 3");
        Run json = Run.of("verify", problem, "--json");
        assertEquals("Infinity", json.at("/constraints/0/worst/1"));
        assertTrue(json.at("/loop/notes/1").contains("opposite sign"));
        json.assertPrints(1, "\"warnings\": []");
        assertFalse(Run.of("verify", integrator("'controller': {'K': 3}, 'x0': 1, 'x_max': 3"))
                .out()
                .contains("opposite sign"));
    }

    @Test
    void aWitnessHoldsItsSignalsAndItsTrajectoryIsWritten() throws IOException {
        // With r = 1, noise = -0.5 and w = 0.25, x moves half way to 2 in each hold: 1, 1.5, 1.75.
        Path problem = integrator(
                "'controller': {'K': 0.5, 'N': 0.5}, 'reference': {'min': 0, 'max': 1}, 'noise': {'min': -0.5, 'max': 0},"
                        + " 'disturbance': {'B': 1, 'min': 0, 'max': 0.25}, 'x0': 0, 'x_max': 1.7, 'states': '=level'");
        Path csv = folder.resolve("w.csv");
        Run run = Run.of("verify", problem, "--json", "--witness", csv);
        assertEquals(
                List.of("3", "1", "1", "-0.5", "0", "0.25"),
                Stream.of("sample", "reference/0/0", "reference/0/1", "noise/0/1", "disturbance/0/0", "disturbance/0/1")
                        .map(key -> run.at("/constraints/0/witness/" + key))
                        .toList());
        List<String> lines = Files.readAllLines(csv);
        assertEquals(List.of("t,hold,'=level,u1,r1,noise1,w1", "0.0,1,0.0,0.75,1.0,-0.5,0.25"), lines.subList(0, 2));
        String[] last = lines.get(lines.size() - 1).split(",", -1);
        double time = run.number("/constraints/0/witness/time").toDoubleUp();
        assertEquals(2 + time, Double.parseDouble(last[0]), 1e-12);
        assertEquals(1.5 + time / 4, Double.parseDouble(last[2]), 1e-12);
    }

    @Test
    void withoutAControllerTheWitnessHoldsTheInputs() {
        Run run = Run.of("verify", integrator("'holds': 5, 'x0': 0, 'u0_min': -1, 'u0_max': 2, 'x_max': 5"), "--json");
        assertEquals(
                List.of("3", "2", "5"),
                Stream.of("witness/sample", "witness/inputs/0/1", "peak/sample")
                        .map(key -> run.at("/constraints/0/" + key))
                        .toList());
    }

    @Test
    void aRowOfALogGetsItsParametersAndItsDisturbance() {
        Path problem = integrator(
                "'parameters': {'g': '[1, 2]'}, 'C': 'g', 'y_max': 4.9, 'disturbance': {'B': 1, 'min': 0, 'max': 0.5}");
        Run run = Run.withInput("0,0\n1,1\n", "verify", problem, "--samples", "-", "--json");
        String witness = "/constraints/0/witness/";
        assertEquals("2", run.at(witness + "sample"));
        assertEquals(run.at(witness + "parameters/g"), run.at(witness + "C/0/0"));
        Rational state = Rational.ONE.add(
                run.number(witness + "time").mul(Rational.ONE.add(run.number(witness + "disturbance/0/1"))));
        assertTrue(run.number(witness + "parameters/g").mul(state).compareTo(Rational.parse("4.9")) > 0, run.out());
        Run.withInput("0,0\n1,1\n", "verify", problem, "--samples", "-").assertPrints(1, "y1 <= 4.9 fails for g = ");
    }

    @Test
    void aSafeResultWritesNoWitness() {
        Path csv = folder.resolve("w.csv");
        Path problem = integrator("'x0': 0, 'u0': 1, 'x_max': 2");
        Run.of("verify", problem, "--witness", csv, "--json").assertPrints(0, "\"warnings\": []");
        assertFalse(Files.exists(csv));
        Run.write(folder, "w.csv", "older");
        Run.of("verify", problem, "--witness", csv).assertPrints(0, "left as it was");
    }

    @Test
    void refusesWhatDoesNotGoTogether() {
        Run.withInput("0,0", "verify", integrator("'holds': 1, 'x_max': 1"), "--samples", "-")
                .assertRefused("\"holds\" cannot stand beside --samples");
        Run.withInput("0,0", "verify", integrator("'controller': {'K': 1}, 'x_max': 1"), "--samples", "-")
                .assertRefused("\"controller\" cannot");
        Run.of("verify", integrator("'holds': 2, 'x0': 0, 'x_max': 1")).assertRefused("give u0");
        Run.of("verify", integrator("'parameters': {'m': 1}, 'x0': 0, 'u0': 0, 'x_max': 1"), "--strict")
                .assertRefused("no entry uses the parameter m");
        Path large = Run.write(
                folder,
                "large.json",
                "{\"A\": {\"rows\": 2001, \"cols\": 2001, \"entries\": []}, \"dt\": 1, \"holds\": 2,"
                        + " \"H\": {\"rows\": 1, \"cols\": 2001, \"entries\": [[1, 1, 1]]}}");
        Run.of("verify", large).assertRefused("limit of 2,000");
        Run.of("discretize", large).assertRefused("limit of 2,000");
    }
}
