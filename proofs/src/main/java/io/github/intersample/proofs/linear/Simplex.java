package io.github.intersample.proofs.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/** The one place that calls ojAlgo. It is given the dual program, which has an equation for each variable. */
final class Simplex {
    /** What it costs to let every row give way by 1, and so the largest sum of the multipliers. */
    private static final double PRICE = 0x1p24;

    /** A point that keeps the rows to within {@code give}, and a multiplier for each row. */
    static final class Solution {
        final double[] point;
        final double[] multipliers;
        final double give;

        private Solution(double[] point, double[] multipliers, double give) {
            this.point = point;
            this.multipliers = multipliers;
            this.give = give;
        }
    }

    private Simplex() {}

    /** Maximises over the rows and {@code |z_j| <= reach}. */
    static Optional<Solution> solve(double[] objective, List<Scaled> rows, double reach) {
        if (!Arrays.stream(objective).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        // The price costs digits, so only rows that contradict each other pay it.
        return solve(objective, rows, reach, false).or(() -> solve(objective, rows, reach, true));
    }

    private static Optional<Solution> solve(double[] objective, List<Scaled> rows, double reach, boolean elastic) {
        int n = objective.length;
        int m = rows.size();
        // The columns are the rows' multipliers, those of the box, and what is left of the price.
        double[] costs = new double[m + 2 * n + 1];
        Arrays.setAll(costs, i -> i < m ? rows.get(i).limit() : reach);
        costs[m + 2 * n] = 0;
        LinearSolver.Builder dual = LinearSolver.newBuilder(costs);
        for (int j = 0; j < n; j++) {
            double[] equation = new double[costs.length];
            for (int i = 0; i < m; i++) {
                equation[i] = rows.get(i).row[j];
            }
            equation[m + 2 * j] = 1;
            equation[m + 2 * j + 1] = -1;
            dual.equality(objective[j], equation);
        }
        if (elastic) {
            double[] sum = new double[costs.length];
            Arrays.fill(sum, 0, m, 1);
            sum[m + 2 * n] = 1;
            dual.equality(PRICE, sum);
        }

        var options = new Optimisation.Options();
        options.iterations_abort = 50 * costs.length;
        options.sparse = false;
        // The default method calls multipliers optimal that are far from it, where rows are nearly parallel.
        options.linear().dual();
        Optimisation.Result result = dual.build(options).solve();
        if (!result.getState().isOptimal() || result.getDualSolution().isEmpty()) {
            return Optional.empty();
        }
        Access1D<?> prices = result.getDualSolution().get().get();
        double[] point = new double[n];
        Arrays.setAll(point, j -> -prices.doubleValue(j));
        double[] multipliers = new double[m];
        Arrays.setAll(multipliers, result::doubleValue);
        return Arrays.stream(point).allMatch(Double::isFinite)
                ? Optional.of(new Solution(point, multipliers, elastic ? Math.max(0, prices.doubleValue(n)) : 0))
                : Optional.empty();
    }
}
