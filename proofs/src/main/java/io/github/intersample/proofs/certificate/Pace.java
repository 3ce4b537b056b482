package io.github.intersample.proofs.certificate;

import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.View;
import io.github.intersample.proofs.floating.Dense;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How fast rows move.
 *
 * @param speed about the largest size of an eigenvalue
 * @param damping minus the sum of all eigenvalues
 */
record Pace(double speed, double damping) {
    private static final int ROUNDS = 24;

    /** Past this many radians or time constants, and as much decay, long steps pay for their squarings. */
    private static final double STIFF = 2000;

    static Pace of(View view) {
        Matrix m = view.generator.constant();
        int shift = Math.max(Exact.log(m), -1000);
        double[][] entries = Exact.approximate(m.scaled(Exact.powerOfTwo(-shift)));
        double[] row = new Random(1).doubles(m.rows, -1, 1).toArray();
        double log = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            double[] next = new double[m.rows];
            for (int i = 0; i < m.rows; i++) {
                for (int j : m.support(i)) {
                    next[j] += row[i] * entries[i][j];
                }
            }
            double size = Math.max(Math.sqrt(Dense.dot(next, next)), Double.MIN_NORMAL);
            Arrays.setAll(row, j -> next[j] / size);
            log += round < ROUNDS ? 0 : StrictMath.log(size) / ROUNDS;
        }
        double trace =
                IntStream.range(0, m.rows).mapToDouble(i -> entries[i][i]).sum();
        return new Pace(Math.scalb(StrictMath.exp(log), shift), Math.scalb(-trace, shift));
    }

    /** Returns how many radians or time constants the fastest mode covers in a time. */
    double turns(Matrix time) {
        return Math.min(speed * Exact.approximate(time, 0, 0), 1e300);
    }

    boolean isStiff(View view, Matrix time) {
        double n = view.to.rows();
        return Math.min(speed, damping) * Exact.approximate(time, 0, 0) > STIFF && turns(time) > n * n / 4;
    }
}
