package io.github.intersample.expm;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The exponential of a modest matrix by its plain series in fixed point, sharing no arithmetic with the product. */
final class Reference {
    private static final int BITS = 400;

    /** Far above the series' error for a norm up to 50, and far below every width in the tests. */
    private static final Rational ERROR = Rational.of(new BigDecimal("1e-70"));

    private Reference() {}

    static RationalMatrix exp(RationalMatrix m) {
        int n = m.rows();
        var rows = new ArrayList<List<Rational>>();
        for (int i = 0; i < n; i++) {
            BigInteger[] term = new BigInteger[n];
            Arrays.fill(term, BigInteger.ZERO);
            term[i] = BigInteger.ONE.shiftLeft(BITS);
            BigInteger[] sum = term.clone();
            for (int k = 1; Arrays.stream(term).anyMatch(x -> x.signum() != 0); k++) {
                BigInteger[] next = new BigInteger[n];
                Arrays.fill(next, BigInteger.ZERO);
                for (RationalMatrix.Entry entry : m.nonZeros()) {
                    next[entry.col()] = next[entry.col()].add(term[entry.row()]
                            .multiply(entry.value().numerator())
                            .divide(entry.value().denominator().multiply(BigInteger.valueOf(k))));
                }
                Arrays.setAll(sum, j -> sum[j].add(next[j]));
                term = next;
            }
            rows.add(Arrays.stream(sum)
                    .map(x -> Rational.of(x, BigInteger.ONE).scaleB(-BITS))
                    .toList());
        }
        return RationalMatrix.of(rows);
    }

    static RationalMatrix matrix(int rows, int cols, IntervalMatrix.Entries<Rational> entries) {
        var all = new ArrayList<RationalMatrix.Entry>();
        for (int at = 0; at < rows * cols; at++) {
            all.add(new RationalMatrix.Entry(at / cols, at % cols, entries.get(at / cols, at % cols)));
        }
        return RationalMatrix.sparse(rows, cols, all);
    }

    static RationalMatrix scale(RationalMatrix m, Rational factor) {
        return matrix(m.rows(), m.cols(), (i, j) -> m.get(i, j).mul(factor));
    }

    static <I extends Enclosure<I>> void assertHolds(
            IntervalMatrix.Entries<Rational> reference, IntervalMatrix<I> result) {
        for (int i = 0; i < result.rows(); i++) {
            for (int j = 0; j < result.cols(); j++) {
                I entry = result.get(i, j);
                assertBetween(
                        entry.infPoint().isCommonInterval() ? entry.exactInf() : reference.get(i, j),
                        reference.get(i, j),
                        entry.supPoint().isCommonInterval() ? entry.exactSup() : reference.get(i, j));
            }
        }
    }

    static void assertBetween(Rational min, Rational reference, Rational max) {
        assertTrue(
                min.compareTo(reference.add(ERROR)) <= 0 && max.compareTo(reference.sub(ERROR)) >= 0,
                () -> reference.toDoubleUp() + " is not in " + min.toDoubleDown() + " to " + max.toDoubleUp());
    }
}
