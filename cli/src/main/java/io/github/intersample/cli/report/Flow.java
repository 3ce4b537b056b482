package io.github.intersample.cli.report;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import io.github.intersample.interval.RationalMatrix.Entry;
import io.github.intersample.proofs.Plant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The steps {@code exp(M dt / 2^level)} of a plant as doubles, where {@code M = [[A, B], [0, 0]]}. An uncertain plant
 * is taken at its centre.
 */
final class Flow {
    /** Cells this many halvings below the fastest time scale are finer than any plot needs. */
    private static final int SPARE_LEVELS = 7;

    private static final int FEWEST_TIMES = 70;
    private static final int MOST_LEVELS = 52;
    private static final int MOST_DIGITS = 256;
    private static final int WIDEST_IN_HIGH_PRECISION = 16;

    private final int width;
    private final double[][] generator;
    private final List<double[][]> steps;

    Flow(Plant plant, Rational dt) {
        width = plant.states() + plant.inputs();
        var entries = new ArrayList<Entry>();
        addCentre(entries, plant.aMin(), plant.aMax(), 0, dt);
        addCentre(entries, plant.bMin(), plant.bMax(), plant.states(), dt);
        RationalMatrix m = RationalMatrix.sparse(width, width, entries);
        var enclosed = IntervalMatrix.of(Precision.binary64(), m);
        generator = middle(enclosed);
        int levels = (int) Math.min(MOST_LEVELS, Math.max(0, enclosed.normInf().log2Magnitude()) + SPARE_LEVELS);
        List<? extends IntervalMatrix<?>> exact = Expm.squarings(enclosed, levels);
        // A strongly non-normal plant loses every digit in the squarings.
        for (int digits = 64; digits <= MOST_DIGITS && needsMoreDigits(exact.get(0)); digits *= 2) {
            exact = Expm.squarings(IntervalMatrix.of(Precision.digits(digits), m), levels);
        }
        steps = exact.stream().map(Flow::middle).toList();
    }

    private static void addCentre(
            List<Entry> entries, RationalMatrix min, RationalMatrix max, int offset, Rational dt) {
        for (int i = 0; i < min.rows(); i++) {
            for (int j = 0; j < min.cols(); j++) {
                Rational sum = min.get(i, j).add(max.get(i, j));
                if (sum.signum() != 0) {
                    entries.add(new Entry(i, offset + j, sum.mul(dt).scaleB(-1)));
                }
            }
        }
    }

    private boolean needsMoreDigits(IntervalMatrix<?> step) {
        if (width > WIDEST_IN_HIGH_PRECISION || !Precision.isHighPrecisionAvailable()) {
            return false;
        }
        double size = 0;
        double doubt = 0;
        for (int k = 0; k < width * width; k++) {
            Enclosure<?> entry = step.get(k / width, k % width);
            size = Math.max(size, Math.max(entry.inf(), -entry.sup()));
            doubt = Math.max(doubt, entry.sup() - entry.inf());
        }
        return !(doubt <= 1e-6 * Math.max(size, 1));
    }

    private static double[][] middle(IntervalMatrix<?> matrix) {
        double[][] rows = new double[matrix.rows()][matrix.cols()];
        for (int i = 0; i < rows.length; i++) {
            int row = i;
            Arrays.setAll(
                    rows[i],
                    j -> matrix.get(row, j).inf() / 2 + matrix.get(row, j).sup() / 2);
        }
        return rows;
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
        return steps.size() - 1;
    }

    /** Moves a row of weights on by {@code 2^-level} of the hold. */
    double[] step(double[] row, int level) {
        return times(row, steps.get(level));
    }

    /** Returns the derivative of a row of weights, with the hold as the unit of time. */
    double[] slope(double[] row) {
        return times(row, generator);
    }

    private double[] times(double[] row, double[][] matrix) {
        double[] product = new double[width];
        combine(row, matrix, product);
        return product;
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
