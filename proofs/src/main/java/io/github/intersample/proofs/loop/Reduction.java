package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.exact.Echelon;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Other coordinates of a plant, in which its poles at 0 that do no harm stand apart: what neither the constraint nor the
 * controller can see is gone, and what nothing can change is a state of its own. They are the same for every member,
 * since each argument is made for each of the matrices' {@link ParametricMatrix#terms}.
 *
 * @param problem the problem in those coordinates, with the one constraint
 * @param coordinates takes the plant's states to them
 */
record Reduction(Definition problem, ParametricMatrix coordinates) {
    /** Takes the box of the inputs, or with a controller that of the first. */
    static Optional<Reduction> of(Definition given, LinearConstraint constraint, Region u0) {
        int n = given.states();
        if (n > Echelon.LARGEST) {
            return Optional.empty();
        }
        Definition problem = withoutIdleSignals(given, u0);
        var seen = new Echelon(n);
        span(seen, constraint.row().block(0, 0, 1, n));
        problem.feedback().ifPresent(f -> span(seen, f.law().block(0, 0, f.law().rows(), n)));
        boolean grows = true;
        while (grows) {
            grows = span(seen, ParametricMatrix.of(seen.basis()).mul(problem.a()));
        }
        int[] pivots = seen.pivots();
        var pick = new ParametricMatrix.Builder(n, pivots.length);
        IntStream.range(0, pivots.length).forEach(k -> pick.set(pivots[k], k, Rational.ONE));
        if (pivots.length == 0) {
            return Optional.empty();
        }
        return Optional.of(change(problem, constraint, ParametricMatrix.of(seen.basis()), pick.build())
                .withConstants());
    }

    /** An input or a disturbance that is always zero changes nothing, whatever its column says. */
    private static Definition withoutIdleSignals(Definition problem, Region u0) {
        IntPredicate idleInput = j -> problem.feedback()
                .map(f -> f.law().isZero(j)
                        && (f.delay().signum() == 0 || u0.get(j).isZero()))
                .orElseGet(() -> u0.get(j).isZero());
        return new Definition(
                problem.parameters(),
                problem.a(),
                withZeroColumns(problem.b(), idleInput),
                withZeroColumns(problem.e(), j -> problem.disturbance().get(j).isZero()),
                problem.disturbance(),
                problem.dt(),
                problem.constraints(),
                problem.feedback(),
                problem.holds());
    }

    private static ParametricMatrix withZeroColumns(ParametricMatrix matrix, IntPredicate zero) {
        var kept = new ParametricMatrix.Builder(matrix.cols(), matrix.cols());
        IntStream.range(0, matrix.cols()).filter(zero.negate()).forEach(j -> kept.set(j, j, Rational.ONE));
        return matrix.mul(kept.build());
    }

    /** Adds the rows of every member, and tells whether the span grew. */
    private static boolean span(Echelon span, ParametricMatrix rows) {
        int rank = span.pivots().length;
        rows.terms().forEach(span::add);
        return span.pivots().length > rank;
    }

    /** Each row that A, B and E take to zero replaces the state at its pivot. */
    private Reduction withConstants() {
        int n = problem.states();
        var columns = new Echelon(n);
        Stream.of(problem.a(), problem.b(), problem.e()).forEach(matrix -> span(columns, matrix.transpose()));
        var conserved = new Echelon(n);
        conserved.add(columns.nullSpace());
        int[] pivots = conserved.pivots();
        var others = new ParametricMatrix.Builder(n, n);
        conserved.basis().nonZeros().stream()
                .filter(e -> e.col() != pivots[e.row()])
                .forEach(e -> others.set(pivots[e.row()], e.col(), e.value()));
        // The square of the other entries is zero, since each pivot's column has none.
        ParametricMatrix identity =
                new ParametricMatrix.Builder(n, n).identity(0, 0, n).build();
        Reduction both = change(
                problem,
                problem.constraints().get(0),
                identity.add(others.build()),
                identity.add(others.build().neg()));
        return new Reduction(both.problem, both.coordinates.mul(coordinates));
    }

    /** Takes coordinates whose span A keeps and that holds every row read, and a right inverse of them. */
    private static Reduction change(
            Definition problem, LinearConstraint constraint, ParametricMatrix to, ParametricMatrix from) {
        int n = problem.states();
        UnaryOperator<ParametricMatrix> reading =
                rows -> new ParametricMatrix.Builder(rows.rows(), rows.cols() - n + from.cols())
                        .set(0, 0, rows.block(0, 0, rows.rows(), n).mul(from))
                        .set(0, from.cols(), rows.block(0, n, rows.rows(), rows.cols() - n))
                        .build();
        return new Reduction(
                new Definition(
                        problem.parameters(),
                        to.mul(problem.a()).mul(from),
                        to.mul(problem.b()),
                        to.mul(problem.e()),
                        problem.disturbance(),
                        problem.dt(),
                        List.of(new LinearConstraint(
                                reading.apply(constraint.row()), constraint.sign(), constraint.bound())),
                        problem.feedback().map(f -> f.with(reading.apply(f.law()))),
                        problem.holds()),
                to);
    }
}
