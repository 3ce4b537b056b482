package io.github.intersample.proofs.loop;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.exact.Echelon;
import io.github.intersample.proofs.model.Definition;
import io.github.intersample.proofs.model.LinearConstraint;
import io.github.intersample.proofs.model.ParametricMatrix;
import io.github.intersample.proofs.model.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Other coordinates of a plant without parameters, in which its poles at 0 that do no harm stand apart: what neither the
 * constraint nor the controller can see is gone, and what nothing can change is a state of its own.
 *
 * @param problem the problem in those coordinates, with the one constraint
 * @param coordinates takes the plant's states to them
 */
record Reduction(Definition problem, ParametricMatrix coordinates) {
    static Optional<Reduction> of(Definition problem, LinearConstraint constraint) {
        int n = problem.states();
        if (n > Echelon.LARGEST || problem.parameters().size() > 0) {
            return Optional.empty();
        }
        var seen = new Echelon(n);
        seen.add(constraint.row().block(0, 0, 1, n).numbers());
        problem.feedback()
                .ifPresent(f -> seen.add(f.law().block(0, 0, f.law().rows(), n).numbers()));
        boolean grows = true;
        while (grows) {
            grows = seen.add(ParametricMatrix.of(seen.basis()).mul(problem.a()).numbers());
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

    /** Each row that A, B and E take to zero replaces the state at its pivot. */
    private Reduction withConstants() {
        int n = problem.states();
        var columns = new Echelon(n);
        Stream.of(problem.a(), problem.b(), problem.e())
                .forEach(matrix -> columns.add(matrix.transpose().numbers()));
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
                        Region.NONE,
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
