package io.github.intersample.proofs.tighten;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Interval;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Outcome;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.Verifier;
import io.github.intersample.proofs.certificate.Certificates;
import io.github.intersample.proofs.certificate.Certification;
import io.github.intersample.proofs.check.CheckResult;
import io.github.intersample.proofs.check.Checker;
import io.github.intersample.proofs.envelope.Dynamics;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.tighten.Tightening.Tightened;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tries a result's promises with the verifier, at exact points on its boundary. The origin must be inside it. */
final class Audit {
    private static final Rational JUST_OUTSIDE = Rational.parse("1.0000000001");

    private final Problem problem;
    private final Tightened result;
    private final List<Constraint> constraints;
    private final Random random = new Random(1);
    private final double[][] rows;
    private final double[] limits;
    private final LinearProgram<Integer> program;

    Audit(Problem problem, Tightened result) {
        this.problem = problem;
        this.result = result;
        constraints = problem.constraints().on(problem.plant());
        double[][] hx = Tightened.nearest(result.hx());
        double[][] hu = Tightened.nearest(result.hu());
        rows = IntStream.range(0, hx.length)
                .mapToObj(i -> DoubleStream.concat(Arrays.stream(hx[i]), Arrays.stream(hu[i]))
                        .toArray())
                .toArray(double[][]::new);
        limits = Tightened.nearest(result.b());
        double[] sizes = new double[rows[0].length];
        Arrays.setAll(
                sizes,
                j -> IntStream.range(0, rows.length)
                        .mapToDouble(i -> Math.abs(limits[i] / rows[i][j]))
                        .min()
                        .orElseThrow());
        program = new LinearProgram<>(sizes, 1e4);
        IntStream.range(0, rows.length).forEach(i -> program.add(i, rows[i], limits[i]));
    }

    /** Returns rows whose certificate the checker confirms. */
    static Tightened certified(Problem problem, Rational gap) {
        Tightened rows = assertInstanceOf(Tightened.class, Tightener.tighten(problem, gap));
        Certification certification = Certificates.polytope(problem, rows.hx(), rows.hu(), rows.b());
        Certification.Written written =
                assertInstanceOf(Certification.Written.class, certification, certification::toString);
        assertInstanceOf(CheckResult.Proved.class, Checker.check(written.text()));
        return rows;
    }

    static Tightened all(Problem problem, String gap) {
        Tightened result = certified(problem, Rational.parse(gap));
        var audit = new Audit(problem, result);
        audit.assertSound();
        audit.assertTight();
        return result;
    }

    /** The vertices that are worst at some time are safe, as printed and as doubles. */
    void assertSound() {
        Verifier verifier = Verifier.prepare(problem.plant(), problem.constraints(), problem.dt());
        Dynamics dynamics = Dynamics.of(Definition.of(Model.of(problem)));
        var vertices = new LinkedHashSet<List<Rational>>();
        int times = problem.plant().isUncertain() ? 3 : 10;
        for (Constraint constraint : constraints) {
            for (int k = 0; k <= times; k++) {
                RationalMatrix m = dynamics.matrix().at(dynamics.parameters().corner(j -> random.nextBoolean()));
                double time = k == 0 ? 1 : Math.pow(random.nextDouble(), k % 4 == 0 ? 12 : 1);
                IntervalMatrix<Interval> w = IntervalMatrix.of(
                                Precision.binary64(), ExactRow.of(constraint).row())
                        .mul(Expm.exp(IntervalMatrix.of(Precision.binary64(), m).scale(Interval.point(time))));
                double[] row = IntStream.range(0, w.cols())
                        .mapToDouble(j -> w.get(0, j).mid())
                        .toArray();
                // A row that has died away favours no vertex.
                if (Arrays.stream(row).anyMatch(x -> Math.abs(x) > 1e-100)) {
                    vertices.add(
                            boundary(optimum(row), k % 2 == 0 ? UnaryOperator.identity() : ShortDecimals::asDouble));
                }
            }
        }
        vertices.forEach(z -> assertEquals(Outcome.SAFE, verify(verifier, z), z.toString()));
    }

