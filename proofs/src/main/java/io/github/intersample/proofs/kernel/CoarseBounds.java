package io.github.intersample.proofs.kernel;

/**
 * The control values of a whole chunk. Over the hold, a sample's quantity stays within {@code radius} of the range from
 * {@code low} to {@code high}, and it comes within {@code radius} of {@code lowEnd} and of {@code highEnd}. That holds
 * whenever the radius is finite.
 *
 *
 */
final class CoarseBounds {
    final double[] low;
    final double[] high;
    final double[] lowEnd;
    final double[] highEnd;
    final double[] radius;
    private final double[] value;
    private final double[] zero;

    CoarseBounds(int capacity) {
        low = new double[capacity];
        high = new double[capacity];
        lowEnd = new double[capacity];
        highEnd = new double[capacity];
        radius = new double[capacity];
        value = new double[capacity];
        zero = new double[capacity];
    }

    void compute(CoarseRows rows, Chunk chunk) {
        int n = chunk.size;
        for (int r = 0; r < rows.controls().size(); r++) {
            rows.controls().get(r).multiply(zero, chunk.columns, value, n);
            if (r == 0) {
                System.arraycopy(value, 0, low, 0, n);
                System.arraycopy(value, 0, high, 0, n);
            } else {
                lower(low, value, n);
                raise(high, value, n);
            }
            if (r == rows.ends() - 1) {
                System.arraycopy(low, 0, lowEnd, 0, n);
                System.arraycopy(high, 0, highEnd, 0, n);
            }
        }
        rows.spread().multiply(zero, chunk.magnitudes, radius, n);
        finish(rows.source(), radius, n);
    }

    private static void lower(double[] low, double[] value, int n) {
        for (int s = 0; s < n; s++) {
            low[s] = Math.min(low[s], value[s]);
        }
    }

    private static void raise(double[] high, double[] value, int n) {
        for (int s = 0; s < n; s++) {
            high[s] = Math.max(high[s], value[s]);
        }
    }

    private static void finish(Rows rows, double[] radius, int n) {
        for (int s = 0; s < n; s++) {
            radius[s] = rows.radius(radius[s]);
        }
    }
}
