package io.github.intersample.cli;

import static io.github.intersample.cli.Run.throwBelow;
import static io.github.intersample.cli.Run.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String LOG = "u1;speed;height\n-2;+1,;0\n0;-,5;1e-1\n;0;0,1\n";

    @TempDir
    Path folder;

    private Path proof;

    @BeforeEach
    void nameTheCertificate() {
        proof = folder.resolve("proof.json");
    }

    @ParameterizedTest
    @CsvSource({"0.3,0,safe", "0.2,1,violated"})
    void confirmsEitherVerdict(String bound, int code, String claim) {
        Path problem = throwBelow(folder, bound);
        assertEquals(code, Run.of("verify", problem, "--certificate", proof).code());
        Run.of("check", proof).assertPrints(0, "CONFIRMED ");
        assertEquals(
                claim, Run.of("check", proof, "--problem", problem, "--json").at("/claim"));
        Run.of("check", proof, "--problem", throwBelow(folder, "0.26")).assertPrints(1, "REJECTED", "another problem");
    }

    @ParameterizedTest
    @CsvSource({"0.3,0", "0.2,1"})
    void aStreamedLogsCertificateNeedsOnlyTheLog(String bound, int code) {
        Path problem = throwBelow(folder, bound);
        assertEquals(
                code,
                Run.withInput(LOG, "verify", problem, "--samples", "-", "--certificate", proof)
                        .code());
        Run.of("check", proof, "--samples", write(folder, "log.csv", LOG)).assertPrints(0, "CONFIRMED");
        Run.withInput(LOG, "check", proof, "--samples", "-", "--problem", problem)
                .assertPrints(0, "CONFIRMED");
        Run.withInput(LOG.replace("1e-1", "0"), "check", proof, "--samples", "-")
                .assertPrints(1, "another log");
        Run.withInput(LOG.replace("1e-1", "x"), "check", proof, "--samples", "-")
                .assertRefused("line 3, column 3");
        Run.of("check", proof).assertRefused("about a log");
    }

    @Test
    void readsTheSizeOfASparsePlant() {
        String zeros = IntStream.range(0, 30).mapToObj(i -> "0").collect(Collectors.joining(","));
        Path problem = write(
                folder,
                "p.json",
                "{\"A\": {\"rows\": 30, \"cols\": 30, \"entries\": [[1, 1, -1]]}, \"dt\": 1, \"H\": [[1"
                        + zeros.substring(1) + "]]}");
        Run.withInput(zeros, "verify", problem, "--samples", "-", "--certificate", proof)
                .assertPrints(0);
        Run.withInput(zeros, "check", proof, "--samples", "-").assertPrints(0, "CONFIRMED");
    }

    @Test
    void readsNamesAsAProblemFileDoes() throws IOException {
        Path problem = write(folder, "p.json", "{\"A\": -1, \"B\": 1, \"dt\": 1, \"x_max\": 2, \"states\": \"level\"}");
        String log = "u1,level\n0,1\n";
        Run.withInput(log, "verify", problem, "--samples", "-", "--certificate", proof)
                .assertPrints(0);
        Files.writeString(
                proof,
                Files.readString(proof).replace("[\"level\"]", "\"level\"").replace("\"u1\"", "\"\""));
        Run.withInput(log, "check", proof, "--samples", "-").assertPrints(0, "CONFIRMED");
    }

    @Test
    void rejectsAFalseClaim() throws IOException {
        Run.of("verify", throwBelow(folder, "0.3"), "--certificate", proof).assertPrints(0);
        Files.writeString(proof, Files.readString(proof).replace("\"0.3\"", "\"0.24\""));
        Run run = Run.of("check", proof, "--json");
        assertEquals(1, run.code());
        assertEquals("false", run.at("/proved"));
    }

    @Test
    void anUndecidedRunWritesNoneAndSaysSo() throws IOException {
        Files.writeString(proof, "old");
        Run run = Run.of("verify", write(folder, "p.json", Run.SINE), "--max-digits", 16, "--certificate", proof);
        assertEquals(3, run.code());
        assertTrue(run.err().contains("no certificate is written, and the file is left as it was"), run.err());
        assertEquals("old", Files.readString(proof));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWideToleranceIsShownByItsValueAndCanBeRefused(boolean formatOne) throws IOException {
        Path problem = write(folder, "p.json", "{\"A\": [[0]], \"dt\": 1, \"x0\": [5], \"x_max\": [1]}");
        Run.of("verify", problem, "--tolerance", 1000, "--certificate", proof).assertPrints(0);
        String text = formatOne ? """
                {"format": 1, "claim": "safe", "tolerance": "1000", "problem": {"A": [[0]], "dt": 1, "x0": [5], "x_max": [1]},
                 "proof": {"arguments": [{"rule": "polynomial", "constraints": ["x_max[1]"], "degree": 0}]}}
                """ : Files.readString(proof);
        Files.writeString(proof, text.replace("\"1000\"", "\"0.000000000001/0.000000000000001\""));
        Run.of("check", proof).assertPrints(0, "by the tolerance 1000.");
        Run run = Run.of("check", proof, "--problem", problem, "--json");
        assertEquals("1000", run.at("/tolerance"));
        assertEquals("tolerance", run.at("/warnings/0/code"));
        Run.of("check", proof, "--problem", problem, "--strict").assertRefused("widens every bound");
        Run.of("check", proof, "--tolerance", 999).assertPrints(1, "tolerance is 1000, which is above 999");
        assertEquals(
                "",
                Run.of("check", proof, "--problem", problem, "--tolerance", 1000)
                        .err());
    }

    @Test
    void confirmsTheKindOfClaim() {
        Run.of("verify", throwBelow(folder, "0.2"), "--certificate", proof).assertPrints(1);
        Run.of("check", proof, "--claim", "violated").assertPrints(0, "CONFIRMED");
        Run.of("check", proof, "--claim", "safe").assertPrints(1, "claim is violated, not safe");
        Run.of("check", proof, "--claim", "sound").assertRefused("--claim must be");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows.json", "rows.csv", "rows.mat"})
    void tiesASetToTheRowsOfAFile(String name) {
        String cart =
                "{\"A\": [[0, 1], [0, 0]], \"B\": [[0], [1]], \"dt\": 0.3, \"x_min\": [-1, -1], \"x_max\": [1.1, 1], \"u_min\": [-1], \"u_max\": [1]}";
        Path rows = folder.resolve(name);
        Run.of("tighten", write(folder, "p.json", cart), "--gap", "0.05", "-o", rows, "--certificate", proof)
                .assertPrints(0);
        Run.of("check", proof, "--rows", rows, "--claim", "polytope").assertPrints(0, "CONFIRMED");
        Run.of("tighten", write(folder, "p.json", cart.replace("1.1", "1.1001")), "--gap", "0.05", "-o", rows)
                .assertPrints(0);
        Run.of("check", proof, "--rows", rows).assertPrints(1, "is not that of the file");
        Run.of("verify", throwBelow(folder, "0.3"), "--certificate", proof).assertPrints(0);
        Run.of("check", proof, "--rows", rows).assertPrints(1, "has 0 rows");
        Run.of("check", proof, "--rows", write(folder, name, "a,b\n1,x\n")).assertRefused(name);
    }

    @Test
    void showsWhichColumnsTheCertificatesNamesChose() throws IOException {
        Path problem = throwBelow(folder, "0.3");
        Run.withInput(LOG, "verify", problem, "--samples", "-", "--certificate", proof)
                .assertPrints(0);
        Run.withInput(LOG, "check", proof, "--samples", "-")
                .assertPrints(0, "x1 is column 3 (height), x2 is column 2 (speed)", "own names chose");
        Files.writeString(proof, Files.readString(proof).replace("\"height\", \"speed\"", "\"speed\", \"height\""));
        assertEquals(
                "x1 is column 2 (speed)",
                Run.withInput(LOG, "check", proof, "--samples", "-", "--json").at("/columns/0"));
    }

    @Test
    void warnsOfALogsTimesAsVerifyDoes() {
        String log = "time,height,speed,u1\n0,0,0,0\n7,0,0,0\n14,0,0,0\n";
        Run verified = Run.withInput(
                log, "verify", throwBelow(folder, "0.3"), "--samples", "-", "--certificate", proof, "--json");
        Run checked = Run.withInput(log, "check", proof, "--samples", "-", "--json");
        assertTrue(verified.at("/warnings/0/message").contains("7"), verified.out());
        assertEquals(verified.at("/warnings/0/message"), checked.at("/warnings/0/message"));
    }

    @ParameterizedTest
    @CsvSource({"0.5,0", "0.1,1"})
    void certifiesALoopWithParameters(String bound, int code) {
        Path problem = write(folder, "p.json", """
                {"parameters": {"m": "[0.9, 1.1]"}, "A": [["-1/m"]], "B": [["1/m"]], "dt": 0.2, "x0": [0], "x_max": [%s],
                 "controller": {"K": [[1]], "delay": 0.05}, "disturbance": {"B": [[1]], "min": [-0.3], "max": [0.3]}}
                """.formatted(bound));
        assertEquals(code, Run.of("verify", problem, "--certificate", proof).code());
        Run.of("check", proof, "--problem", problem).assertPrints(0, code == 0 ? "forever" : "of hold");
    }

    @Test
    void certifiesALastStateThatAParameterMakesFail() {
        Path problem = write(folder, "p.json", """
                {"parameters": {"c": "[1, 2]"}, "A": [[-1]], "B": [[1]], "C": [["c"]], "dt": 1, "y_max": [3]}
                """);
        String log = "x1,u1\n0,0\n2,\n";
        Run.withInput(log, "verify", problem, "--samples", "-", "--certificate", proof)
                .assertPrints(1);
        Run.withInput(log, "check", proof, "--samples", "-").assertPrints(0, "sample 2");
    }

    @Test
    void refusesWhatIsNoCertificate() {
        Run.of("check", proof).assertRefused("there is no such file");
        Run.of("check", write(folder, "proof.json", "{\"format\": ")).assertRefused("proof.json");
    }
}
