package io.github.intersample.testkit.control;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.proofs.Constraint;
import io.github.intersample.proofs.Constraints;
import io.github.intersample.proofs.Plant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Finds states near the constraints by following rays from a point inside them. */
final class Boundary {
    private static final int SWEEPS = 200;

    private final List<Constraint> constraints;
    private final double[] centre;

    /** Half the range of each state, or 1 if it has none, so that rays reach every side whatever the units. */
    private final double[] scale;

    Boundary(Plant plant, Constraints all) {
        int n = plant.states();
        constraints = all.on(plant).stream()
                .filter(constraint -> !constraint.row().nonZeros().isEmpty())
                .filter(constraint -> constraint.row().nonZeros().stream().allMatch(entry -> entry.col() < n))
                .toList();
        if (constraints.isEmpty()) {
            throw new IllegalArgumentException("no constraint is on the states alone");
        }
        double[] min = new double[n];
        double[] max = new double[n];
        Arrays.fill(min, Double.NaN);
        Arrays.fill(max, Double.NaN);
        for (Constraint constraint : constraints) {
            if (constraint.signal() == Constraint.Signal.STATE) {
                (sign(constraint) > 0 ? max : min)[constraint.index()] =
                        constraint.bound().toDoubleUp();
            }
        }
        double[] middle = new double[n];
        scale = new double[n];
        for (int i = 0; i < n; i++) {
            boolean ranged = !Double.isNaN(min[i] + max[i]);
            middle[i] = ranged ? min[i] / 2 + max[i] / 2 : 0;
            scale[i] = ranged ? max[i] / 2 - min[i] / 2 : 1;
        }
        centre = inside(middle);
    }

    /** Projects onto one violated constraint after another, asking for less and less room. */
    private double[] inside(double[] start) {
        for (int halvings = 1; halvings <= 60; halvings++) {
            double[] x = start.clone();
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                boolean moved = false;
                for (Constraint constraint : constraints) {
                    moved |= project(x, constraint, Math.scalb(1.0, -halvings));
                }
                if (!moved && keepsAll(x)) {
                    return x;
                }
            }
        }
        throw new IllegalArgumentException("no state was found that keeps every constraint");
    }

    private boolean project(double[] x, Constraint constraint, double room) {
        double squares = 0;
        for (RationalMatrix.Entry entry : constraint.row().nonZeros(0)) {
            squares += Math.pow(entry.value().toDoubleUp() * scale[entry.col()], 2);
        }
        double lacking = room * Math.sqrt(squares) - slack(constraint, x);
        if (squares == 0 || lacking <= room * Math.sqrt(squares) / 2) {
            return false;
        }
        for (RationalMatrix.Entry entry : constraint.row().nonZeros(0)) {
            int i = entry.col();
            x[i] -= sign(constraint) * entry.value().toDoubleUp() * scale[i] * scale[i] * lacking / squares;
        }
        return true;
    }

    Arbitrary<double[]> states() {
        Arbitrary<List<Integer>> directions = Arbitraries.integers()
                .between(-1000, 1000)
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofSize(centre.length);
        Arbitrary<Double> gaps = Arbitraries.of(0.0, 0.1, 0.01, 1e-3, 1e-6, 1e-9, 1e-15);
        return Combinators.combine(directions, gaps)
                .as(this::along)
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** Returns the state that stops this share short of the first constraint on the ray, if the ray meets one. */
    private Optional<double[]> along(List<Integer> steps, double gap) {
        double[] direction = new double[centre.length];
        Arrays.setAll(direction, i -> steps.get(i) * scale[i]);
        double reach = Arrays.stream(scale).allMatch(half -> half == 0) ? 0 : Double.POSITIVE_INFINITY;
        for (Constraint constraint : constraints) {
            double speed = outwards(constraint, direction);
            reach = speed > 0 ? Math.min(reach, slack(constraint, centre) / speed) : reach;
        }
        // Rounding may put the point outside, and then it steps back.
        for (double back = gap; back < 1 && Double.isFinite(reach); back = Math.max(2 * back, 0x1p-53)) {
            double length = reach * (1 - back);
            double[] x = new double[centre.length];
            Arrays.setAll(x, i -> centre[i] + length * direction[i]);
            if (keepsAll(x)) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    private static int sign(Constraint constraint) {
        return constraint.side() == Constraint.Side.MAX ? 1 : -1;
    }

    private static double slack(Constraint constraint, double[] x) {
        return sign(constraint) * constraint.bound().toDoubleUp() - outwards(constraint, x);
    }

    private static double outwards(Constraint constraint, double[] x) {
        double sum = 0;
        for (RationalMatrix.Entry entry : constraint.row().nonZeros(0)) {
            sum += entry.value().toDoubleUp() * x[entry.col()];
        }
        return sign(constraint) * sum;
    }

    private boolean keepsAll(double[] x) {
        return Arrays.stream(x).allMatch(Double::isFinite)
                && constraints.stream().allMatch(constraint -> {
                    Rational sum = Rational.ZERO;
                    for (RationalMatrix.Entry entry : constraint.row().nonZeros(0)) {
                        sum = sum.add(entry.value().mul(Rational.of(x[entry.col()])));
                    }
                    return sign(constraint) * sum.compareTo(constraint.bound()) <= 0;
                });
    }
}
