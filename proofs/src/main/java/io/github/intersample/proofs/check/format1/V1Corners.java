package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Setting.Bound;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves a box from corners, as the quantity is linear in the sample. A component with a side of -1 or 1 is taken at that
 * end alone, and a further goal shows that leaving such ends never raises the quantity. Any other is taken at both.
 */
public record V1Corners(List<Integer> sides, V1Proof proof) implements V1Argument {
    private static final int MAX_FREE = 12;

    @Override
    public boolean forward() {
        return false;
    }

    @Override
    public List<V1Goal> unproved(V1Dynamics dynamics, V1Ball moving, List<V1Goal> goals) {
        return goals.stream()
                .filter(goal -> goal.polytope != null
                        || sides.size() != goal.box.mid.cols
                        || !proof.unproved(dynamics, parts(goal, sides, dynamics.work))
                                .isEmpty())
                .toList();
    }

    /** Returns goals that together imply the given one. */
    public static List<V1Goal> parts(V1Goal goal, List<Integer> sides, V1Work work) {
        V1Ball box = goal.box;
        int[] place = new int[sides.size()];
        int free = 0;
        for (int j = 0; j < place.length; j++) {
            place[j] = sides.get(j) == 0 && box.rad.at(0, j).signum() != 0 ? ++free : 0;
        }
        if (free > MAX_FREE) {
            throw Refusal.rejected("a box is past the limit of " + MAX_FREE + " components without a side");
        }
        work.charge((128L << free) * (place.length + 8), box.bits(), box.bits());
        V1Ball away = V1Ball.between(
                1,
                place.length,
                (i, j) -> V1Fraction.ZERO,
                (i, j) -> box.end(0, j, -sides.get(j)).minus(box.end(0, j, sides.get(j))));
        Bound bound = goal.bound;
        var parts = new ArrayList<>(List.of(new V1Goal(
                new Bound(bound.name(), bound.row(), bound.sign(), V1Fraction.ZERO), away, goal.sample, null)));
        for (int corner = 0; corner < 1 << free; corner++) {
            int ends = corner << 1;
            V1Ball z = V1Ball.point(
                    1,
                    place.length,
                    (i, j) -> box.end(0, j, place[j] == 0 ? sides.get(j) : 2 * ((ends >> place[j]) & 1) - 1));
            parts.add(new V1Goal(bound, z, goal.sample, null));
        }
        return parts;
    }
}
