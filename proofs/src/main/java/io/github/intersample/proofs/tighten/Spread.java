package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.envelope.Piece;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bounds the range of a quantity from below, by samples that exactly keep the operating range and the constraints. */
final class Spread {
    /** As many as a margin is printed with. */
    private static final int DIGITS = 6;

    /** How far to move inside the slanted half-spaces, as a share of the box. Vertices are often short decimals. */
    private static final double[] RETREATS = {0, 1e-7};

    private final List<ExactRow> rows;
    private final Columns columns;
    private final double[] radii;
    private final Budget budget;

    /** Takes the rows that the samples keep, and a box within which to look for them. */
    Spread(List<ExactRow> rows, Space space) {
        this.rows = rows;
        columns = space.columns();
        radii = space.radii();
        budget = space.budget();
    }

    /** Returns a number above 0 and at most a constraint's scale. It may ask for the pieces of its response, or none. */
    Rational scale(ExactRow constraint, Supplier<List<Piece<Interval>>> response) {
        if (constraint.limit().signum() != 0) {
            return constraint.limit().abs();
        }
        double spread = reached(List.of(new InstantWeights(constraint.halfSpace(columns).row, Interval.ZERO)));
        List<Piece<Interval>> pieces = spread > 0 ? List.of() : response.get();
        if (!pieces.isEmpty()) {
            // A quantity that starts from one value has a range only as the hold goes on.
            spread = reached(Stream.of("0", "0.5", "1")
                    .map(time -> Response.at(pieces, Rational.parse(time), radii.length))
                    .toList());
        }
        if (!(spread > 0)) {
            throw Halt.undecided("the bound of " + constraint.origin() + " is 0 and no range of its quantity was found,"
                    + " so the gap has no scale; widen the operating range, or move the bound off 0");
        }
        return ShortDecimals.round(ShortDecimals.finite(spread), DIGITS, RoundingMode.FLOOR);
    }

    /** Returns a distance between two values that the rows take, or less. */
    private double reached(List<InstantWeights> instants) {
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (InstantWeights weights : instants) {
            Interval[] row = weights.row;
            for (int sign = -1; sign <= 1; sign += 2) {
                Optional<Interval> value = extreme(row, sign)
                        .map(z -> IntStream.range(0, row.length)
                                .mapToObj(j -> row[j].mul(Interval.of(z.get(0, columns.index(j)))))
                                .reduce(Interval.ZERO, Interval::add)
                                .add(weights.added()));
                highest = Math.max(highest, value.map(Interval::inf).orElse(highest));
                lowest = Math.min(lowest, value.map(Interval::sup).orElse(lowest));
            }
        }
        return highest > lowest
                ? Interval.point(highest).sub(Interval.point(lowest)).inf()
                : 0;
    }

    private Optional<RationalMatrix> extreme(Interval[] row, int sign) {
        double[] objective =
                Arrays.stream(HalfSpace.middle(row)).map(x -> sign * x).toArray();
        for (double retreat : RETREATS) {
            budget.spend((long) rows.size() * (2 + row.length));
            var program = new LinearProgram<ExactRow>(radii, Polyhedron.REACH, budget::spend);
            for (ExactRow exact : rows) {
                HalfSpace halfSpace = exact.halfSpace(columns);
                double inward = isAxial(exact)
                        ? 0
                        : retreat * HalfSpace.swing(halfSpace.row, radii).sup();
                program.add(exact, HalfSpace.middle(halfSpace.row), halfSpace.limit.mid() - inward);
            }
            Optimum<ExactRow> optimum = program.maximize(objective);
            RationalMatrix z = columns.spread(j -> clamp(ShortDecimals.near(optimum.at(j), 1e-12 * radii[j]), j));
            if (rows.stream().allMatch(exact -> keeps(z, exact))) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }

    private static boolean isAxial(ExactRow exact) {
        return exact.row().nonZeros(0).size() == 1;
    }

    /** Moves a coordinate within its own bounds, which may leave it a single value. */
    private Rational clamp(Rational value, int column) {
        for (ExactRow exact : rows) {
            Rational factor = exact.row().get(0, columns.index(column));
            if (isAxial(exact) && factor.signum() != 0 && factor.mul(value).compareTo(exact.limit()) > 0) {
                value = exact.limit().div(factor);
            }
        }
        return value;
    }

    private static boolean keeps(RationalMatrix z, ExactRow exact) {
        return exact.row().nonZeros(0).stream()
                        .map(entry -> entry.value().mul(z.get(0, entry.col())))
                        .reduce(Rational.ZERO, Rational::add)
                        .compareTo(exact.limit())
                <= 0;
    }
}
