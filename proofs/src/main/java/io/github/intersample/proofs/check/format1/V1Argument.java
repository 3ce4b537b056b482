package io.github.intersample.proofs.check.format1;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A rule of proof with its hints. It is sound whatever the hints are. */
public sealed interface V1Argument permits V1Cells, V1Corners, V1Exponential, V1Orthant, V1Polynomial {
    /** Tells whether the flow moves the sample, rather than the constraint's row. */
    boolean forward();

    /** Returns those of the goals that it does not prove. All of them have the given moving factor. */
    List<V1Goal> unproved(V1Dynamics dynamics, V1Ball moving, List<V1Goal> goals);

    /** Returns those of any goals that it does not prove. */
    default List<V1Goal> unproved(V1Dynamics dynamics, List<V1Goal> goals) {
        var left = new ArrayList<V1Goal>();
        groups(goals, forward()).forEach((moving, group) -> left.addAll(unproved(dynamics, moving, group)));
        return left;
    }

    /** Sorts goals by their moving factor. */
    static Map<V1Ball, List<V1Goal>> groups(List<V1Goal> goals, boolean forward) {
        var groups = new LinkedHashMap<V1Ball, List<V1Goal>>();
        goals.forEach(goal -> groups.computeIfAbsent(goal.moving(forward), key -> new ArrayList<>())
                .add(goal));
        return groups;
    }

    /** Returns the goals of boxes on whose fixed factor {@code v exp(M s)} is zero for all s, by Cayley and Hamilton. */
    static List<V1Goal> vanishing(V1Ball v, V1Ball m, List<V1Goal> goals, boolean forward, V1Work work) {
        goals = goals.stream().filter(goal -> goal.polytope == null).toList();
        for (int k = 0; k < m.mid.rows && !v.isZero() && !goals.isEmpty(); k++) {
            V1Ball w = v;
            goals = goals.stream()
                    .filter(goal -> V1Goal.highest(w, 1, goal.fixed(forward), work)
                                            .signum()
                                    <= 0
                            && V1Goal.highest(w, -1, goal.fixed(forward), work).signum() <= 0)
                    .toList();
            v = v.times(m, work);
        }
        return goals;
    }

    /** Returns the goals, in order, without some. */
    static List<V1Goal> without(List<V1Goal> goals, List<V1Goal> some) {
        var gone = new HashSet<>(some);
        return gone.isEmpty()
                ? goals
                : goals.stream().filter(goal -> !gone.contains(goal)).toList();
    }
}
