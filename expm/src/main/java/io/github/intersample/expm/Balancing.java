package io.github.intersample.expm;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses a change of units, by powers of two, that takes out of a matrix's norm what is only scaling. Any choice is
 * sound, since the exponential commutes with it.
 */
public final class Balancing {
    /**
     * The longest chain of couplings that is scaled down. The corner of a chain of {@code k} is {@code k!} times smaller
     * in the exponential than the scaling takes it to be, so undoing a long one would magnify errors.
     */
    private static final int LONGEST_CHAIN = 12;

    /** Keeps the sums of exponents within an {@code int}. */
    private static final int LARGEST_EXPONENT = 1 << 24;

    /** By row, the columns of the bounded entries that are not zero. */
    private final int[][] columns;

    /** The binary logarithms of those entries, rounded up. */
    private final int[][] sizes;

    private <I extends Enclosure<I>> Balancing(IntervalMatrix<I> m) {
        int n = m.rows();
        columns = new int[n][];
        sizes = new int[n][];
        int[] rowColumns = new int[n];
        int[] rowSizes = new int[n];
        for (int i = 0; i < n; i++) {
            int count = 0;
            for (int j = 0; j < n; j++) {
                if (!m.isZero(i, j)) {
                    double size = Math.ceil(m.get(i, j).log2Magnitude());
                    if (Math.abs(size) < LARGEST_EXPONENT) {
                        rowColumns[count] = j;
                        rowSizes[count++] = (int) size;
                    }
                }
            }
            columns[i] = Arrays.copyOf(rowColumns, count);
            sizes[i] = Arrays.copyOf(rowSizes, count);
        }
    }

    /**
     * Returns exponents {@code e}, none above 0, for which the entries {@code m[i][j] * 2^(e[j] - e[i])} are about as
     * small as a scaling can make the largest of them, though none is pushed far below 1. That includes the couplings of
     * a triangular matrix, and so the block {@code B} of {@code [[A, B], [0, 0]]}. All are 0 if there is little to gain.
     *
     * @throws IllegalArgumentException if the matrix is not square
     */
    public static <I extends Enclosure<I>> int[] exponents(IntervalMatrix<I> m) {
        Expm.requireSquare(m);
        return new Balancing(m).search();
    }

    /** Encloses the matrix in the units that {@link #exponents} chooses. */
    static <I extends Enclosure<I>> IntervalMatrix<I> balance(IntervalMatrix<I> m) {
        return apply(m, exponents(m), 1);
    }

    /** Encloses the matrix with the entries {@code m[i][j] * 2^(sign * (e[j] - e[i]))}. */
    static <I extends Enclosure<I>> IntervalMatrix<I> apply(IntervalMatrix<I> m, int[] e, int sign) {
        return IntervalMatrix.of(
                m.precision(), m.rows(), m.cols(), (i, j) -> m.get(i, j).scaleB(sign * (e[j] - e[i])));
    }

    /** Bisects for the lowest level to which every entry can be brought. */
    private int[] search() {
        int largest = 0;
        for (int[] row : sizes) {
            for (int size : row) {
                largest = Math.max(largest, size);
            }
        }
        int[] none = new int[sizes.length];
        int[] best = none;
        int missed = -1;
        int reached = largest;
        while (reached - missed > 1) {
            int level = (missed + reached) / 2;
            Optional<int[]> exponents = reach(level);
            if (exponents.isPresent()) {
                best = exponents.get();
                reached = level;
            } else {
                missed = level;
            }
        }
        return 2 * norm(best, largest) <= norm(none, largest) ? best : none;
    }

    /** Solves {@code size[i][j] + e[j] - e[i] <= level} by rounds of Bellman and Ford, moving as little as it can. */
    private Optional<int[]> reach(int level) {
        int[] e = new int[sizes.length];
        for (int round = 0; round <= LONGEST_CHAIN; round++) {
            int[] next = e.clone();
            for (int i = 0; i < e.length; i++) {
                for (int at = 0; at < columns[i].length; at++) {
                    int j = columns[i][at];
                    next[j] = Math.min(next[j], e[i] + level - sizes[i][at]);
                }
            }
            if (Arrays.equals(next, e)) {
                return Optional.of(e);
            }
            e = next;
        }
        return Optional.empty();
    }

    /** Estimates the scaled matrix's norm in units of {@code 2^unit}. */
    private double norm(int[] e, int unit) {
        double norm = 0;
        for (int i = 0; i < e.length; i++) {
            double sum = 0;
            for (int at = 0; at < columns[i].length; at++) {
                sum += Math.scalb(1.0, sizes[i][at] + e[columns[i][at]] - e[i] - unit);
            }
            norm = Math.max(norm, sum);
        }
        return norm;
    }
}
