package io.github.intersample.proofs.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.proofs.check.format1.V1Log;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A certificate is about one problem, and about every row of one log. */
class SubjectTest {
    private static final String PROBLEM =
            "{'A': [[0]], 'B': [['[0, 1]']], 'dt': 1, 'x0': [0], 'u0': [1], 'u_min': [1], 'H': [[1]], 'b': [3]}";
    private static final String SAFE = "'claim': 'safe', 'proof': {'arguments': [{'rule': 'polynomial', 'degree': 1,"
            + " 'constraints': ['H[1]', 'u_min[1]']}]}";

    private static String certificate(String members) {
        return ("{'format': 1, 'tolerance': 0, 'problem': " + PROBLEM + ", " + members + "}").replace('\'', '"');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'dt': 1      | 'dt': 1.0             | 'dt': 2
            [0, 1]       | [0, 2/2]              | [0, 2]
            [0, 1]       | [-0, 1]               | [1, 1]
            'x0': [0]    | 'x0': [0.0]           | 'x0': [1]
            'H': [[1]]   | 'H': [[1.0]]          | 'H': [[2]]
            'b': [3]     | 'b': [3.0]            | 'b': [2]
            'b': [3]     | 'b': [3], 'name': 'x' | 'b': [3], 'x_min': [0]
            'u_min': [1] | 'u_min': [1.0]        | 'u_min': [null]
            """)
    void problemsAreComparedByValue(String old, String same, String other) {
        for (String text : List.of(same, other)) {
            Optional<String> problem = Optional.of(PROBLEM.replace(old, text).replace('\'', '"'));
            CheckResult result = Checker.check(certificate(SAFE), problem, Optional.empty());
            assertEquals(text.equals(same), result instanceof CheckResult.Proved, text);
        }
    }

    @Test
    void aSparseMatrixIsItsDenseForm() {
        String problem = "{'A': #, 'dt': 1, 'x0': [0, 0], 'x_max': [1, null]}";
        String sparse = problem.replace("#", "{'rows': 2, 'cols': 2, 'entries': [[2, 1, 3]]}");
        String certificate = ("{'format': 1, 'tolerance': 0, 'problem': " + sparse + ", "
                        + SAFE.replace("'H[1]', 'u_min[1]'", "'x_max[1]'") + "}")
                .replace('\'', '"');
        for (String dense : List.of("[[0, 0], [3, 0]]", "[[0, 3], [0, 0]]", "[[3, 0], [0, 0]]")) {
            Optional<String> given = Optional.of(problem.replace("#", dense).replace('\'', '"'));
            CheckResult result = Checker.check(certificate, given, Optional.empty());
            assertEquals(dense.equals("[[0, 0], [3, 0]]"), result instanceof CheckResult.Proved, dense);
        }
    }

    /** Checks a claim about rows of one digit an entry, under their true digest. */
    private static CheckResult check(String claim, List<String> rows) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        rows.forEach(row -> ("1" + row).chars().forEach(c -> digest.update(new byte[] {0, 0, 0, 1, (byte) (c - '0')})));
        return Checker.check(
                certificate(claim + ", 'log': {'rows': " + rows.size() + ", 'sha256': '"
                        + HexFormat.of().formatHex(digest.digest()) + "'}"),
                Optional.empty(),
                Optional.of(rows.stream()
                        .map(row -> List.of(row.split("", row.length())))
                        .iterator()));
    }

    @ParameterizedTest
    @CsvSource({"21 12, 31 12", "21 12, 21 13", "21 12, 21 10", "21 3, 21 4", "21 3, 3 21"})
    void everyRowCounts(String safe, String unsafe) throws NoSuchAlgorithmException {
        assertInstanceOf(CheckResult.Proved.class, check(SAFE, List.of(safe.split(" ", -1))));
        assertFalse(check(SAFE, List.of(unsafe.split(" ", -1))) instanceof CheckResult.Proved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            01 41 | H[1]     | 'sample': 2, 'time': 0, 'x0': [4], 'u0': [1] | true
            01 41 | H[1]     | 'sample': 1, 'time': 0, 'x0': [4], 'u0': [1] | false
            01 01 | H[1]     | 'sample': 3, 'time': 0, 'x0': [4], 'u0': [1] | false
            01 31 | H[1]     | 'sample': 2, 'time': 0, 'x0': [3], 'u0': [1] | false
            01 4  | H[1]     | 'sample': 2, 'time': 0, 'x0': [4], 'u0': []  | true
            01 4  | H[1]     | 'sample': 2, 'time': 1, 'x0': [4], 'u0': []  | false
            01 0  | u_min[1] | 'sample': 2, 'time': 0, 'x0': [0], 'u0': []  | false
            """)
    void aWitnessIsItsRow(String rows, String name, String witness, boolean proves) throws NoSuchAlgorithmException {
        String claim = "'claim': 'violated', 'witnesses': [{'bits': 9, 'constraint': '" + name + "', " + witness + "}]";
        assertEquals(proves, check(claim, List.of(rows.split(" ", -1))) instanceof CheckResult.Proved);
    }

    @Test
    void aFullBlockOfRowsIsProvedBeforeItIsForgotten() throws NoSuchAlgorithmException {
        var rows = new ArrayList<>(Collections.nCopies(V1Log.BLOCK / 2, "41"));
        rows.add("01");
        String proof = "'claim': 'safe', 'proof': {'arguments': []}";
        String result = check(proof, rows).toString();
        assertTrue(result.contains("is not proved for sample 1 "), result);
    }

    @Test
    void bothClaimsNameTheirLog() {
        for (String claim : List.of(
                SAFE,
                "'claim': 'violated', 'witnesses': [{'bits': 9, 'constraint': 'u_min[1]', 'sample': 1, 'time': 0, 'x0': [0], 'u0': [0]}]")) {
            var rows = List.of(List.of("0", claim.equals(SAFE) ? "1" : "0"));
            assertEquals(
                    new CheckResult.Rejected("the certificate is about another log"),
                    Checker.check(
                            certificate(claim + ", 'log': {'rows': 1, 'sha256': '00'}"),
                            Optional.empty(),
                            Optional.of(rows.iterator())));
        }
    }

    @Test
    void theStatementSaysNoMoreThanWasProved() throws NoSuchAlgorithmException {
        String hold = "All 2 constraints hold at every t in [0, 1] from ";
        assertEquals(
                new CheckResult.Proved(
                        "safe",
                        hold
                                + "the problem's sample, for every plant within the intervals, with every bound widened by the tolerance 0.5."),
                Checker.check(certificate(SAFE).replace("\"tolerance\": 0", "\"tolerance\": 0.5")));
        assertEquals(
                new CheckResult.Proved(
                        "safe",
                        hold
                                + "each of the log's 2 samples, and those without inputs at its last state, for every plant within the intervals, with tolerance 0."),
                check(SAFE, List.of("01", "01", "1")));
        assertEquals(
                new CheckResult.Proved(
                        "violated",
                        "H[1] is violated at t = 0 of sample 1, each for a plant within the intervals, with tolerance 0."),
                check(
                        "'claim': 'violated', 'witnesses': [{'bits': 9, 'constraint': 'H[1]', 'sample': 1, 'time': 0, 'x0': [4], 'u0': [1]}]",
                        List.of("41")));
    }
}
