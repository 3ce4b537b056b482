package io.github.intersample.proofs.check.format1;

import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves by signs alone that a quantity is never positive. Suppose that turning some components round leaves h, and M
 * off its diagonal, without a negative entry. Then {@code h exp(M s)} has none, as {@code M + c I} has none for a large
 * c.
 *
 * <p>For {@code h exp(M s) = exp(-c s) h exp((M + c I) s)}. A component that gets no sign keeps the weight zero, and is
 * dropped.
 */
public record V1Orthant() implements V1Argument {
    @Override
    public boolean forward() {
        return false;
    }

    @Override
    public List<V1Goal> unproved(V1Dynamics dynamics, V1Ball row, List<V1Goal> goals) {
        int n = row.mid.cols;
        // The sign that each weight keeps: 0 where no path through M leads.
        int[] signs = new int[n];
        var waiting = new ArrayDeque<Integer>();
        for (int j = 0; j < n; j++) {
            signs[j] = row.mid.at(0, j).signum();
            if (signs[j] != 0) {
                waiting.add(j);
            }
        }
        while (!waiting.isEmpty()) {
            int i = waiting.remove();
            dynamics.work.charge(4L * n, dynamics.m.bits(), 0);
            for (int j = 0; j < n; j++) {
                for (int side = -1; side <= 1; side += 2) {
                    int sign = signs[i] * dynamics.m.end(i, j, side).signum();
                    if (sign != 0 && signs[j] == 0) {
                        signs[j] = sign;
                        waiting.add(j);
                    } else if (j != i && sign * signs[j] < 0) {
                        return goals;
                    }
                }
            }
        }
        dynamics.work.charge(8L * n * goals.size(), 0, 0);
        return goals.stream().filter(goal -> !holds(goal, signs)).toList();
    }

    private static boolean holds(V1Goal goal, int[] signs) {
        return goal.polytope == null
                && goal.bound.limit().signum() >= 0
                && IntStream.range(0, signs.length).allMatch(j -> {
                    int weight = goal.bound.sign() * signs[j];
                    return weight * goal.box.end(0, j, weight).signum() <= 0;
                });
    }
}
