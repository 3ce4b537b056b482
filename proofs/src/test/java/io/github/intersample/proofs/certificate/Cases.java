package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import java.util.Arrays;
import java.util.List;

/** Problems for tests, written as problem files with single quotes. */
public final class Cases {
    /** The peak of its quantity, near t = 0.65, is 1.54652084870809987717636441254360925985409077753723934688857667... */
    static final String SPIRAL = "'A': [[-1, 7], [-7, -1]], 'B': [[-1], [0]], 'dt': 1, 'H': [[-2, 2]]";

    static final String SPIRAL_SAMPLE = SPIRAL + ", 'x0': [0.6, 0.7], 'u0': [1]";
    static final String SPRING =
            "'A': [[0, 1], ['[-4.4, -3.6]', '[-0.3, -0.1]']], 'B': [[0], ['[0.9, 1.1]']], 'dt': 1, 'x0': [0.2, 1], 'u0': [0.5]";

    private Cases() {}

    static String json(String members) {
        return "{" + members.replace('\'', '"') + "}";
    }

    static Problem problem(String members) {
        return read(json(members));
    }

    public static Problem read(String text) {
        return Models.of(text).asProblem().orElseThrow();
    }

    static List<Rational> numbers(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(" ", -1)).map(Rational::parse).toList();
    }

    static List<Verdict.Violated> violation(
            Problem problem, String name, long sample, String time, String x0, String u0, Plant plant) {
        var constraint = problem.constraints().on(problem.plant()).stream()
                .filter(c -> c.name().equals(name))
                .findFirst()
                .orElseThrow();
        return List.of(new Verdict.Violated(
                constraint, new Witness(sample, Rational.parse(time), numbers(x0), numbers(u0), plant)));
    }

    static String written(Certification result) {
        return assertInstanceOf(Certification.Written.class, result, result::toString)
                .text();
    }

    static String safe(String members) {
        return written(Certificates.safe(problem(members), Rational.ZERO));
    }

    /** Returns a certificate with another problem in place of its own. */
    static String swap(String certificate, String members) {
        int start = certificate.indexOf("\"problem\": {");
        return certificate.substring(0, start) + "\"problem\": " + json(members)
                + certificate.substring(certificate.indexOf("\n}", start) + 2);
    }
}
