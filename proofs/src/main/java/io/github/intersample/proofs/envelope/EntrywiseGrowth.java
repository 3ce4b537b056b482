package io.github.intersample.proofs.envelope;

import io.github.intersample.proofs.floating.Dense;
import io.github.intersample.proofs.floating.Extents;
import io.github.intersample.proofs.floating.SmallGain;
import io.github.intersample.proofs.floating.Squarings;
import io.github.intersample.proofs.floating.Up;
import java.util.Arrays;
import java.util.Optional;

/**
 * Bounds each entry of {@code exp((M - rate) t)} by marching every unit row. Each entry is at most that of the polynomial
 * plus the defects times the entries themselves, and {@link SmallGain} closes the circle. It asks nothing of the plant's
 * structure and is nearly sharp, which parameters need, but costs a march for each state.
 */
final class EntrywiseGrowth implements Growth {
    /** Up to here the marches cost less than a few milliseconds, and less than a quadratic form loses. */
    static final int LARGEST = 16;

    /** With parameters, what a norm loses to mixed units or stiffness takes thousands of boxes to make up. */
    static final int LARGEST_UNCERTAIN = 64;

    /** With more cells than this level has, a norm is tried first. */
    static final int DEEPEST_FIRST_CHOICE = 6;

    /** Growth by less than this rate leaves the defects far below 1 without any weighting. */
    private static final double HARMLESS_RATE = 4;

    private final double rate;

    /** By column and row. For a varying component, the column bounds the response to any signal. */
    private final double[][] columns;

    private EntrywiseGrowth(double rate, double[][] columns) {
        this.rate = rate;
        this.columns = columns;
    }

    static Optional<EntrywiseGrowth> find(Flow flow, Effort effort) {
        double abscissa = flow.norm > HARMLESS_RATE
                ? Squarings.abscissa(flow.balancedCentre.get().select(flow.generator.moving, flow.generator.moving))
                : 0;
        double rate = abscissa > HARMLESS_RATE ? abscissa : 0;
        int n = flow.generator.size();
        double[][] known = new double[n][n];
        double[][] defects = new double[n][n];
        for (int i : flow.generator.constant) {
            known[i][i] = 1;
        }
        for (int i : flow.generator.moving) {
            if (!(rate < Double.POSITIVE_INFINITY) || !follow(flow, rate, i, known, defects[i], effort)) {
                return Optional.empty();
            }
        }
        double[][] columns = new double[n][];
        for (int j = 0; j < n; j++) {
            Optional<double[]> column = SmallGain.solve(known[j], defects);
            if (column.isEmpty()) {
                return Optional.empty();
            }
            columns[j] = column.get();
        }
        return Optional.of(new EntrywiseGrowth(rate, columns));
    }

    /** Marches unit row i, and writes its largest weights to entry i of each known column. */
    private static boolean follow(Flow flow, double rate, int i, double[][] known, double[] defect, Effort effort) {
        int n = defect.length;
        double[] row = new double[flow.weights.length];
        row[i] = 1;
        var march = new March(flow, row, new double[n], rate);
        double[] variation = new double[n];
        while (!march.isOver()) {
            if (!march.advance(effort) || march.defect()[i] > Up.exp(rate * march.start())) {
                return false;
            }
            double fade = Up.exp(Math.nextUp(-rate * march.start()));
            Extents extents = march.extents();
            for (int j = 0; j < n; j++) {
                double highest = 0;
                for (int at = j; at < row.length; at += n) {
                    highest += extents.highest[at];
                    variation[j] = Up.of(variation[j] + extents.variation[at]);
                }
                double size = j < flow.generator.firstVarying ? Up.of(highest) : variation[j];
                known[j][i] = Math.max(known[j][i], Up.of(size * fade));
                defect[j] = Math.max(defect[j], Up.of(march.defect()[j] * fade));
            }
        }
        return true;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public double[] gauge(Probe start) {
        double[] sizes = new double[columns.length];
        for (int k = 0; k < start.places().length; k++) {
            Dense.addTimes(sizes, start.magnitude(k), columns[start.places()[k]]);
        }
        return Arrays.stream(sizes).map(Up::of).toArray();
    }

    @Override
    public double[] weigh(double[] areas, double crest) {
        return areas;
    }
}