    /** Just outside each face, a sample is outside the operating range or takes some constraint's margin. */
    void assertTight() {
        var c = new ArrayList<List<Rational>>();
        var d = new ArrayList<List<Rational>>();
        var lowered = new ArrayList<Range>();
        int states = problem.plant().states();
        for (Constraint constraint : constraints) {
            ExactRow upper = ExactRow.of(constraint);
            List<Rational> row = IntStream.range(0, upper.row().cols())
                    .mapToObj(j -> upper.row().get(0, j))
                    .toList();
            c.add(row.subList(0, states));
            d.add(row.subList(states, row.size()));
            Rational margin = result.margins().get(constraint.name());
            assertTrue(margin.compareTo(result.gap().mul(constraint.bound().abs())) <= 0);
            lowered.add(new Range(Optional.empty(), Optional.of(upper.limit().sub(margin))));
        }
        Verifier verifier = Verifier.prepare(
                problem.plant(),
                Constraints.none().withOutputs(RationalMatrix.of(c), RationalMatrix.of(d), new Box(lowered)),
                problem.dt());
        for (int i = 0; i < rows.length; i += 1 + rows.length / 12) {
            if (result.margins().containsKey(result.origins().get(i))) {
                List<Rational> z = boundary(beyond(i), UnaryOperator.identity()).stream()
                        .map(JUST_OUTSIDE::mul)
                        .toList();
                boolean inRange = ExactRow.range(Model.of(problem)).stream()
                        .allMatch(end -> end.row().nonZeros().stream()
                                .allMatch(entry ->
                                        entry.value().mul(z.get(entry.col())).compareTo(end.limit()) <= 0));
                assertTrue(!inRange || verify(verifier, z) == Outcome.VIOLATED, z.toString());
            }
        }
    }

    /** Returns a point that only this row excludes, and so asserts that the row is needed. */
    private double[] beyond(int row) {
        program.remove(row);
        double[] z = optimum(rows[row]);
        program.add(row, rows[row], limits[row]);
        assertTrue(LinearProgram.dot(rows[row], z) > limits[row] * (1 - 1e-8), "row " + row + " is redundant");
        return z;
    }

    private double[] optimum(double[] objective) {
        LinearProgram.Optimum<Integer> optimum = program.maximize(objective);
        return IntStream.range(0, objective.length).mapToDouble(optimum::at).toArray();
    }

    /** Scales a point exactly onto the boundary, with the rows' numbers read in the given way. */
    private List<Rational> boundary(double[] point, UnaryOperator<Rational> read) {
        List<Rational> z = Arrays.stream(point).mapToObj(Rational::of).toList();
        int states = problem.plant().states();
        double nearest = IntStream.range(0, rows.length)
                .mapToDouble(i -> LinearProgram.dot(rows[i], point) / limits[i])
                .max()
                .orElseThrow();
        Rational share = Rational.ZERO;
        for (int i = 0; i < rows.length; i++) {
            if (LinearProgram.dot(rows[i], point) / limits[i] > 0.99999 * nearest) {
                Rational sum = Rational.ZERO;
                for (int j = 0; j < z.size(); j++) {
                    sum = sum.add(read.apply(
                                    j < states
                                            ? result.hx().get(i, j)
                                            : result.hu().get(i, j - states))
                            .mul(z.get(j)));
                }
                share = share.max(sum.div(read.apply(result.b().get(i))));
            }
        }
        return z.stream().map(Rational.ONE.div(share)::mul).toList();
    }

    private Outcome verify(Verifier verifier, List<Rational> z) {
        int states = problem.plant().states();
        return verifier.verify(Box.point(z.subList(0, states)), Box.point(z.subList(states, z.size())))
                .outcome();
    }
}
