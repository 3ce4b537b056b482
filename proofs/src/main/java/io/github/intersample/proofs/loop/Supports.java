package io.github.intersample.proofs.loop;

import io.github.intersample.proofs.floating.Casteljau;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;

/**
 * Adds up the supports of signals in [-1, 1], for weights {@code w_0 + sum e_j w_j} that depend on parameters. Each signal
 * takes the sign of {@code w_0}, which makes the sum linear in the parameters; the other sign can add at most twice the
 * positive part of {@code sum |w_j| - sign w_0}. Not thread-safe.
 */
final class Supports {
    /** Each halving towards a root gains a factor of 4, so this reaches the rounding. */
    private static final int DEEPEST = 26;

    /** The sum for the chosen signs, by block. */
    final double[] sums;

    /** What other signs can add. */
    double excess;

    /** Bounds the sum of the magnitudes of all that went into these. */
    private double size;

    private long roundings;
    private int longest;
    private int deepest;

    /** By depth, half and block. */
    private double[][][][] halves = new double[0][][][];

    Supports(int blocks) {
        sums = new double[blocks];
    }

    void clear() {
        Arrays.fill(sums, 0);
        excess = 0;
        size = 0;
        roundings = 0;
    }

    /** Adds the weights from one place to another, in blocks that start so many places apart. */
    void addSignals(double[] weights, int from, int to, int stride) {
        for (int j = from; j < to; j++) {
            double main = Math.abs(weights[j]);
            double sway = 0;
            for (int b = 1; b < sums.length; b++) {
                double slope = weights[b * stride + j];
                sums[b] += weights[j] < 0 ? -slope : slope;
                sway += Math.abs(slope);
            }
            sums[0] += main;
            excess += sway > main ? 2 * (sway - main) : 0;
            size += main + sway;
        }
        roundings += to - from;
    }

    /** Adds weights that count as they are. */
    void addKnown(double[] weights, int at, int stride) {
        for (int b = 0; b < sums.length; b++) {
            sums[b] += weights[b * stride + at];
            size += Math.abs(weights[b * stride + at]);
        }
        roundings++;
    }

    /**
     * Adds a signal that may change at any time, whose weight is a polynomial with control values that add up to its
     * integral. The bound on the other sign is convex, so it holds of the control values too.
     *
     * @param negligible an excess that is not worth halving for, beside that share of the polynomial's own area
     */
    void addFunction(double[] weights, int from, int count, int stride, double accuracy, double negligible) {
        double sum = 0;
        double area = 0;
        for (int i = from; i < from + count; i++) {
            sum += weights[i];
            area += Math.abs(weights[i]);
        }
        longest = Math.max(longest, count);
        size += area;
        double enough = accuracy * area + negligible;
        if (sums.length == 1 && !(area - Math.abs(sum) > enough)) {
            sums[0] += Math.abs(sum);
            excess += Math.max(0, area - Math.abs(sum));
            roundings++;
            return;
        }
        double[][] controls = scratch(0, 0);
        for (int b = 0; b < sums.length; b++) {
            System.arraycopy(weights, b * stride + from, controls[b], 0, count);
            for (int i = 0; i < count && b > 0; i++) {
                size += Math.abs(controls[b][i]);
            }
        }
        descend(controls, count, 0, enough);
    }

    private void descend(double[][] controls, int count, int depth, double enough) {
        double share = Math.scalb(1.0, -depth);
        double sign = sum(controls[0], count) < 0 ? -1 : 1;
        double own = 0;
        double all = 0;
        for (int i = 0; i < count; i++) {
            double against = -sign * controls[0][i];
            own += Math.max(0, against);
            for (int b = 1; b < sums.length; b++) {
                against += Math.abs(controls[b][i]);
            }
            all += Math.max(0, against);
        }
        // What the parameters add stays however often it is halved.
        if (depth < DEEPEST && 2 * own * share > enough && 4 * own > all) {
            double[][] left = scratch(depth + 1, 0);
            double[][] right = scratch(depth + 1, 1);
            for (int b = 0; b < sums.length; b++) {
                Casteljau.halve(controls[b], count - 1, left[b], right[b]);
            }
            descend(left, count, depth + 1, enough);
            descend(right, count, depth + 1, enough);
            return;
        }
        for (int b = 0; b < sums.length; b++) {
            sums[b] += sign * sum(controls[b], count) * share;
        }
        excess += 2 * all * share;
        deepest = Math.max(deepest, depth);
        roundings++;
    }

    private double[][] scratch(int depth, int half) {
        if (halves.length == 0 || halves[0][0][0].length < longest) {
            halves = new double[DEEPEST + 1][2][sums.length][longest];
        }
        return halves[depth][half];
    }

    private static double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }

    /**
     * Bounds the rounding of all sums together and, twice over, of the excess. A halving errs by at most {@code longest}
     * roundings of the largest control value in each of {@code longest} values, and any term meets fewer additions than
     * there are terms, values and blocks.
     */
    double rounding() {
        return 4 * size * Up.gamma(roundings + (deepest * (double) longest + 2) * longest + sums.length + 2);
    }
}
