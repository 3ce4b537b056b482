package io.github.intersample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.intersample.files.ProblemFile;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.tighten.Tightener;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TightenCommandTest {
    /** An integrator, for which the rows at the two ends of the hold are all that is needed. */
    private static final String TANK = """
            {"A": [[0]], "B": [[2]], "dt": 1, "states": ["=level, m"], "inputs": ["flow"],
             "x_max": [10], "u_min": [-1], "u_max": [0.1]REST}""";

    private static final String RANGE = ", \"x0_min\": [-5], \"x0_max\": [null]";

    @TempDir
    Path folder;

    private Path tank(String rest) {
        return Run.write(folder, "tank.json", TANK.replace("REST", rest));
    }

    @Test
    void printsTheRowsAndWhatEachConstraintLoses() {
        Run.of("tighten", tank(RANGE))
                .assertPrints(
                        0,
                        "TIGHTENED 5 rows",
                        "gap of 0.001",
                        "x_max[1] 2 0.01",
                        "operating range 1",
                        "x_max[1] 1 2 9.99005",
                        "u_max[1] 0 1 0.09999999999999999");
    }

    @Test
    void jsonIsTheSameOnStandardOutputAndInAFile() throws IOException {
        Path file = folder.resolve("rows.JSON");
        Run run = Run.of("tighten", tank(RANGE), "--gap", "0.01", "--json", "-o", file);
        assertEquals(
                List.of("1", "2", "9.9005", "x_max[1]", "0.01", "0.1"),
                Stream.of("/Hx/1/0", "/Hu/1/0", "/b/1", "/origins/1", "/gap", "/margins/x_max[1]")
                        .map(run::at)
                        .toList());
        assertEquals(run.out(), Files.readString(file));
        assertEquals("", run.err());
    }

    @Test
    void csvHoldsNumbersUnderNamesThatStayText() throws IOException {
        Path file = folder.resolve("rows.csv");
        Run.of("tighten", tank(RANGE), "-o", file).assertPrints(0, "5 rows");
        assertEquals(
                List.of(
                        "\"'=level, m\",flow,b",
                        "1,0,9.99005",
                        "1,2,9.99005",
                        "0,-1,1",
                        "0,1,0.09999999999999999",
                        "-1,0,5"),
                Files.readAllLines(file));
    }

    @Test
    void aMatFileHoldsTheNearestDoublesByColumn() throws IOException {
        Path problem = Path.of("../examples/converter.json");
        Path file = folder.resolve("rows.mat");
        Run.of("tighten", problem, "-o", file).assertPrints(0, "TIGHTENED");
        var rows = (Tightened) Tightener.tighten(ProblemFile.read(problem).problem(), Rational.parse("1e-3"));

        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        double[][] b = Arrays.stream(Tightened.nearest(rows.b()))
                .mapToObj(x -> new double[] {x})
                .toArray(double[][]::new);
        int start = 128;
        for (double[][] matrix :
                List.of(Tightened.nearest(rows.hx()), Tightened.nearest(rows.hu()), b, new double[][] {{1e-3}})) {
            assertEquals(
                    List.of(matrix.length, matrix[0].length),
                    List.of(bytes.getInt(start + 32), bytes.getInt(start + 36)));
            for (int k = 0; k < matrix.length * matrix[0].length; k++) {
                assertEquals(matrix[k % matrix.length][k / matrix.length], bytes.getDouble(start + 64 + 8 * k));
            }
            start += 8 + bytes.getInt(start + 4);
        }
        assertEquals(bytes.limit(), start);
    }

    @Test
    void checkConfirmsTheCertificateAndNoLooserRows() throws IOException {
        Path certificate = folder.resolve("certificate.json");
        Run.of("tighten", tank(RANGE), "--certificate", certificate).assertPrints(0, "5 rows");
        Run.of("check", certificate, "--problem", tank(RANGE)).assertPrints(0, "5 rows");

        Files.writeString(certificate, Files.readString(certificate).replace("0.09999999999999999", "0.1"));
        assertEquals(1, Run.of("check", certificate).code());
    }

    @Test
    void aSampleIsIgnoredWithAWarningEvenIfThatLeavesAStateUnbounded() {
        Run run = Run.of("tighten", tank(", \"x0\": [1], \"u0\": [0]"));
        assertEquals(2, run.code());
        assertTrue(run.err().contains("x0 is one sample"), run.err());
    }

    @Test
    void aPointBesideABoxIsKeptWithAWarning() {
        Run run = Run.of("tighten", tank(RANGE + ", \"u0\": [0]"));
        run.assertPrints(0, "operating range 3");
        assertTrue(run.err().contains("u0 is a single point of the operating range"), run.err());
    }

    @Test
    void faultsAreNamed() {
        Run.of("tighten", tank(""))
                .assertRefused(
                        "=level, m can move a constrained quantity, but nothing bounds it from below; give it an operating range with x0_min[1]");
        Run.of("tighten", tank(RANGE), "--gap", "1").assertRefused("--gap must be above 0 and below 1");
        Run.of("tighten", tank(RANGE), "-o", folder.resolve("rows.txt"))
                .assertRefused("must end in .json, .csv or .mat");
        Run.of("tighten", tank(RANGE), "-o", tank(RANGE)).assertRefused("this is an input");
        Run.of("tighten", Run.write(folder, "free.json", "{\"A\": [[0]], \"dt\": 1}"))
                .assertRefused("no constraint");
    }

    @Test
    void anEmptyResultWritesNoFile() {
        Path file = folder.resolve("rows.csv");
        Run run = Run.of("tighten", tank(RANGE.replace("-5", "9.999")), "-o", file);
        assertEquals(3, run.code());
        assertTrue(run.err().contains("try a smaller --gap"), run.err());
        assertFalse(Files.exists(file));
    }

    @Test
    void theManualHasTheRowCountsOfTheReferenceProblems() throws IOException {
        Path problems = Path.of("../../shared/tighten");
        assumeTrue(
                Files.exists(problems) || Boolean.getBoolean("intersample.requireShared"), problems + " is not there");
        String manual = Files.readString(Path.of("../docs/tightening.md"));
        for (String name : List.of("example1", "example2", "example3", "afti16", "dc_servo")) {
            String counts = Stream.of("1e-2", "1e-3")
                    .map(gap -> Run.of("tighten", problems.resolve(name + ".json"), "--gap", gap, "--json")
                            .at("/rows"))
                    .collect(Collectors.joining(" | ", "| ", " |"));
            assertTrue(manual.lines().anyMatch(line -> line.contains(name) && line.endsWith(counts)), name + counts);
        }
    }
}
