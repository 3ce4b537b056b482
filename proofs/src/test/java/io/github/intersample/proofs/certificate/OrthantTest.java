package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthantTest {
    /** The second state and the input are turned round. */
    private static final String CHAIN =
            "'A': [['[-2, -1]', '[-1e9, 0]'], [-1, -2e9]], 'B': [[0], [3]], 'dt': 1, 'x_min': [0, null]";

    private static final String BOX = CHAIN + ", 'x0_min': [0, -1], 'x0_max': [1, 0], 'u0': [-1]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [-1e9, 0]          | [-1e9, 1e-9]
            [[0], [3]]         | [[0], [-3]]
            [[0], [3]]         | [[1], [3]]
            'u0': [-1]         | 'u0': [1e-9]
            'x0_max': [1, 0]   | 'x0_max': [1, 1e-9]
            'x0_min': [0, -1]  | 'x0_min': [-1e-9, -1]
            'x_min': [0, null] | 'x_min': [1e-9, null]
            """)
    void oneWrongSignUndoesTheProof(String old, String replacement) {
        String certificate = Cases.safe(BOX);
        assertTrue(certificate.contains("inward"), certificate);
        assertInstanceOf(CheckResult.Proved.class, Checker.check(certificate));
        assertInstanceOf(
                CheckResult.Rejected.class, Checker.check(Cases.swap(certificate, BOX.replace(old, replacement))));
    }

    @Test
    void provesALogRowByRow() {
        LogCertifier certifier = LogCertifier.of(Cases.problem(CHAIN), Rational.ZERO);
        certifier.add(Samples.ofRows(new double[][] {{0, 0, 0}, {1, -1, -2}}));
        String certificate = Cases.written(certifier.safe());
        assertInstanceOf(CheckResult.Proved.class, check(certificate, "0"));
        assertTrue(check(certificate, "1e-9") instanceof CheckResult.Rejected rejected
                && rejected.reason().startsWith("x_min[1] is not proved for sample 1"));
    }

    private static CheckResult check(String certificate, String firstInput) {
        var rows = List.of(List.of("0", "0", firstInput), List.of("1", "-1", "-2"));
        return Checker.check(certificate, Optional.empty(), Optional.of(rows.iterator()));
    }
}
