package io.github.intersample.proofs.check.core;

import io.github.intersample.proofs.check.core.Dynamics.Settings;
import io.github.intersample.proofs.check.core.Polytope.Weight;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves goals by Bernstein control rows. A goal holds on a cell if the cell is listed and all its rows keep the bound,
 * or if it holds on both halves; so the cells that prove it on the whole hold tile the hold.
 */
public final class Cells implements Argument {
    /** The order on one cell and, for a polytope, the multipliers for each control row. */
    public record Hint(int order, List<List<Weight>> multipliers) {}

    /** A cell, the moving factor at its left end, and the goals still to prove on it. */
    public record Visit(BigInteger cell, Ball start, List<Goal> goals) {}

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
        var failed = new LinkedHashSet<Goal>();
        var waiting = new ArrayDeque<>(List.of(new Visit(BigInteger.ONE, flow.start(moving), goals)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            BigInteger cell = visit.cell;
            List<Goal> open =
                    visit.goals.stream().filter(goal -> !failed.contains(goal)).toList();
            Hint hint = hints.get(cell);
            if (hint != null && !open.isEmpty()) {
                open = failing(flow.controls(visit.start, cell, hint.order), hint, open, settings, dynamics.work);
            }
            if (divided.contains(cell) && !open.isEmpty()) {
                waiting.push(new Visit(cell.shiftLeft(1).setBit(0), flow.advance(visit.start, cell.bitLength()), open));
                waiting.push(new Visit(cell.shiftLeft(1), visit.start, open));
            } else {
                open.forEach(goal -> goal.stuck = cell);
                failed.addAll(open);
            }
        }
        return List.copyOf(failed);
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
            boolean holds = goal.polytope == null
                    ? goal.holds(all, forward, work)
                            || controls.stream().allMatch(row -> goal.holds(row, forward, work))
                    : !forward && goal.polytope.keepsAll(goal.bound, controls, hint.multipliers, work);
            if (!holds) {
                failing.add(goal);
            }
        }
        return failing;
    }
}
