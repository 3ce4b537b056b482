package io.github.intersample.proofs.tighten;

import io.github.intersample.interval.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Chooses rows for one gap, and proves them. It halts if it cannot. */
final class Attempt {
    private final Task task;
    private final Map<Goal, Margin> margins = new LinkedHashMap<>();
    private final List<Inequality> constants = new ArrayList<>();
    private final Map<String, Rational> losses = new LinkedHashMap<>();
    private final Tightening result;

    /** Makes the attempt. The gap is for the goals that uncertain entries move; the others keep the task's own. */
    Attempt(Task task, Rational gap) {
        this.task = task;
        for (Goal goal : task.goals) {
            if (goal.quantity.isConstant()) {
                ConstantRow constant = ConstantRow.of(goal, task);
                constants.add(constant.row());
                losses.put(goal.name(), constant.loss());
            } else {
                var margin = new Margin(goal, task.scale(goal).mul(goal.parameters.isEmpty() ? task.gap : gap));
                margins.put(goal, margin);
                losses.put(goal.name(), margin.amount);
                goal.adopt(goal.centre(), task);
            }
        }
        result = conclude(gap);
    }

    private Tightening conclude(Rational gap) {
        Rows rows = choose();
        if (!rows.polyhedron.misses(task.radii)) {
            margins.forEach((goal, margin) -> new Soundness(task, goal, margin, rows).prove());
        }
        if (rows.polyhedron.misses(task.radii)) {
            return new Tightening.Empty(gap);
        }
        rows.prune();
        // All that went before was proved within the box.
        if (!Polyhedron.encloses(task.radii, rows.polyhedron.sides())) {
            throw Halt.undecided("the rows could not be proved bounded; try a narrower operating range");
        }
        return rows.result(gap, losses);
    }

    private Rows choose() {
        var rows = new Rows(task);
        constants.forEach(rows::add);
        Spacing.choose(margins, rows.faces(), task).forEach((curve, times) -> {
            Margin margin = Objects.requireNonNull(margins.get(curve.goal));
            times.forEach(time -> rows.add(margin.row(curve.enclose(Rational.of(time)), task.columns, task.radii)));
        });
        return rows;
    }

    Tightening result() {
        return result;
    }
}
