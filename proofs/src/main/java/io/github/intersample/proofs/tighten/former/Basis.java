package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.internal.Libraries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A change of coordinates. Any is sound, since {@code w exp(M t) = (w V) exp(V^-1 M V t) V^-1}.
 *
 * @param vectors encloses one invertible matrix V
 * @param inverse encloses its inverse
 */
record Basis<I extends Enclosure<I>>(IntervalMatrix<I> vectors, IntervalMatrix<I> inverse) {
    /** The residual, as a power of two, above which a guess at the inverse is of no use. */
    private static final int LARGEST_RESIDUAL = -8;

    /**
     * Chooses coordinates in which the modes of m are nearly apart. Only states that all move each other are mixed, so
     * what cannot move a row stays exactly zero.
     */
    static <I extends Enclosure<I>> Optional<Basis<I>> modal(IntervalMatrix<I> m) {
        List<int[]> loops = loops(m);
        if (loops.isEmpty() || !Libraries.has(Basis.class, "org.hipparchus.linear.EigenDecompositionNonSymmetric")) {
            return Optional.empty();
        }
        double[][] vectors = identity(m.rows());
        double[][] inverse = identity(m.rows());
        for (int[] loop : loops) {
            Eigenvectors.of(middle(m, loop)).ifPresent(found -> {
                place(found.columns(), loop, vectors);
                place(found.inverse(), loop, inverse);
            });
        }
        return of(points(m.precision(), vectors), points(m.precision(), inverse));
    }

    /**
     * Encloses the inverse X of a matrix V, if the guess R proves that there is one: {@code D = I - R V} must be small.
     * Then {@code X = R + D X} narrows any enclosure of X.
     */
    static <I extends Enclosure<I>> Optional<Basis<I>> of(IntervalMatrix<I> vectors, IntervalMatrix<I> guess) {
        Precision<I> p = vectors.precision();
        IntervalMatrix<I> residual = IntervalMatrix.identity(p, vectors.rows()).sub(guess.mul(vectors));
        I norm = residual.normInf();
        if (!norm.precedes(p.one().scaleB(LARGEST_RESIDUAL))) {
            return Optional.empty();
        }
        IntervalMatrix<I> inverse = firstEnclosure(vectors, guess, norm);
        int rounds = 1 + (int) (p.bits() / -norm.log2Magnitude());
        for (int round = 0; round < rounds; round++) {
            inverse = guess.add(residual.mul(inverse));
        }
        return Optional.of(new Basis<>(vectors, inverse));
    }

    /** No entry of {@code X = (I - D)^-1 R} is above {@code |R| / (1 - |D|)}, for a norm {@code |D|} below 1. */
    static <I extends Enclosure<I>> IntervalMatrix<I> firstEnclosure(
            IntervalMatrix<I> vectors, IntervalMatrix<I> guess, I norm) {
        Precision<I> p = vectors.precision();
        I largest = guess.normInf().div(p.one().sub(norm));
        I any = largest.convexHull(largest.neg());
        // X is a polynomial in V, so it is zero where no path through V leads.
        BitSet[] paths = paths(vectors);
        return IntervalMatrix.of(p, paths.length, paths.length, (i, j) -> paths[i].get(j) ? any : p.zero());
    }

    /** Encloses {@code V^-1 m V}. */
    IntervalMatrix<I> similar(IntervalMatrix<I> m) {
        return inverse.mul(m.mul(vectors));
    }

    /** Estimates the bits that a row loses on its way into these coordinates and back. */
    double log2Condition() {
        return vectors.normInf().mul(inverse.normInf()).log2Magnitude();
    }

    /** Returns for each index itself, and those to which entries that are not zero lead from it. */
    private static BitSet[] paths(IntervalMatrix<?> m) {
        var paths = new BitSet[m.rows()];
        for (int i = 0; i < paths.length; i++) {
            paths[i] = new BitSet();
            for (int j = 0; j < paths.length; j++) {
                paths[i].set(j, i == j || !m.isZero(i, j));
            }
        }
        for (int via = 0; via < paths.length; via++) {
            for (BitSet from : paths) {
                if (from.get(via)) {
                    from.or(paths[via]);
                }
            }
        }
        return paths;
    }

    /** Returns the strongly connected components of two or more indices. */
    private static List<int[]> loops(IntervalMatrix<?> m) {
        BitSet[] paths = paths(m);
        var loops = new ArrayList<int[]>();
        for (int i = 0; i < paths.length; i++) {
            int first = i;
            int[] loop = paths[i].stream().filter(j -> paths[j].get(first)).toArray();
            if (loop.length > 1 && loop[0] == first) {
                loops.add(loop);
            }
        }
        return loops;
    }

    /** Returns a block of the midpoint, scaled to a norm of about 1 for the sake of the solver's thresholds. */
    private static <I extends Enclosure<I>> double[][] middle(IntervalMatrix<I> m, int[] loop) {
        IntervalMatrix<I> block =
                IntervalMatrix.of(m.precision(), loop.length, loop.length, (i, j) -> m.get(loop[i], loop[j]));
        int exponent = -(int) block.normInf().log2Magnitude();
        double[][] middle = new double[loop.length][loop.length];
        for (int i = 0; i < loop.length; i++) {
            for (int j = 0; j < loop.length; j++) {
                middle[i][j] = block.get(i, j).midPoint().scaleB(exponent).sup();
            }
        }
        return middle;
    }

    private static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    private static void place(double[][] block, int[] loop, double[][] whole) {
        for (int i = 0; i < loop.length; i++) {
            for (int j = 0; j < loop.length; j++) {
                whole[loop[i]][loop[j]] = block[i][j];
            }
        }
    }

    private static <I extends Enclosure<I>> IntervalMatrix<I> points(Precision<I> precision, double[][] entries) {
        return IntervalMatrix.of(
                precision,
                entries.length,
                entries.length,
                (i, j) -> entries[i][j] == 0 ? precision.zero() : precision.enclose(entries[i][j]));
    }
}
