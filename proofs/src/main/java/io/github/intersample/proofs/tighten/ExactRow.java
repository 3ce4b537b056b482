package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Box;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Model;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Range;
import io.github.intersample.proofs.model.Definition;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The exact half-space {@code row z <= limit}.
 *
 * @param origin the name of the constraint, or of the end of the operating range, that it stands for
 */
record ExactRow(String origin, RationalMatrix row, Rational limit) {
    /** Turns a lower bound into an upper one. */
    static ExactRow of(Constraint constraint) {
        var upper = new ExactRow(constraint.name(), constraint.row(), constraint.bound());
        return constraint.side() == Constraint.Side.MAX ? upper : upper.times(Rational.ONE.neg());
    }

    /** Returns a plant that is good for its sizes alone. */
    static Plant sizesOf(Definition problem) {
        return Plant.of(problem.a().numbers(), problem.b().numbers());
    }

    /** Lists the ends of a model's operating range. A single sample is none. */
    static List<ExactRow> range(Model model) {
        if (Stream.concat(model.x0().stream(), model.u0().stream()).allMatch(Box::isPoint)) {
            return List.of();
        }
        Constraints range = Constraints.none();
        range = model.x0().map(range::withStates).orElse(range);
        range = model.u0().map(range::withInputs).orElse(range);
        return range.on(sizesOf(Definition.of(model))).stream()
                .map(ExactRow::of)
                .map(end -> end.named(end.origin.replace("_", "0_")))
                .toList();
    }

    ExactRow named(String other) {
        return new ExactRow(other, row, limit);
    }

    /** Multiplies both sides, and keeps the sign {@code <=}. */
    ExactRow times(Rational factor) {
        return map(value -> value.mul(factor));
    }

    ExactRow map(UnaryOperator<Rational> change) {
        List<Entry> entries = row.nonZeros().stream()
                .map(entry -> new Entry(0, entry.col(), change.apply(entry.value())))
                .toList();
        return new ExactRow(origin, RationalMatrix.sparse(1, row.cols(), entries), change.apply(limit));
    }

    /** Multiplies by the least common denominator of all numbers. */
    ExactRow inWholeNumbers() {
        BigInteger common = row.nonZeros().stream()
                .map(entry -> entry.value().denominator())
                .reduce(limit.denominator(), (a, b) -> a.divide(a.gcd(b)).multiply(b));
        return times(Rational.of(common, BigInteger.ONE));
    }

    /** Rounds the limit up, unless it is a decimal. */
    ExactRow widened() {
        return withLimit(ShortDecimals.of(limit, RoundingMode.CEILING));
    }

    ExactRow withLimit(Rational other) {
        return new ExactRow(origin, row, other);
    }

    /** Returns the exact product of one row of a matrix with these doubles. */
    static Rational product(RationalMatrix matrix, int row, double[] vector) {
        return matrix.nonZeros(row).stream()
                .map(entry -> entry.value().mul(Rational.of(vector[entry.col()])))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** Tells whether every point of a box keeps this row. */
    boolean holdsOn(List<Range> box) {
        Rational highest = Rational.ZERO;
        for (Entry entry : row.nonZeros()) {
            Range side = box.get(entry.col());
            Optional<Rational> end = entry.value().signum() > 0 ? side.max() : side.min();
            if (end.isEmpty()) {
                return false;
            }
            highest = highest.add(entry.value().mul(end.get()));
        }
        return highest.compareTo(limit) <= 0;
    }

    boolean isSameAs(ExactRow other) {
        return limit.equals(other.limit) && row.equals(other.row);
    }

    /** Encloses this half-space. A number's enclosure ends at its neighbours, so it holds the nearest double too. */
    HalfSpace halfSpace(Columns columns) {
        var halfSpace = new HalfSpace(
                columns.pick(row).stream().map(Interval::of).toArray(Interval[]::new), Interval.of(limit));
        if (!halfSpace.isFinite()) {
            throw Halt.outOfRange();
        }
        return halfSpace;
    }
}
