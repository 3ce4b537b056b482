package io.github.intersample.expm;

import io.github.intersample.expm.internal.SparseBalancing;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.internal.EntrySizes;
import java.util.stream.IntStream;

/**
 * Chooses a change of units, by powers of two, that takes out of a matrix's norm what is only scaling. Any choice is
 * sound, since the exponential commutes with it.
 */
public final class Balancing {
    /** Keeps the sums of exponents within an {@code int}. */
    private static final int MAX_SPREAD = 1 << 28;

    private Balancing() {}

    /**
     * Returns exponents {@code e}, none above 0, for which the entries {@code m[i][j] * 2^(e[j] - e[i])} are about as
     * small as a scaling can make the largest of them, though none is pushed far below 1. That includes the couplings of
     * a triangular matrix, and so the block {@code B} of {@code [[A, B], [0, 0]]}. One-way couplings far below both 1 and
     * the diagonal blocks are lifted towards them. All exponents are 0 if there is little to gain.
     *
     * @throws IllegalArgumentException if the matrix is not square
     */
    public static <I extends Enclosure<I>> int[] exponents(IntervalMatrix<I> m) {
        Expm.requireSquare(m);
        int n = m.rows();
        int[] rowStart = new int[n + 1];
        IntStream.Builder columns = IntStream.builder();
        IntStream.Builder sizes = IntStream.builder();
        for (int i = 0; i < n; i++) {
            rowStart[i + 1] = rowStart[i];
            for (int j = 0; j < n; j++) {
                int size = m.isZero(i, j) ? EntrySizes.UNBOUNDED : ((EntrySizes) m).size(i, j);
                if (size != EntrySizes.UNBOUNDED) {
                    columns.add(j);
                    sizes.add(size);
                    rowStart[i + 1]++;
                }
            }
        }
        return SparseBalancing.exponents(
                rowStart, columns.build().toArray(), sizes.build().toArray(), MAX_SPREAD);
    }

    /** Estimates by how many bits the smallest entry other than zero is below 1; 0 if none is. */
    static int weakestBits(IntervalMatrix<?> m) {
        int least = 0;
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < m.cols(); j++) {
                least = m.isZero(i, j) ? least : Math.min(least, ((EntrySizes) m).size(i, j));
            }
        }
        return -least;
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
}
