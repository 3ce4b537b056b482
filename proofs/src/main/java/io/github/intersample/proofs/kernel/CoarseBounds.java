package io.github.intersample.proofs.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * The control values of a whole chunk. Over the hold, a sample's quantity stays within {@code radius} of the range of
 * {@code all}, and it comes within {@code radius} of each end of {@code knots}. That holds whenever the radius is finite.
 */
final class CoarseBounds {
    /** The least and the greatest of some control values of each sample. Without any, they are infinite. */
    static final class Extremes {
        final double[] low;
        final double[] high;

        private Extremes(int capacity) {
            low = new double[capacity];
            high = new double[capacity];
        }

        /** Returns those that face a limit of this sign. */
        double[] towards(double sign) {
            return sign > 0 ? high : low;
        }
    }

    final double[] radius;
    Extremes knots;

    /** Those of all rows but the sampling instants'. */
    Extremes inner;

    Extremes all;

    private final Extremes none;
    private final Extremes[] buffers = new Extremes[3];
    private final double[] value;
    private final double[] zero;

    CoarseBounds(int capacity) {
        radius = new double[capacity];
        value = new double[capacity];
        zero = new double[capacity];
        Arrays.setAll(buffers, i -> new Extremes(capacity));
        none = new Extremes(capacity);
        Arrays.fill(none.low, Double.POSITIVE_INFINITY);
        Arrays.fill(none.high, Double.NEGATIVE_INFINITY);
        knots = none;
        inner = none;
        all = none;
    }

    void compute(CoarseRows rows, Chunk chunk) {
        knots = widen(none, rows.knots(), chunk, buffers[0]);
        inner = widen(knots, rows.inner(), chunk, buffers[1]);
        all = widen(inner, rows.outer(), chunk, buffers[2]);
        rows.spread().multiply(zero, chunk.magnitudes, radius, chunk.size);
        finish(rows.source(), radius, chunk.size);
    }

    private Extremes widen(Extremes start, List<SparseRow> rows, Chunk chunk, Extremes buffer) {
        Extremes known = start;
        for (SparseRow row : rows) {
            row.multiply(zero, chunk.columns, value, chunk.size);
            lower(known.low, value, buffer.low, chunk.size);
            raise(known.high, value, buffer.high, chunk.size);
            known = buffer;
        }
        return known;
    }

    private static void lower(double[] low, double[] value, double[] into, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = Math.min(low[s], value[s]);
        }
    }

    private static void raise(double[] high, double[] value, double[] into, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = Math.max(high[s], value[s]);
        }
    }

    private static void finish(Rows rows, double[] radius, int n) {
        for (int s = 0; s < n; s++) {
            radius[s] = rows.radius(radius[s]);
        }
    }
}
