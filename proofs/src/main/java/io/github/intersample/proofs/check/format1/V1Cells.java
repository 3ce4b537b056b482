package io.github.intersample.proofs.check.format1;

import io.github.intersample.proofs.check.format1.V1Dynamics.Settings;
import io.github.intersample.proofs.check.format1.V1Polytope.Weight;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;

/**
 * Proves goals by Bernstein control rows. A goal holds on a cell if the cell is listed and all its rows keep the bound,
 * or if it holds on both halves; so the cells that prove it on the whole hold tile the hold.
 *
 * <p>On a cell of width {@code δ} with the row {@code v} at its left end {@code a}, Taylor's theorem gives some
 * {@code ξ} in {@code [0, δ]} with
 * {@code f(a + r δ) = sum over k < K of r^k v (M δ)^k z / k! + r^K v (M δ)^K exp(M ξ) z / K!}. That is the sum of the
 * control rows times z, weighted by the Bernstein polynomials, which are not negative and add up to 1.
 *
 * <p>If f starts on its bound and leaves with a derivative of order below K, the first control values equal the bound
 * exactly and the others are below it, for an uncertain plant too. The remainder is taken after the powers of M, so
 * fast modes that have died out do not count, and a stiff plant needs only cells graded towards 0.
 */
public record V1Cells(Settings settings, NavigableMap<BigInteger, Hint> hints) implements V1Argument {
    /** The order on one cell and, for a polytope, the multipliers for each control row. */
    public record Hint(int order, List<List<Weight>> multipliers) {}

    /** A cell, the moving factor at its left end, and the goals still to prove on it. */
    public record Visit(BigInteger cell, V1Ball start, List<V1Goal> goals) {}

    /** Orders cells by their left ends, wider ones first. Those within a cell then follow it directly. */
    public static int byTime(BigInteger a, BigInteger b) {
        int order = a.shiftLeft(b.bitLength()).compareTo(b.shiftLeft(a.bitLength()));
        return order != 0 ? order : a.compareTo(b);
    }

    private boolean isDivided(BigInteger cell) {
        BigInteger next = hints.higherKey(cell);
        return next != null
                && next.shiftRight(next.bitLength() - cell.bitLength()).equals(cell);
    }

    @Override
    public boolean forward() {
        return settings.forward();
    }

    @Override
    public List<V1Goal> unproved(V1Dynamics dynamics, V1Ball moving, List<V1Goal> goals) {
        V1Flow flow = dynamics.flow(settings);
        var failed = new LinkedHashSet<V1Goal>();
        var waiting = new ArrayDeque<>(List.of(new Visit(BigInteger.ONE, flow.start(moving), goals)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.pop();
            BigInteger cell = visit.cell;
            dynamics.work.charge(64L + visit.goals.size(), cell.bitLength(), 0);
            List<V1Goal> open =
                    visit.goals.stream().filter(goal -> !failed.contains(goal)).toList();
            Hint hint = hints.get(cell);
            if (hint != null && !open.isEmpty()) {
                open = failing(flow.controls(visit.start, cell, hint.order), hint, open, settings, dynamics.work);
            }
            if (isDivided(cell) && !open.isEmpty()) {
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
    public static List<V1Goal> failing(
            List<V1Ball> controls, Hint hint, List<V1Goal> goals, Settings settings, V1Work work) {
        // One ball around all the rows settles most samples of a log.
        V1Ball all = controls.stream()
                .map(row -> row.rounded(settings.bits()))
                .reduce((a, b) -> a.hull(b).rounded(settings.bits()))
                .orElseThrow();
        boolean forward = settings.forward();
        var failing = new ArrayList<V1Goal>();
        for (V1Goal goal : goals) {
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
