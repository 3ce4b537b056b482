package io.github.intersample.cli;

import static io.github.intersample.cli.Run.throwBelow;
import static io.github.intersample.cli.Run.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
    private static final Rational PEAK = Rational.parse("0.25");

    @TempDir
    Path folder;

    @Test
    void warnsOfAWorstValueThatMissesEps() {
        Path problem = write(folder, "growth.json", "{\"A\": [[1]], \"dt\": 1, \"x0\": [1], \"x_max\": [3]}");
        Run fine = Run.of("verify", problem, "--eps", "1e-30");
        Run capped = Run.of("verify", problem, "--eps", "1e-30", "--max-digits", 16);
        assertEquals("", fine.err());
        assertEquals(0, capped.code());
        assertTrue(capped.err().contains("x_max[1] is proved, but"), capped.err());
    }

    @Test
    void aLoggedNumberBeyondBinary64KeepsItsSize() {
        Path problem = write(
                folder, "p.json", "{\"A\": [[-1]], \"dt\": 1, \"H\": [[1e-200], [-1e-200]], \"b\": [1e150, 1e150]}");
        Run run = Run.of("verify", problem, "--samples", write(folder, "log.csv", "1e400\n-1e400\n1e340\n"), "--json");
        assertEquals("2", run.at("/samples/violated"));
        assertEquals("1", run.at("/samples/safe"));
    }

    @Test
    void saysWhichSignalByHowMuchAndWhen() {
        Run.of("verify", throwBelow(folder, "0.2"))
                .assertPrints(
                        1,
                        "VIOLATED the sample leaves the constraints, only between sampling instants",
                        "height <= 0.2 0.25 25 % 500 ms into the hold");
    }

    @Test
    void givesAWitnessThatViolatesAsPrinted() {
        Run run = Run.of("verify", throwBelow(folder, "0.24999999999999999999"), "--json");
        assertEquals(1, run.code());
        assertEquals("violated", run.at("/verdict"));
        assertEquals("x_max[1]", run.at("/constraints/0/name"));
        assertEquals("-2", run.at("/constraints/0/witness/u0/0"));
        Rational bound = run.number("/constraints/0/bound");
        Rational t = run.number("/constraints/0/witness/time");
        assertTrue(t.sub(t.mul(t)).compareTo(bound) > 0);
        assertTrue(run.number("/constraints/0/worst/0").compareTo(bound) > 0);
        assertTrue(run.number("/constraints/0/worst/0").compareTo(PEAK) <= 0);
        assertTrue(run.number("/constraints/0/worst/1").compareTo(PEAK) >= 0);
    }

    @Test
    void saysHowATieWasDecided() {
        Path problem = throwBelow(folder, "0.25");
        Run.of("verify", problem).assertPrints(0, "SAFE", "at the bound proved in exact arithmetic");
        assertEquals("exact", Run.of("verify", problem, "--json").at("/constraints/0/method"));
    }

    @Test
    void saysThatATolerancePlayedAPart() {
        Path problem = throwBelow(folder, "0.249");
        Run.of("verify", problem, "--tolerance", "0.002")
                .assertPrints(0, "widened by the tolerance of 0.002", "within the tolerance");
        assertEquals(
                "0.002", Run.of("verify", problem, "--tolerance=2e-3", "--json").at("/tolerance"));
    }

    @Test
    void saysWhatToTryWhenUndecided() {
        Path problem = write(folder, "sine.json", Run.SINE);
        Run.of("verify", problem, "--max-digits", 20).assertPrints(3, "UNDECIDED", " to 1 + ", "20 digits", "Try ");
        assertEquals(
                "digits_exhausted",
                Run.of("verify", problem, "--max-digits", 20, "--json").at("/constraints/0/undecided/code"));
    }

    @Test
    void anUncertainPlantsWitnessHoldsItsMatrices() {
        String text = Run.THROW.replace("BOUND", "0.3").replace("[[0], [1]]", "[[0], [\"[0.5, 1]\"]]");
        Run run = Run.of("verify", write(folder, "p.json", text), "--json");
        assertEquals("1", run.at("/constraints/0/witness/A/0/1"));
        Rational t = run.number("/constraints/0/witness/time");
        Rational height =
                t.sub(run.number("/constraints/0/witness/B/1/0").mul(t).mul(t));
        assertTrue(height.compareTo(Rational.parse("0.3")) > 0);
    }

    @Test
    void verifiesALogFromStandardInputDownToItsLastState() throws IOException {
        Path verdicts = folder.resolve("verdicts.csv");
        String log = "speed,height,u1\n0,0,0\n1,0,-2\n0,0.21\n";
        Run.withInput(log, "verify", throwBelow(folder, "0.2"), "--samples", "-", "--verdicts", verdicts)
                .assertPrints(1, "2 of 3 samples leave the constraints, 1 of them only between", "sample 2, 500 ms");
        assertEquals("sample,verdict\n1,safe\n2,violated\n3,violated\n", Files.readString(verdicts));
    }

    @Test
    void claimsNoHoldForAFinalState() {
        Path problem = throwBelow(folder, "0.2");
        Run.withInput("0,0,0\n0.1,9\n", "verify", problem, "--samples", "-")
                .assertPrints(0, "Sample 2 has no input, so its state is checked at that instant only.");
        Run.withInput("0,0,0\n0.3,9\n", "verify", problem, "--samples", "-")
                .assertPrints(1, "sample 2, the final state");
    }

    @Test
    void saysOnlyBetweenInstantsOnlyWhereItKnows() {
        String text = Run.THROW.replace("BOUND", "0.2").replace("[[0], [1]]", "[[0], [\"[0.99, 1]\"]]");
        Run.withInput("0.3,0,0\n0,1,-2\n", "verify", write(folder, "p.json", text), "--samples", "-")
                .assertPrints(1, "2 of 2 samples leave the constraints, at least 1 of them visibly");
    }

    @Test
    void aForgottenBShowsInTheOutputAndInTheReport() throws IOException {
        Path page = folder.resolve("page.html");
        Path problem = write(folder, "p.json", "{\"A\": [[-1]], \"dt\": 1, \"x_max\": [1]}");
        Run run = Run.withInput("x,u\n0,5\n", "verify", problem, "--samples", "-", "--report", page);
        assertTrue(run.err().contains("the column u is ignored"), run.err());
        assertTrue(Files.readString(page).contains("the column u is ignored"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1,x2,u1,note/0,0,0,\"/9,0,0,\"/", "note;x1;x2;u1/\";9,5;0;0/\";0;0;0/"})
    void dittoMarksCannotHideARow(String lines) {
        Run.withInput(lines.replace('/', '\n'), "verify", throwBelow(folder, "1"), "--samples", "-")
                .assertRefused("would hide a row");
    }

    @Test
    void explainsALogAsTheProblemAndAnIndentedComment() {
        Run.of("verify", write(folder, "log.csv", "t,x1\n")).assertRefused("token 't'" + System.lineSeparator());
        Run.withInput("0,0,0\n  # end\n", "verify", throwBelow(folder, "1"), "--samples", "-")
                .assertRefused("must be the first character");
    }

    @Test
    void aLogsDecimalsAreExact() {
        Path problem = throwBelow(folder, "0.1");
        assertEquals(
                0, Run.withInput("0.1,0,0", "verify", problem, "--samples", "-").code());
        Run run = Run.withInput("0.10000000000000000001,0,0", "verify", problem, "--samples", "-");
        run.assertPrints(1, "0.1 + 1e-20", "--tolerance");
        assertFalse(Run.withInput("0.2,0,0", "verify", problem, "--samples", "-")
                .out()
                .contains("--tolerance"));
        assertFalse(run.out().contains("only between"), run.out());
    }

    @Test
    void warnsOnStandardErrorToo() {
        Run run = Run.withInput(
                "t,x1,x2,u1\n0,0,0,0\n2,0,0,0", "verify", throwBelow(folder, "1"), "--samples", "-", "--json");
        assertEquals("safe", run.at("/verdict"));
        assertTrue(run.err().startsWith("intersample: warning: standard input: the time advances"), run.err());
    }

    @Test
    void theOutputIsTheSameOnAnyNumberOfThreads() throws IOException {
        var random = new Random(1);
        var log = new StringBuilder();
        for (int i = 0; i < 30_000; i++) {
            log.append("0,").append(random.nextDouble()).append(",-2\n");
        }
        Path problem = throwBelow(folder, "0.2");
        Path one = folder.resolve("one.csv");
        Path many = folder.resolve("many.csv");
        Run first = Run.withInput(
                log.toString(), "verify", problem, "--samples", "-", "--json", "--threads", 1, "--verdicts", one);
        Run second = Run.withInput(
                log.toString(), "verify", problem, "--samples", "-", "--json", "--threads", 5, "--verdicts", many);
        assertEquals(1, first.code());
        assertEquals(first, second);
        assertEquals(30_001, Files.readAllLines(one).size());
        assertEquals(-1, Files.mismatch(one, many));
    }

    @Test
    void namesCannotSteerTheTerminal() {
        String text = Run.THROW.replace("BOUND", "1").replace("height", "a\\u001b[2J\\nSAFE");
        Run run = Run.of("verify", write(folder, "p.json", text));
        assertTrue((run.out() + run.err()).contains("\\u001b"), run.toString());
        assertFalse((run.out() + run.err()).contains("\u001b"), run.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "x0": [1], "u0": [1]                                        | there is no constraint
            "x_max": [null], "x0": [1], "u0": [1]                       | there is no constraint
            "x_max": [1]                                                | there is no sample; give x0
            "x_max": [1], "x0": [1]                                     | there is no sample; give u0
            "x_max": [1], "x0_min": [0], "x0_max": [null], "u0": [1]    | x0_max[1] has no value
            """)
    void refusesAProblemThatAsksNothing(String members, String cause) {
        Path problem = write(folder, "p.json", "{\"A\": [[0]], \"B\": [[1]], \"dt\": 1, " + members + "}");
        Run.of("verify", problem).assertRefused("p.json: " + cause);
    }

    @Test
    void aWarningIsPartOfTheResult() {
        Path problem = Run.throwBelow(folder, "9");
        String log = "c,x1,x2,u1\n0,0,0,0\n3,0,0,0\n";
        assertEquals(
                "time_gap",
                Run.withInput(log, "verify", problem, "--samples", "-", "--time", "c", "--json")
                        .at("/warnings/0/code"));
        Run.withInput(log, "verify", problem, "--samples", "-", "--time", "c")
                .assertPrints(0, "SAFE", "Warning: standard input: the time");
        Path verdicts = folder.resolve("verdicts.csv");
        Run.withInput(log, "verify", problem, "--samples", "-", "--time", "c", "--strict", "--verdicts", verdicts)
                .assertRefused("more than dt");
        assertFalse(Files.exists(verdicts));
        Run.of("verify", problem, "--time", "c").assertRefused("there is no --samples");
        for (String command : List.of("verify", "discretize")) {
            Run.of(command, problem, "--json", "--strict").assertPrints(0, "\"warnings\": []");
        }
    }

    @Test
    void aMisspeltOptionIsNoFileName() {
        Path problem = Run.throwBelow(folder, "9");
        Run.of("verify", problem, "--report", "--jsn").assertRefused("--report needs a value");
        Run.of("verify", problem, "--verdicts", "-json").assertRefused("--verdicts needs a value");
        Run.of("tighten", problem, "-o", "--x.json").assertRefused("--output needs a value");
    }
}
