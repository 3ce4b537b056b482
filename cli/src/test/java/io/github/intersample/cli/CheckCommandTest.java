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

    @Test
    void refusesWhatIsNoCertificate() {
        Run.of("check", proof).assertRefused("there is no such file");
        Run.of("check", write(folder, "proof.json", "{\"format\": ")).assertRefused("proof.json");
    }
}
