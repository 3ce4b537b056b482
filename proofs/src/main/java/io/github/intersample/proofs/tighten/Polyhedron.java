package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.proofs.linear.LinearProgram;
import io.github.intersample.proofs.linear.LinearProgram.Optimum;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Bounds linear functions on an intersection of half-spaces, rigorously, by multipliers that a solver has chosen. */
final class Polyhedron {
    /** Leaves the solver room to show that a point lies outside the box. */
    static final double REACH = 2;

    /**
     * On the polyhedron, {@code row z <= limit + residual z}. That holds for any multipliers that are not negative, and
     * for any members of the half-spaces' intervals.
     */
    static final class Dual {
        final Optimum<HalfSpace> optimum;
        private final Interval limit;
        private final Interval[] residual;

        private Dual(Interval[] row, Optimum<HalfSpace> optimum) {
            this.optimum = optimum;
            residual = row.clone();
            Interval sum = Interval.ZERO;
            for (Map.Entry<HalfSpace, Double> entry : optimum.multipliers().entrySet()) {
                Interval multiplier = Interval.point(entry.getValue()).max(Interval.ZERO);
                HalfSpace halfSpace = entry.getKey();
                sum = sum.add(multiplier.mul(halfSpace.limit));
                Arrays.setAll(residual, j -> residual[j].sub(multiplier.mul(halfSpace.row[j])));
            }
            limit = sum;
        }

        /** Returns an interval whose upper end bounds the row on the part of the polyhedron within a box. */
        Interval within(double[] radii) {
            return limit.add(HalfSpace.swing(residual, radii));
        }

        /**
         * Tells whether the row stays below a radius within the box, and its residual alone does too. If all sides do,
         * the box holds the polyhedron: a point that is outside by the largest factor would be outside by less.
         */
        boolean contracts(double[] radii, int column) {
            return within(radii).sup() <= radii[column]
                    && HalfSpace.swing(residual, radii).sup() < radii[column];
        }
    }

    private final int size;
    private final Budget budget;
    private final LinearProgram<HalfSpace> program;

    Polyhedron(Collection<HalfSpace> halfSpaces, double[] sizes, double reach, Budget budget) {
        this.budget = budget;
        size = sizes.length;
        program = new LinearProgram<>(sizes, reach, budget::spend);
        halfSpaces.forEach(this::add);
    }

    void add(HalfSpace halfSpace) {
        if (halfSpace.isFinite()) {
            program.add(halfSpace, HalfSpace.middle(halfSpace.row), halfSpace.limit.mid());
        }
    }

    void remove(HalfSpace halfSpace) {
        program.remove(halfSpace);
    }

    Dual bound(Interval[] row) {
        budget.spend(5 + (long) size * size / 20);
        return new Dual(row, program.maximize(HalfSpace.middle(row)));
    }

    /** Bounds each variable in turn, from below and then from above. */
    List<Dual> sides() {
        return IntStream.range(0, 2 * size)
                .mapToObj(k -> bound(HalfSpace.axis(size, k / 2, sign(k))))
                .toList();
    }

    /** Returns the direction of one of the {@link #sides}. */
    static int sign(int side) {
        return side % 2 == 0 ? -1 : 1;
    }

    /** Tells whether these {@link #sides} prove that the box holds the whole polyhedron. */
    static boolean encloses(double[] radii, List<Dual> sides) {
        return IntStream.range(0, sides.size()).allMatch(k -> sides.get(k).contracts(radii, k / 2));
    }

    /** Tells whether it is proved that no point of the box is in the polyhedron. */
    boolean misses(double[] radii) {
        return nothing().within(radii).sup() < 0;
    }

    /** Bounds the row of zeros. If the half-spaces contradict each other, its multipliers show which. */
    private Dual nothing() {
        return bound(HalfSpace.points(new double[size]));
    }

    /** Returns some half-spaces that are proved to leave no point of the box, even if they leave some just outside it. */
    static Optional<Set<HalfSpace>> conflict(Collection<HalfSpace> halfSpaces, Space space) {
        var polyhedron = new Polyhedron(halfSpaces, space.radii(), REACH, space.budget());
        Dual dual = polyhedron.nothing();
        if (!(dual.within(space.radii()).sup() < 0)) {
            for (int side = 0; side < 2 * space.size(); side++) {
                polyhedron.add(new HalfSpace(
                        HalfSpace.axis(space.size(), side / 2, sign(side)), Interval.point(space.radii()[side / 2])));
            }
            dual = polyhedron.nothing();
        }
        return dual.within(space.radii()).sup() < 0
                ? Optional.of(dual.optimum.multipliers().keySet())
                : Optional.empty();
    }
}
