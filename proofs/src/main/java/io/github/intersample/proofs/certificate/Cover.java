package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.core.Argument;
import io.github.intersample.proofs.check.core.Ball;
import io.github.intersample.proofs.check.core.Cells;
import io.github.intersample.proofs.check.core.Cells.Hint;
import io.github.intersample.proofs.check.core.Dynamics;
import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Flow;
import io.github.intersample.proofs.check.core.Goal;
import io.github.intersample.proofs.check.core.Refusal;
import io.github.intersample.proofs.check.core.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bisects the hold until the control rows prove goals that share their moving factor. */
final class Cover {
    /**
     * What fixes the control rows of every cell.
     *
     * @param moving the constraint's row or the sample, compared by identity
     * @param firstOrder the order on cells that start at time 0
     */
    record Plan(Ball moving, Settings settings, int order, int firstOrder) {}

    private final Plan plan;
    private final Flow flow;
    private final Work work;
    private final int deepest;
    private final Map<Goal, List<BigInteger>> used = new HashMap<>();
    private final Map<BigInteger, Hint> hints = new HashMap<>();
    private int cellsLeft;

    Cover(Dynamics dynamics, Plan plan, int budget) {
        this.plan = plan;
        flow = dynamics.flow(plan.settings);
        work = dynamics.work;
        // A control row's overshoot falls with the square of the width, and cannot fall below the rounding.
        deepest = Math.min(Work.MAX_DEPTH, flow.base + plan.settings.bits() / 2);
        cellsLeft = budget;
    }

    /** Adds the cells that prove some of the goals to a map, and returns the other goals. */
    List<Goal> extend(List<Goal> goals, Map<BigInteger, Hint> cells) {
        List<Goal> failed = unproved(flow.start(plan.moving), BigInteger.ONE, goals);
        for (Goal goal : Argument.without(goals, failed)) {
            used.getOrDefault(goal, List.of()).forEach(cell -> cells.computeIfAbsent(cell, hints::get));
        }
        return failed;
    }

    private List<Goal> unproved(Ball v, BigInteger cell, List<Goal> goals) {
        if (goals.isEmpty() || cellsLeft-- <= 0) {
            return goals;
        }
        int order = cell.bitCount() == 1 ? plan.firstOrder : plan.order;
        List<Ball> controls = flow.controls(v, cell, order);
        var hint = new Hint(order, List.of());
        hints.put(cell, hint);
        List<Goal> open = Cells.failing(controls, hint, goals, plan.settings, work);
        Argument.without(goals, open)
                .forEach(goal ->
                        used.computeIfAbsent(goal, key -> new ArrayList<>()).add(cell));
        if (open.isEmpty() || cell.bitLength() > deepest) {
            return open;
        }
        Ball middle = flow.advance(v, cell.bitLength());
        var failed = new ArrayList<>(open.stream()
                .filter(goal -> hopeless(goal, v) || hopeless(goal, middle))
                .toList());
        failed.addAll(unproved(v, cell.shiftLeft(1), Argument.without(open, failed)));
        failed.addAll(unproved(middle, cell.shiftLeft(1).setBit(0), Argument.without(open, failed)));
        return failed;
    }

    /** Tells whether the goal is in doubt at a single instant, which no bisection mends. */
    private boolean hopeless(Goal goal, Ball v) {
        boolean forward = plan.settings.forward();
        if (goal.holds(v, forward, work)) {
            return false;
        }
        if (!Goal.highest(v, -goal.bound.sign(), goal.fixed(forward), work)
                .negate()
                .atMost(goal.bound.limit())) {
            throw Refusal.rejected(goal.bound.name() + " is violated from sample " + goal.sample);
        }
        return true;
    }
}
