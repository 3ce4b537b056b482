package io.github.intersample.proofs.floating;

import java.util.Arrays;
import java.util.Optional;

/** The Cholesky factor of a sparse symmetric matrix, stored by its envelope after a Cuthill-McKee ordering. */
public final class Cholesky {
    /** A few seconds of work, and at most some 400 MB. */
    private static final double MOST_PRODUCTS = 5e9;

    private static final long MOST_ENTRIES = 50_000_000;

    /** The place of each row in the ordering. */
    private final int[] place;

    /** Row k ends at the diagonal. */
    private final double[][] factor;

    private Cholesky(int[] place, double[][] factor) {
        this.place = place;
        this.factor = factor;
    }

    /** Factors a matrix, unless it is too large or does not seem positive definite. Of twin entries it reads one. */
    public static Optional<Cholesky> of(Sparse matrix) {
        return of(matrix, 0);
    }

    /** First lowers the diagonal by a multiple of the relative error that the longest row of the factor can have. */
    private static Optional<Cholesky> of(Sparse matrix, double lowering) {
        int n = matrix.rows();
        int[] place = ordering(matrix);
        int[] length = new int[n];
        Arrays.fill(length, 1);
        matrix.forEach((i, j, entry) -> length[place[i]] = Math.max(length[place[i]], place[i] - place[j] + 1));
        if (Arrays.stream(length).asLongStream().sum() > MOST_ENTRIES
                || Arrays.stream(length).mapToDouble(k -> k * (k / 2.0)).sum() > MOST_PRODUCTS) {
            return Optional.empty();
        }
        double[][] factor = new double[n][];
        Arrays.setAll(factor, k -> new double[length[k]]);
        matrix.forEach((i, j, entry) -> {
            if (place[j] <= place[i]) {
                factor[place[i]][length[place[i]] - 1 - place[i] + place[j]] = entry;
            }
        });
        double shift = lowering * Up.gamma(Arrays.stream(length).max().orElse(0) + 2.0);
        for (double[] row : factor) {
            row[row.length - 1] -= shift;
        }
        return eliminate(factor) ? Optional.of(new Cholesky(place, factor)) : Optional.empty();
    }

    private static int[] ordering(Sparse matrix) {
        int n = matrix.rows();
        int[] place = new int[n];
        Arrays.fill(place, -1);
        int[] queue = new int[n];
        for (int root = 0, head = 0, tail = 0; root < n; root++) {
            if (place[root] < 0) {
                place[root] = n - 1 - tail;
                queue[tail++] = root;
            }
            for (; head < tail; head++) {
                for (int at = matrix.start[queue[head]]; at < matrix.start[queue[head] + 1]; at++) {
                    if (place[matrix.index[at]] < 0) {
                        place[matrix.index[at]] = n - 1 - tail;
                        queue[tail++] = matrix.index[at];
                    }
                }
            }
        }
        return place;
    }

    private static boolean eliminate(double[][] factor) {
        for (int i = 0; i < factor.length; i++) {
            double[] row = factor[i];
            int first = i + 1 - row.length;
            for (int j = first; j <= i; j++) {
                double[] other = factor[j];
                int otherFirst = j + 1 - other.length;
                double rest = row[j - first];
                for (int k = Math.max(first, otherFirst); k < j; k++) {
                    rest -= row[k - first] * other[k - otherFirst];
                }
                row[j - first] = j < i ? rest / other[other.length - 1] : Math.sqrt(rest);
            }
            if (!(row[row.length - 1] > 0 && row[row.length - 1] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    /** Estimates the solution of the linear system. */
    public double[] solve(double[] right) {
        int n = place.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[place[i]] = right[i];
        }
        for (int i = 0; i < n; i++) {
            int first = i + 1 - factor[i].length;
            for (int k = first; k < i; k++) {
                x[i] -= factor[i][k - first] * x[k];
            }
            x[i] /= factor[i][i - first];
        }
        for (int i = n - 1; i >= 0; i--) {
            int first = i + 1 - factor[i].length;
            x[i] /= factor[i][i - first];
            for (int k = first; k < i; k++) {
                x[k] -= factor[i][k - first] * x[i];
            }
        }
        return Arrays.stream(place).mapToDouble(k -> x[k]).toArray();
    }

    /**
     * Proves that every symmetric matrix within a radius of a centre is positive definite, as Rump does. Both must be
     * symmetric.
     *
     * <p>Powers of two bring the diagonal between 1 and 4. A factorization that runs to its end is exact for a matrix
     * within {@code gamma(k + 1) |L| |L'|} of the given one, if no row of L has more than k entries, and the norm of
     * {@code |L| |L'|} is at most its trace, which is hardly above {@code 4 n}. The radius is below the diagonal matrix of
     * its row sums. Both are taken off the diagonal first, with slack for underflow and for those two subtractions.
     */
    public static boolean provesPositive(Sparse centre, Sparse radius) {
        int n = centre.rows();
        double[] diagonal = centre.diagonal();
        if (!Arrays.stream(diagonal).allMatch(entry -> entry > 0x1p-900 && entry < 0x1p900)) {
            return false;
        }
        int[] halves = Arrays.stream(diagonal)
                .mapToInt(entry -> Math.getExponent(entry) >> 1)
                .toArray();
        Sparse.Mapping scaling = (i, j, entry) -> Math.scalb(entry, -halves[i] - halves[j]);
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        double[] doubt = radius.map(scaling).apply(ones);
        return of(centre.map(scaling).map((i, j, entry) -> i == j ? entry - Up.of(doubt[i]) : entry), 6.0 * n)
                .isPresent();
    }
}
