package io.github.intersample.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The weights {@code h' exp(M t)} that turn a sample into a signal's value, at times so close together that straight
 * lines between them follow the curve. A stiff plant gets its times near 0, and a swinging one some for every swing.
 */
final class Response {
    /** How far a line may stray from a weight's curve, as a share of that weight's range. */
    private static final double TOLERATED = 1.0 / 1000;

    /** Up to this share, a reader need not be told that the times ran out. */
    private static final double NOTICEABLE = 1.0 / 40;

    /** A weight whose range is this far below the largest weight is only rounding. */
    private static final double NOISE = 1e-12;

    /** One time, as a fraction of the hold; the cell after it is {@code 2^-level} long. */
    private static final class Knot {
        final double time;
        final double[] weights;
        final double[] slopes;
        int level;

        Knot(Flow flow, double time, double[] weights, int level) {
            this.time = time;
            this.weights = weights;
            this.slopes = flow.slope(weights);
            this.level = level;
        }
    }

    private final double[] times;
    private final double[][] weights;
    private final boolean resolved;

    /** Halves cells, a round at a time, until the lines follow or there would be more than so many times. */
    Response(Flow flow, double[] row, int mostTimes) {
        List<Knot> knots = List.of(new Knot(flow, 0, row, 0), new Knot(flow, 1, flow.step(row, 0), 0));
        List<Knot> rough = rough(knots, flow, TOLERATED);
        while (!rough.isEmpty() && knots.size() + rough.size() <= mostTimes) {
            knots = new ArrayList<>(knots);
            for (Knot start : rough) {
                int level = ++start.level;
                knots.add(new Knot(flow, start.time + Math.scalb(1.0, -level), flow.step(start.weights, level), level));
            }
            knots.sort((a, b) -> Double.compare(a.time, b.time));
            rough = rough(knots, flow, TOLERATED);
        }
        times = knots.stream().mapToDouble(knot -> knot.time).toArray();
        weights = knots.stream().map(knot -> knot.weights).toArray(double[][]::new);
        resolved = rough(knots, flow, NOTICEABLE).isEmpty();
    }

    /** Finds the cells whose slopes disagree with their chord. Values alone would miss a whole number of swings. */
    private static List<Knot> rough(List<Knot> knots, Flow flow, double share) {
        double[] allowed = allowedErrors(knots, share);
        var rough = new ArrayList<Knot>();
        for (int k = 0; k + 1 < knots.size(); k++) {
            Knot start = knots.get(k);
            Knot end = knots.get(k + 1);
            double length = end.time - start.time;
            for (int j = 0; j < allowed.length && start.level < flow.deepestLevel(); j++) {
                double rise = end.weights[j] - start.weights[j];
                double bend =
                        Math.max(Math.abs(length * start.slopes[j] - rise), Math.abs(length * end.slopes[j] - rise));
                if (bend / 4 > allowed[j]) {
                    rough.add(start);
                    break;
                }
            }
        }
        return rough;
    }

    private static double[] allowedErrors(List<Knot> knots, double share) {
        double[] low = knots.get(0).weights.clone();
        double[] high = low.clone();
        double largest = 0;
        for (Knot knot : knots) {
            for (int j = 0; j < low.length; j++) {
                low[j] = Math.min(low[j], knot.weights[j]);
                high[j] = Math.max(high[j], knot.weights[j]);
                largest = Math.max(largest, Math.abs(knot.weights[j]));
            }
        }
        double floor = NOISE * largest;
        Arrays.setAll(high, j -> share * (high[j] - low[j]) + floor);
        return high;
    }

    int size() {
        return times.length;
    }

    /** Tells whether the lines follow the curve everywhere. */
    boolean isResolved() {
        return resolved;
    }

    /** Writes the values of a block of samples, given as one array for each component, at the k-th time. */
    void valuesAt(int k, double[][] components, double[] values) {
        Flow.combine(weights[k], components, values);
    }

    Curve along(double[] sample) {
        return overBox(sample, sample);
    }

    /** Returns the highest value at each time over the box between two corners, or the lowest if they are swapped. */
    Curve overBox(double[] min, double[] max) {
        double[] values = new double[size()];
        for (int k = 0; k < values.length; k++) {
            for (int j = 0; j < min.length; j++) {
                double weight = weights[k][j];
                values[k] += weight == 0 ? 0 : weight * (weight > 0 ? max[j] : min[j]);
            }
        }
        return new Curve(times, values);
    }

    /** Returns the corner of the box at which {@link #overBox} has its k-th value. */
    double[] corner(int k, double[] min, double[] max) {
        double[] corner = new double[min.length];
        Arrays.setAll(corner, j -> weights[k][j] > 0 ? max[j] : min[j]);
        return corner;
    }
}
