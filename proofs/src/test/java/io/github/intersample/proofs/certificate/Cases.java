package io.github.intersample.proofs.certificate;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Verdict;
import io.github.intersample.proofs.Witness;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.IntegerMatrix.Entries;
import io.github.intersample.proofs.check.core.Json;
import io.github.intersample.proofs.check.core.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
        Json json = Json.parse("problem", text);
        Table a = Table.read(json.get("A"), true);
        int n = a.rows();
        Table b = json.get("B").exists() ? Table.read(json.get("B"), true) : new Table(n, 0, a.low(), a.low());
        var plant = new Plant(matrix(a, a.low()), matrix(a, a.high()), matrix(b, b.low()), matrix(b, b.high()));
        Constraints all = Constraints.none().withStates(box(json, "x", n)).withInputs(box(json, "u", b.cols()));
        if (json.get("C").exists()) {
            RationalMatrix c = matrix(json.get("C"));
            all = all.withOutputs(
                    c,
                    json.get("D").exists() ? matrix(json.get("D")) : RationalMatrix.zero(c.rows(), 0),
                    box(json, "y", c.rows()));
        }
        if (json.get("H").exists()) {
            RationalMatrix h = matrix(json.get("H"));
            all = all.withPolytope(
                    h,
                    json.get("b").exists()
                            ? ends(json.get("b"), h.rows()).stream()
                                    .map(Optional::orElseThrow)
                                    .toList()
                            : Collections.nCopies(h.rows(), Rational.ONE));
        }
        return Problem.of(plant, all, Rational.parse(json.get("dt").text()))
                .withSamples(box(json, "x0", n), box(json, "u0", b.cols()));
    }

    private static RationalMatrix matrix(Json json) {
        Table table = Table.read(json, false);
        return matrix(table, table.low());
    }

    private static RationalMatrix matrix(Table table, Entries<Fraction> entries) {
        var all = new ArrayList<RationalMatrix.Entry>();
        for (int i = 0; i < table.rows(); i++) {
            for (int j = 0; j < table.cols(); j++) {
                if (entries.at(i, j).signum() != 0) {
                    all.add(new RationalMatrix.Entry(
                            i,
                            j,
                            Rational.of(entries.at(i, j).num(), entries.at(i, j).den())));
                }
            }
        }
        return RationalMatrix.sparse(table.rows(), table.cols(), all);
    }

    private static Box box(Json json, String key, int size) {
        var min = ends(json.get(json.get(key).exists() ? key : key + "_min"), size);
        var max = ends(json.get(json.get(key).exists() ? key : key + "_max"), size);
        return new Box(IntStream.range(0, size)
                .mapToObj(i -> new Range(min.get(i), max.get(i)))
                .toList());
    }

    private static List<Optional<Rational>> ends(Json json, int size) {
        return json.exists()
                ? json.list(size, size).stream()
                        .map(end -> Optional.of(end).filter(Json::exists).map(e -> Rational.parse(e.text())))
                        .toList()
                : Collections.nCopies(size, Optional.empty());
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
