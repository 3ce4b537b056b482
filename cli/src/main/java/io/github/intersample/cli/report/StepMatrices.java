package io.github.intersample.cli.report;

import io.github.intersample.expm.Expm;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import io.github.intersample.interval.RationalMatrix;
import java.util.Arrays;
import java.util.List;

/** The matrices {@code exp(m / 2^level)} as doubles. */
final class StepMatrices {
    private static final int MOST_DIGITS = 256;
    private static final int WIDEST_IN_HIGH_PRECISION = 16;

    private StepMatrices() {}

    /** Returns the matrix of each level from 0 to {@code levels}. */
    static List<double[][]> of(RationalMatrix m, int levels) {
        List<? extends IntervalMatrix<?>> exact = Expm.squarings(IntervalMatrix.of(Precision.binary64(), m), levels);
        // A strongly non-normal plant loses every digit in the squarings.
        for (int digits = 64; digits <= MOST_DIGITS && needsMoreDigits(exact.get(0)); digits *= 2) {
            exact = Expm.squarings(IntervalMatrix.of(Precision.digits(digits), m), levels);
        }
        return exact.stream().map(StepMatrices::middle).toList();
    }

    private static boolean needsMoreDigits(IntervalMatrix<?> step) {
        int width = step.rows();
        if (width > WIDEST_IN_HIGH_PRECISION || !Precision.isHighPrecisionAvailable()) {
            return false;
        }
        double size = 0;
        double doubt = 0;
        for (int k = 0; k < width * width; k++) {
            Enclosure<?> entry = step.get(k / width, k % width);
            size = Math.max(size, Math.max(entry.inf(), -entry.sup()));
            doubt = Math.max(doubt, entry.sup() - entry.inf());
        }
        return !(doubt <= 1e-6 * Math.max(size, 1));
    }

    private static double[][] middle(IntervalMatrix<?> matrix) {
        double[][] rows = new double[matrix.rows()][matrix.cols()];
        for (int i = 0; i < rows.length; i++) {
            int row = i;
            Arrays.setAll(
                    rows[i],
                    j -> matrix.get(row, j).inf() / 2 + matrix.get(row, j).sup() / 2);
        }
        return rows;
    }
}
