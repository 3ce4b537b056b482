package io.github.intersample.cli.report;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves rows of weights through a hold by {@code exp(M t)}, where {@code M = [[A, B], [0, 0]]}. An uncertain plant is
 * taken at its centre.
 */
final class Flow {
    /** Cells this many halvings below the fastest time scale are finer than any plot needs. */
    private static final int SPARE_LEVELS = 7;

    private static final int MOST_LEVELS = 52;
    private static final int FEWEST_TIMES = 70;

    /** Enough for binary64 where the norm is at most 1. */
    private static final int TAYLOR_TERMS = 18;

    private final int width;
    private final int[][] columns;
    private final double[][] values;
    private final double norm;
    private final int levels;

    /** Empty for a large sparse plant, which Taylor's series steps for less than these matrices would cost. */
    private final List<double[][]> steps;

    Flow(Plant plant, Rational dt) {
        width = plant.states() + plant.inputs();
        var entries = new ArrayList<Entry>();
        addCentre(entries, plant.aMin(), plant.aMax(), 0, dt);
        addCentre(entries, plant.bMin(), plant.bMax(), plant.states(), dt);
        RationalMatrix m = RationalMatrix.sparse(width, width, entries);
        columns = new int[width][];
        values = new double[width][];
        Arrays.setAll(columns, i -> m.nonZeros(i).stream().mapToInt(Entry::col).toArray());
        Arrays.setAll(
                values,
                i -> m.nonZeros(i).stream()
                        .mapToDouble(entry -> entry.value().toDoubleDown())
                        .toArray());
        norm = Arrays.stream(values)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElseThrow();
        levels = Math.min(MOST_LEVELS, Math.max(0, Math.getExponent(norm) + 1) + SPARE_LEVELS);
        double seriesCost =
                (double) Page.MOST_PLOTS * TAYLOR_TERMS * (entries.size() + width) * (levels * norm + FEWEST_TIMES);
        steps = seriesCost < levels * Math.pow(width, 3) ? List.of() : StepMatrices.of(m, levels);
    }

    private static void addCentre(
            List<Entry> entries, RationalMatrix min, RationalMatrix max, int offset, Rational dt) {
        for (int i = 0; i < min.rows(); i++) {
            Map<Integer, Rational> sums = new HashMap<>();
            for (RationalMatrix limits : List.of(min, max)) {
                limits.nonZeros(i).forEach(entry -> sums.merge(entry.col(), entry.value(), Rational::add));
            }
            int row = i;
            sums.forEach((col, sum) ->
                    entries.add(new Entry(row, offset + col, sum.mul(dt).scaleB(-1))));
        }
    }

    /**
     * Returns how many times a response may have, for some 32 MB and a few seconds in all.
     *
     * @param responses how many are computed
     * @param kept how many of them are in memory at once
     */
    int affordableTimes(int responses, int kept) {
        long each = Math.min((1L << 21) / (width + 8) / kept, (1L << 31) / ((long) width * width) / responses);
        return (int) Math.max(FEWEST_TIMES, each);
    }

    int deepestLevel() {
        return levels;
    }

    /** Moves a row of weights on by {@code 2^-level} of the hold. */
    double[] step(double[] row, int level) {
        double[] moved = row.clone();
        if (!steps.isEmpty()) {
            combine(row, steps.get(level), moved);
            return moved;
        }
        double parts = Math.ceil(Math.scalb(norm, -level));
        for (int part = 0; part < parts; part++) {
            double[] term = moved;
            for (int k = 1; k <= TAYLOR_TERMS; k++) {
                term = slope(term);
                double factor = Math.scalb(1 / (parts * k), -level);
                for (int j = 0; j < width; j++) {
                    term[j] *= factor;
                    moved[j] += term[j];
                }
            }
        }
        return moved;
    }

    /** Returns the derivative of a row of weights, with the hold as the unit of time. */
    double[] slope(double[] row) {
        double[] slope = new double[width];
        for (int i = 0; i < width; i++) {
            for (int k = 0; row[i] != 0 && k < columns[i].length; k++) {
                slope[columns[i][k]] += row[i] * values[i][k];
            }
        }
        return slope;
    }

    /** Sets {@code sum} to the rows weighted by the factors. A factor of 0 keeps an overflow in its row out. */
    static void combine(double[] factors, double[][] rows, double[] sum) {
        Arrays.fill(sum, 0);
        for (int i = 0; i < factors.length; i++) {
            double factor = factors[i];
            double[] row = rows[i];
            if (factor != 0) {
                for (int j = 0; j < sum.length; j++) {
                    sum[j] += factor * row[j];
                }
            }
        }
    }
}
