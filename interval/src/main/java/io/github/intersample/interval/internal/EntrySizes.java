package io.github.intersample.interval.internal;

/** Quick estimates that every interval matrix gives, for choosing and never for concluding. */
public interface EntrySizes {
    /** The size of an entry that is not bounded. */
    int UNBOUNDED = Integer.MAX_VALUE;

    /** Returns about the binary logarithm, rounded up, of the magnitude of an entry that is not zero. */
    int size(int row, int col);
}
