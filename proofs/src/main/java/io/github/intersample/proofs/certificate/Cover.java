package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Cells;
import io.github.intersample.proofs.check.core.Cells.Hint;
import io.github.intersample.proofs.check.core.Cells.Visit;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Flow;
import io.github.intersample.proofs.check.core.Fraction;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.IntegerMatrix;
import io.github.intersample.proofs.check.core.Polytope;
import io.github.intersample.proofs.check.core.Polytope.Weight;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Work;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bisects the hold until the control rows prove goals that share their moving factor. */
final class Cover {
    /**
     * What fixes the control rows of every cell.
     *
     * @param moving the constraint's row or the sample, compared by identity
     * @param firstOrder the order on cells that start at time 0
     */
    record Plan(Ball moving, Settings settings, int order, int firstOrder) {}

    private static final int STIFF_LEVELS = 3;

    final Plan plan;
    private final Flow flow;
    private final Work work;
    private final Optional<Multipliers> multipliers;
    private final boolean uncertain;
    private final int deepest;
    private final Map<Goal, List<BigInteger>> used = new HashMap<>();
    private final Map<BigInteger, Hint> hints = new HashMap<>();
    private int cellsLeft;

    Cover(Dynamics dynamics, Plan plan, int budget, Optional<Multipliers> multipliers) {
        this.plan = plan;
        this.multipliers = multipliers;
        flow = dynamics.flow(plan.settings);
        work = dynamics.work;
        uncertain = dynamics.m.rad.bits > 0;
        // A control row's overshoot falls with the square of the width, and cannot fall below the rounding.
        deepest = Math.min(Work.MAX_DEPTH, flow.base + plan.settings.bits() / 2);
        cellsLeft = budget;
    }

    /** Adds the cells that prove some of the goals to a map, and returns the other goals. */
    List<Goal> extend(List<Goal> goals, Map<BigInteger, Hint> cells) {
        List<Goal> failed = unproved(goals);
        for (Goal goal : Argument.without(goals, failed)) {
            used.getOrDefault(goal, List.of()).forEach(cell -> cells.computeIfAbsent(cell, hints::get));
        }
        return failed;
    }

    private List<Goal> unproved(List<Goal> goals) {
        var failed = new LinkedHashSet<Goal>();
        var waiting = new ArrayDeque<>(List.of(new Visit(BigInteger.ONE, flow.start(plan.moving), goals)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            BigInteger cell = visit.cell();
            Ball v = visit.start();
            List<Goal> open = visit.goals().stream()
                    .filter(goal -> !failed.contains(goal))
                    .toList();
            if (!open.isEmpty() && cellsLeft-- > 0) {
                open = failing(v, cell, open);
            }
            if (open.isEmpty() || cellsLeft <= 0 || cell.bitLength() > deepest) {
                failed.addAll(open);
                continue;
            }
            Ball middle = flow.advance(v, cell.bitLength());
            open.stream()
                    .filter(goal -> hopeless(goal, v) || hopeless(goal, middle))
                    .forEach(failed::add);
            waiting.push(new Visit(cell.shiftLeft(1).setBit(0), middle, open));
            waiting.push(new Visit(cell.shiftLeft(1), v, open));
        }
        return List.copyOf(failed);
    }

    /** Tries one cell, and notes it for the goals that it proves. */
    private List<Goal> failing(Ball v, BigInteger cell, List<Goal> goals) {
        int order = cell.bitCount() == 1 ? plan.firstOrder : plan.order;
        List<Ball> controls = flow.controls(v, cell, order);
        if (uncertain && cell.bitCount() > 1 && cell.bitLength() + STIFF_LEVELS < flow.base) {
            // Each order multiplies the width of a fast mode by its rate, and here no precision can narrow it.
            for (int low : new int[] {4, 2, 1}) {
                List<Ball> other = flow.controls(v, cell, low);
                if (width(other) < width(controls)) {
                    order = low;
                    controls = other;
                }
            }
        }
        var hint = new Hint(order, weights(goals.get(0), controls).orElse(List.of()));
        hints.put(cell, hint);
        List<Goal> open = Cells.failing(controls, hint, goals, plan.settings, work);
        Argument.without(goals, open)
                .forEach(goal ->
                        used.computeIfAbsent(goal, key -> new ArrayList<>()).add(cell));
        return open;
    }

    private static double width(List<Ball> controls) {
        Ball last = controls.get(controls.size() - 1);
        return Estimate.log(IntStream.range(0, last.rad.cols)
                        .mapToObj(j -> last.rad.at(0, j))
                        .reduce(BigInteger.ZERO, BigInteger::add))
                - Estimate.log(last.den);
    }

    /** For a polytope, finds multipliers with which all these rows keep the bound. */
    private Optional<List<List<Weight>>> weights(Goal goal, List<Ball> rows) {
        Polytope polytope = goal.polytope;
        var all = new ArrayList<List<Weight>>();
        for (int j = 0; polytope != null && j < rows.size(); j++) {
            for (Ball w : polytope.vertices(rows.get(j), work)) {
                Optional<List<Weight>> found = multipliers
                        .orElseThrow()
                        .find(w, goal.bound.sign(), weights -> polytope.keeps(goal.bound, w, weights, work));
                if (found.isEmpty()) {
                    return Optional.empty();
                }
                all.add(found.get());
            }
        }
        return Optional.of(all);
    }

    /** Tells whether the goal is in doubt at a single instant, which no bisection mends. */
    private boolean hopeless(Goal goal, Ball v) {
        if (goal.polytope != null) {
            return weights(goal, List.of(v)).isEmpty();
        }
        boolean forward = plan.settings.forward();
        if (goal.holds(v, forward, work)) {
            return false;
        }
        // The middle of the ball, at the corner of the box that it favours, is reached to within the radius.
        Ball z = goal.fixed(forward);
        int sign = goal.bound.sign();
        var corner = exact(
                new IntegerMatrix(
                        1,
                        z.mid.cols,
                        (i, j) -> z.end(0, j, sign * v.mid.at(0, j).signum()).num()),
                z.den);
        Ball middle = exact(v.mid, v.den);
        Fraction doubt = Goal.highest(new Ball(middle.rad, v.rad, v.den), 1, corner, work);
        if (!Goal.highest(middle, sign, corner, work).minus(doubt).atMost(goal.bound.limit())) {
            throw Refusal.rejected(goal.bound.name() + " is violated from sample " + goal.sample);
        }
        return true;
    }

    private static Ball exact(IntegerMatrix mid, BigInteger den) {
        return new Ball(mid, new IntegerMatrix(1, mid.cols, (i, j) -> BigInteger.ZERO), den);
    }
}
