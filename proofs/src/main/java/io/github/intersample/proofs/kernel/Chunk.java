package io.github.intersample.proofs.kernel;

/** A few hundred samples as columns of doubles: small enough for the cache, long enough for vector loops. */
public final class Chunk {
    private static final int CAPACITY = 512;

    final int capacity;

    /** Indexed by component and sample. */
    final double[][] columns;

    /** The absolute values of the columns. */
    final double[][] magnitudes;

    int first;
    int size;

    private final SampleBlock samples;

    Chunk(SampleBlock samples) {
        this.samples = samples;
        capacity = Math.min(CAPACITY, samples.size());
        columns = new double[samples.width()][capacity];
        magnitudes = new double[samples.width()][capacity];
    }

    /** Moves on to the next samples, if there are any. */
    boolean advance() {
        first += size;
        size = Math.min(capacity, samples.size() - first);
        for (int j = 0; j < columns.length && size > 0; j++) {
            samples.approximate(j, first, size, columns[j]);
            absolute(columns[j], magnitudes[j], size);
        }
        return size > 0;
    }

    private static void absolute(double[] values, double[] into, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = Math.abs(values[s]);
        }
    }
}
