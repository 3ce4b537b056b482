package io.github.intersample.proofs.floating;

/** Guesses at {@code exp(M 2^-level)} for every level down from a deepest one. */
public final class Squarings {
    /** At a norm of 1/8, the first term left out is below the rounding. */
    private static final int ORDER = 10;

    /** The exponentials less the identity, so that a slow mode keeps its digits through the squares. */
    private final double[][][] changes;

    /** Takes a level at which the balanced norm is at most 1/8. */
    public Squarings(Sparse matrix, int deepest) {
        var product = new RowProduct(matrix.times(Math.scalb(1.0, -deepest)));
        int n = matrix.rows();
        double[][] change = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int k = ORDER; k > 0; k--) {
                change[i][i] += 1;
                change[i] = product.times(change[i]);
                Dense.scale(change[i], 1.0 / k);
            }
        }
        changes = new double[deepest + 1][][];
        changes[deepest] = change;
        for (int level = deepest; level > 0; level--) {
            changes[level - 1] = Dense.mul(changes[level], changes[level]);
            Dense.addTimes(changes[level - 1], 2, changes[level]);
        }
    }

    /** Returns the level at which a matrix of this norm has one of at most 1/8. */
    public static int levelFor(double norm) {
        return Math.max(0, Math.getExponent(norm) + 1) + 3;
    }

    /** Estimates the largest real part of an eigenvalue. */
    public static double abscissa(Sparse matrix) {
        double[] w = matrix.balancingWeights();
        return new Squarings(
                        matrix.map((i, j, entry) -> entry * (w[j] / w[i])),
                        levelFor(matrix.abs().weightedNorm(w)))
                .abscissa();
    }

    public int deepest() {
        return changes.length - 1;
    }

    public double[][] exponential(int level) {
        return Dense.plusIdentity(changes[level]);
    }

    /** Returns what the step of a level adds to a row. */
    public double[] change(double[] row, int level) {
        return Dense.mul(row, changes[level]);
    }

    /** Estimates the largest real part of an eigenvalue, from the growth between the times 8 and 16. */
    public double abscissa() {
        int level = 0;
        // Beside the identity, a step that has decayed or overflowed has lost its digits.
        while (level < deepest() && !isModerate(Dense.largest(exponential(level)))) {
            level++;
        }
        return Math.scalb(Dense.logRadius(exponential(level), level + 4), level);
    }

    private static boolean isModerate(double size) {
        return size > 0x1p-8 && size < 0x1p400;
    }
}
