package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import io.github.intersample.proofs.tighten.former.Cell;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bounds the range of a quantity from below, by samples that exactly keep the operating range and the constraints. */
final class Spread {
    private static final int DIGITS = 6;

    /** How far to move inside the slanted faces, as a share of the box. Vertices are often short decimals. */
    private static final double[] RETREATS = {0, 1e-7};

    private final List<Inequality> inequalities;
    private final Columns columns;
    private final double[] radii;
    private final Budget budget;

    Spread(List<Inequality> inequalities, Columns columns, double[] radii, Budget budget) {
        this.inequalities = inequalities;
        this.columns = columns;
        this.radii = radii;
        this.budget = budget;
    }

    Rational of(Goal goal) {
        Interval[] start = goal.inequality.face(columns).row;
        double spread = reached(List.<Interval[]>of(start));
        if (!(spread > 0)) {
            // A quantity that starts from one value has a range only as the hold goes on.
            Cell<?> envelope = goal.nominal();
            spread = reached(Stream.of("0", "0.5", "1")
                    .map(time -> columns.pick(envelope.at(Rational.parse(time)), 0, 0))
                    .toList());
        }
        if (!(spread > 0)) {
            throw Halt.undecided("the bound of " + goal.name() + " is 0 and no range of its quantity was found,"
                    + " so the gap has no scale; widen the operating range, or move the bound off 0");
        }
        return Decimals.round(Decimals.finite(spread), DIGITS, RoundingMode.FLOOR);
    }

    /** Returns a distance between two values that the rows take, or less. */
    private double reached(List<Interval[]> rows) {
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (Interval[] row : rows) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Optional<Interval> value = extreme(row, sign)
                        .map(z -> IntStream.range(0, row.length)
                                .mapToObj(j -> row[j].mul(Interval.of(z.get(0, columns.index(j)))))
                                .reduce(Interval.ZERO, Interval::add));
                highest = Math.max(highest, value.map(Interval::inf).orElse(highest));
                lowest = Math.min(lowest, value.map(Interval::sup).orElse(lowest));
            }
        }
        return highest > lowest
                ? Interval.point(highest).sub(Interval.point(lowest)).inf()
                : 0;
    }

    private Optional<RationalMatrix> extreme(Interval[] row, int sign) {
        double[] objective = Arrays.stream(Face.middle(row)).map(x -> sign * x).toArray();
        for (double retreat : RETREATS) {
            budget.spend((long) inequalities.size() * (2 + row.length));
            var program = new LinearProgram<Inequality>(radii, Polyhedron.REACH, budget::spend);
            for (Inequality inequality : inequalities) {
                Face face = inequality.face(columns);
                double inward = isAxial(inequality)
                        ? 0
                        : retreat * Face.swing(face.row, radii).sup();
                program.add(inequality, Face.middle(face.row), face.limit.mid() - inward);
            }
            Optimum<Inequality> optimum = program.maximize(objective);
            RationalMatrix z = columns.spread(j -> clamp(Decimals.near(optimum.at(j), 1e-12 * radii[j]), j));
            if (inequalities.stream().allMatch(inequality -> keeps(z, inequality))) {
                return Optional.of(z);
            }
        }
        return Optional.empty();
    }

    private static boolean isAxial(Inequality inequality) {
        return inequality.row().nonZeros(0).size() == 1;
    }

    /** Moves a coordinate within its own bounds, which may leave it a single value. */
    private Rational clamp(Rational value, int column) {
        for (Inequality inequality : inequalities) {
            Rational factor = inequality.row().get(0, columns.index(column));
            if (isAxial(inequality) && factor.signum() != 0 && factor.mul(value).compareTo(inequality.limit()) > 0) {
                value = inequality.limit().div(factor);
            }
        }
        return value;
    }

    private static boolean keeps(RationalMatrix z, Inequality inequality) {
        return inequality.row().nonZeros(0).stream()
                        .map(entry -> entry.value().mul(z.get(0, entry.col())))
                        .reduce(Rational.ZERO, Rational::add)
                        .compareTo(inequality.limit())
                <= 0;
    }
}
