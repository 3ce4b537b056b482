package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Problem;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The exact half-space {@code row (x, u) <= limit}.
 *
 * @param origin the name of the constraint, or of the end of the operating range, that it stands for
 */
record Inequality(String origin, RationalMatrix row, Rational limit) {
    /** Turns a lower bound into an upper one. */
    static Inequality of(Constraint constraint) {
        var upper = new Inequality(constraint.name(), constraint.row(), constraint.bound());
        return constraint.side() == Constraint.Side.MAX ? upper : upper.times(Rational.ONE.neg());
    }

    /** Lists the ends of a problem's operating range. A single sample is none. */
    static List<Inequality> range(Problem problem) {
        if (Stream.concat(problem.x0().stream(), problem.u0().stream()).allMatch(Box::isPoint)) {
            return List.of();
        }
        Constraints range = Constraints.none();
        range = problem.x0().map(range::withStates).orElse(range);
        range = problem.u0().map(range::withInputs).orElse(range);
        return range.on(problem.plant()).stream()
                .map(Inequality::of)
                .map(end -> new Inequality(end.origin.replace("_", "0_"), end.row, end.limit))
                .toList();
    }

    /** Multiplies both sides, and keeps the sign {@code <=}. */
    Inequality times(Rational factor) {
        return map(value -> value.mul(factor));
    }

    Inequality map(UnaryOperator<Rational> change) {
        List<Entry> entries = row.nonZeros().stream()
                .map(entry -> new Entry(0, entry.col(), change.apply(entry.value())))
                .toList();
        return new Inequality(origin, RationalMatrix.sparse(1, row.cols(), entries), change.apply(limit));
    }

    Inequality withLimit(Rational other) {
        return new Inequality(origin, row, other);
    }

    boolean isSameAs(Inequality other) {
        return limit.equals(other.limit) && row.equals(other.row);
    }

    /** Encloses this half-space. A number's enclosure ends at its neighbours, so it holds the nearest double too. */
    Face face(Columns columns) {
        var face = new Face(columns.pick(row).stream().map(Interval::of).toArray(Interval[]::new), Interval.of(limit));
        if (!face.isFinite()) {
            throw Halt.outOfRange();
        }
        return face;
    }
}
