package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Interval;
import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.Plant;
import io.github.intersample.proofs.Problem;
import io.github.intersample.proofs.tighten.former.Cell;
import io.github.intersample.proofs.tighten.former.Dynamics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What all attempts at one problem share: its goals, their scales, and a proved box around all that is safe. */
final class Task {
    final Plant plant;
    final Rational gap;
    final List<Goal> goals;
    final List<Inequality> range;
    final Columns columns;
    final Budget budget;

    /** The box {@code |z_j| <= radii_j} holds every sample of the operating range that is safe. */
    final double[] radii;

    private final Spread spread;
    private final Map<Goal, Rational> scales = new HashMap<>();

    Task(Problem problem, Rational gap, Budget budget) {
        this.budget = budget;
        plant = problem.plant();
        this.gap = gap;
        var dynamics = new Dynamics(plant, problem.dt(), 0);
        goals = problem.constraints().on(plant).stream()
                .map(constraint -> new Goal(constraint, dynamics))
                .toList();
        range = Inequality.range(problem);
        columns = new Columns(plant, goals, range, budget);
        List<Inequality> atStart = Stream.concat(
                        goals.stream().map(goal -> goal.inequality),
                        range.stream().filter(end -> columns.cover(end.row())))
                .toList();
        budget.spend((long) atStart.size() * columns.size());
        var faces = new ArrayList<Face>();
        atStart.forEach(inequality -> faces.add(inequality.face(columns)));
        double[] wide = Extent.of(faces, columns, budget);
        spread = new Spread(atStart, columns, wide, budget);

        // A generous range would spoil the solver's scaling and inflate every remainder.
        moving().forEach(goal -> faces.addAll(laterFaces(goal)));
        radii = Extent.refine(faces, wide, budget).orElse(wide);
        if (new Polyhedron(faces, radii, Polyhedron.REACH, budget).misses(radii)) {
            throw new Halt(new Tightening.Empty(Rational.ZERO));
        }
    }

    /** Returns what a goal asks of one plant at a few times. */
    private List<Face> laterFaces(Goal goal) {
        Cell<?> cell = goal.nominal();
        int deepest = cell.isLost() ? -1 : Math.max(1, cell.flow().narrowLevel());
        var faces = new ArrayList<Face>();
        for (int level = 0; level <= deepest; level++) {
            budget.enclose(cell);
            faces.add(new Face(
                    columns.pick(cell.at(Rational.ONE.scaleB(-level)), 0, 0), Interval.of(goal.inequality.limit())));
        }
        return faces;
    }

    /** Returns the goals whose quantities can change during a hold. */
    List<Goal> moving() {
        return goals.stream().filter(goal -> !goal.quantity.isConstant()).toList();
    }

    boolean isUncertain() {
        return goals.stream().anyMatch(goal -> !goal.parameters.isEmpty());
    }

    /** Returns a number above 0 and at most the goal's scale. */
    Rational scale(Goal goal) {
        Rational bound = goal.inequality.limit();
        return bound.signum() != 0 ? bound.abs() : scales.computeIfAbsent(goal, spread::of);
    }
}
