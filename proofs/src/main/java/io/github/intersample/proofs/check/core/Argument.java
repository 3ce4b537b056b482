package io.github.intersample.proofs.check.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule of proof with its hints. It is sound whatever the hints are. */
public sealed interface Argument permits Cells, Corners, Exponential, Orthant, Polynomial {
    /** Tells whether the flow moves the sample, rather than the constraint's row. */
    boolean forward();

    /** Returns those of the goals that it does not prove. All of them have the given moving factor. */
    List<Goal> unproved(Dynamics dynamics, Ball moving, List<Goal> goals);

    /** Returns those of any goals that it does not prove. */
    default List<Goal> unproved(Dynamics dynamics, List<Goal> goals) {
        var left = new ArrayList<Goal>();
        groups(goals, forward()).forEach((moving, group) -> left.addAll(unproved(dynamics, moving, group)));
        return left;
    }

    /** Sorts goals by their moving factor. */
    static Map<Ball, List<Goal>> groups(List<Goal> goals, boolean forward) {
        var groups = new LinkedHashMap<Ball, List<Goal>>();
        goals.forEach(goal -> groups.computeIfAbsent(goal.moving(forward), key -> new ArrayList<>())
                .add(goal));
        return groups;
    }

    /** Returns the goals of boxes on whose fixed factor {@code v exp(M s)} is zero for all s, by Cayley and Hamilton. */
    static List<Goal> vanishing(Ball v, Ball m, List<Goal> goals, boolean forward, Work work) {
        goals = goals.stream().filter(goal -> goal.polytope == null).toList();
        for (int k = 0; k < m.mid.rows && !v.isZero() && !goals.isEmpty(); k++) {
            Ball w = v;
            goals = goals.stream()
                    .filter(goal -> Goal.highest(w, 1, goal.fixed(forward), work)
                                            .signum()
                                    <= 0
                            && Goal.highest(w, -1, goal.fixed(forward), work).signum() <= 0)
                    .toList();
            v = v.times(m, work);
        }
        return goals;
    }

    /** Returns the goals, in order, without some. */
    static List<Goal> without(List<Goal> goals, List<Goal> some) {
        var gone = new HashSet<>(some);
        return gone.isEmpty()
                ? goals
                : goals.stream().filter(goal -> !gone.contains(goal)).toList();
    }
}
