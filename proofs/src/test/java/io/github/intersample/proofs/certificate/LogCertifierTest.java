package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Samples;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LogCertifierTest {
    private static final String PLANT =
            "'A': [[0, 1], [-4, -0.25]], 'B': [[0], [1]], 'dt': 0.5, 'x_max': [1, null], 'u_max': [4]";
    private static final Problem PROBLEM = Cases.problem(PLANT);

    private static LogCertifier certifier(double[]... rows) {
        LogCertifier certifier = LogCertifier.of(PROBLEM, Rational.ZERO);
        certifier.add(Samples.ofRows(rows));
        return certifier;
    }

    private static CheckResult check(String certificate, double[]... rows) {
        return Checker.check(
                certificate,
                Optional.of(Cases.json(PLANT + ", 'x0': [9, 9], 'u0': [9]")),
                Optional.of(Arrays.stream(rows)
                        .map(row ->
                                Arrays.stream(row).mapToObj(Double::toHexString).toList())
                        .iterator()));
    }

    private static double[] row(double... values) {
        return values;
    }

    @Test
    void aLongLogThatRidesItsBoundsHasASmallCertificate() {
        var random = new Random(1);
        double[][] rows = new double[18_000][];
        Arrays.setAll(rows, i -> switch (i % 20) {
            case 0 -> row(1, 0, 4);
            case 1 -> row(1, 0, 3 * random.nextDouble());
            case 2 -> row(1, -random.nextDouble(), 1);
            default -> row(0.6 * random.nextDouble(), random.nextDouble() / 2, random.nextDouble());
        });
        String certificate = Cases.written(certifier(rows).safe());
        assertTrue(certificate.length() < 5000, certificate);
        assertInstanceOf(CheckResult.Proved.class, check(certificate, rows));
        rows[17_000] = row(0.999, 0.2, 0);
        assertTrue(check(certificate, rows) instanceof CheckResult.Rejected rejected
                && rejected.reason().startsWith("x_max[1] is not proved for sample 17001"));
        assertInstanceOf(Certification.Failed.class, certifier(rows).safe());
    }

    @Test
    void namesItsLog() {
        String certificate =
                Cases.written(certifier(row(0, 0, 1), row(0.5, 0, 1)).safe());
        var other = new CheckResult.Rejected("the certificate is about another log");
        assertEquals(other, check(certificate, row(0, 0, 1)));
        assertEquals(other, check(certificate, row(0, 0, 1), row(0.25, 0, 1)));
        assertInstanceOf(CheckResult.BadInput.class, Checker.check(certificate));
        assertInstanceOf(CheckResult.BadInput.class, check(certificate, row(0, 0), row(0.5, 0, 1)));
        var sameValues = List.of(List.of("0.00", "-0", "3/3"), List.of("5e-1", "0", "1"));
        assertInstanceOf(
                CheckResult.Proved.class,
                Checker.check(certificate, Optional.empty(), Optional.of(sameValues.iterator())));
    }

    @Test
    void judgesALastStateAtItsInstantOnly() {
        LogCertifier certifier = certifier(row(0, 0, 1));
        certifier.addLastState(Cases.numbers("1 50"));
        assertThrows(IllegalStateException.class, () -> certifier.addLastState(Cases.numbers("1 50")));
        String certificate = Cases.written(certifier.safe());
        assertInstanceOf(CheckResult.Proved.class, check(certificate, row(0, 0, 1), row(1, 50)));
        assertEquals(
                new CheckResult.Rejected("x_max[1] is not proved for sample 2"),
                check(certificate, row(0, 0, 1), row(1.5, 50)));
    }

    @Test
    void tiesAWitnessToItsRow() {
        double[][] rows = {row(0, 0, 1), row(1, 1, 0)};
        String certificate = Cases.written(
                certifier(rows).violated(Cases.violation(PROBLEM, "x_max[1]", 2, "0.1", "1 1", "0", PROBLEM.plant())));
        assertInstanceOf(CheckResult.Proved.class, check(certificate, rows));
        for (String sample : List.of("1", "3")) {
            assertInstanceOf(
                    CheckResult.Rejected.class,
                    check(certificate.replace("\"sample\": 2", "\"sample\": " + sample), rows));
        }
    }

    @Test
    void aWitnessAtALastStateCannotMoveOn() {
        LogCertifier certifier = certifier(row(0, 0, 1));
        certifier.addLastState(Cases.numbers("2 1"));
        String certificate = Cases.written(
                certifier.violated(Cases.violation(PROBLEM, "x_max[1]", 2, "0", "2 1", "0", PROBLEM.plant())));
        assertInstanceOf(CheckResult.Proved.class, check(certificate, row(0, 0, 1), row(2, 1)));
        assertInstanceOf(
                CheckResult.Rejected.class,
                check(certificate.replace("\"time\": \"0\"", "\"time\": 0.01"), row(0, 0, 1), row(2, 1)));
    }
}
