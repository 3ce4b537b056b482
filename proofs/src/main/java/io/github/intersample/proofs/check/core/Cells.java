package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Polytope.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Proves goals by Bernstein control rows. A goal holds on a cell if the cell is listed and all its rows keep the bound,
 * or if it holds on both halves; so the cells that prove it on the whole hold tile the hold.
 */
public final class Cells implements Argument {
    /** The order on one cell and, for a polytope, the multipliers for each control row. */
    public record Hint(int order, List<List<Weight>> multipliers) {}

    private final Settings settings;
    private final Map<BigInteger, Hint> hints;
    private final Set<BigInteger> divided = new HashSet<>();

    public Cells(Settings settings, Map<BigInteger, Hint> hints) {
        this.settings = settings;
        this.hints = hints;
        for (BigInteger cell : hints.keySet()) {
            BigInteger above = cell.shiftRight(1);
            while (above.signum() > 0 && divided.add(above)) {
                above = above.shiftRight(1);
            }
            if (divided.size() > 2 * Work.MAX_CELLS) {
                throw Refusal.badInput("the cells are past the limit of " + 2 * Work.MAX_CELLS + " bisections");
            }
        }
    }

    @Override
    public boolean forward() {
        return settings.forward();
    }

    @Override
    public List<Goal> unproved(Dynamics dynamics, Ball moving, List<Goal> goals) {
        Flow flow = dynamics.flow(settings);
        return unproved(flow, flow.start(moving), BigInteger.ONE, goals, dynamics.work);
    }

    private List<Goal> unproved(Flow flow, Ball v, BigInteger cell, List<Goal> goals, Work work) {
        Hint hint = hints.get(cell);
        if (hint != null) {
            goals = failing(flow.controls(v, cell, hint.order), hint, goals, settings, work);
        }
        if (goals.isEmpty() || !divided.contains(cell)) {
            goals.forEach(goal -> goal.stuck = cell);
            return goals;
        }
        var failed = new ArrayList<>(unproved(flow, v, cell.shiftLeft(1), goals, work));
        List<Goal> rest = Argument.without(goals, failed);
        if (!rest.isEmpty()) {
            failed.addAll(unproved(
                    flow, flow.advance(v, cell.bitLength()), cell.shiftLeft(1).setBit(0), rest, work));
        }
        return failed;
    }

    /** Returns the goals that the control rows of a cell do not prove. */
    public static List<Goal> failing(List<Ball> controls, Hint hint, List<Goal> goals, Settings settings, Work work) {
        // One ball around all the rows settles most samples of a log.
        Ball all = controls.stream()
                .map(row -> row.rounded(settings.bits()))
                .reduce((a, b) -> a.hull(b).rounded(settings.bits()))
                .orElseThrow();
        boolean forward = settings.forward();
        var failing = new ArrayList<Goal>();
        for (Goal goal : goals) {
            Polytope polytope = goal.polytope;
            boolean holds = polytope == null
                    ? goal.holds(all, forward, work)
                            || controls.stream().allMatch(row -> goal.holds(row, forward, work))
                    : !forward
                            && hint.multipliers.size() == controls.size()
                            && IntStream.range(0, controls.size())
                                    .allMatch(j ->
                                            polytope.keeps(goal.bound, controls.get(j), hint.multipliers.get(j), work));
            if (!holds) {
                failing.add(goal);
            }
        }
        return failing;
    }
}
