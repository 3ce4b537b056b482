package io.github.intersample.proofs.certificate;

import io.github.intersample.interval.Rational;
import io.github.intersample.proofs.check.kernel.Matrix;
import io.github.intersample.proofs.check.kernel.PolyMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Converts between the checker's matrices and other numbers, and eliminates exactly. */
final class Exact {
    /** Stands for the logarithm of zero, and survives a few sums. */
    static final int LOG_OF_ZERO = -1 << 24;

    private Exact() {}

    static Rational at(Matrix matrix, int row, int col) {
        return matrix.at(row, col).signum() == 0 ? Rational.ZERO : Rational.of(matrix.at(row, col), matrix.denominator);
    }

    static Matrix number(Rational value) {
        return Matrix.number(value.numerator(), value.denominator());
    }

    static Matrix powerOfTwo(int exponent) {
        return number(Rational.ONE.scaleB(exponent));
    }

    static Matrix matrix(int rows, int cols, BiFunction<Integer, Integer, Rational> entries) {
        var values = new Rational[rows][cols];
        BigInteger common = BigInteger.ONE;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                values[i][j] = entries.apply(i, j);
                BigInteger own = values[i][j].denominator();
                common = values[i][j].signum() == 0 || common.mod(own).signum() == 0
                        ? common
                        : common.multiply(own.divide(own.gcd(common)));
            }
        }
        BigInteger denominator = common;
        return new Matrix(
                rows,
                cols,
                denominator,
                (i, j) -> values[i][j].signum() == 0
                        ? BigInteger.ZERO
                        : values[i][j].numerator().multiply(denominator.divide(values[i][j].denominator())));
    }

    static Matrix column(List<Rational> values) {
        return matrix(values.size(), 1, (i, j) -> values.get(i));
    }

    /** Returns the same values over their least denominator. */
    static Matrix reduced(Matrix matrix) {
        return matrix(matrix.rows, matrix.cols, (i, j) -> at(matrix, i, j));
    }

    /** Rounds finite doubles to multiples of {@code 2^-places}. */
    static Matrix rounded(double[][] values, int cols, int places) {
        return new Matrix(values.length, cols, BigInteger.ONE.shiftLeft(places), (i, j) -> {
            int exponent = Math.getExponent(values[i][j]) - 52;
            BigInteger size = BigInteger.valueOf((long) Math.scalb(Math.abs(values[i][j]), -exponent))
                    .shiftLeft(exponent + places);
            return values[i][j] < 0 ? size.negate() : size;
        });
    }

    static double approximate(Matrix matrix, int row, int col) {
        BigInteger top = matrix.at(row, col);
        int topShift = Math.max(0, top.bitLength() - 62);
        int bottomShift = Math.max(0, matrix.denominator.bitLength() - 62);
        double quotient = (double) top.shiftRight(topShift).longValue()
                / (double) matrix.denominator.shiftRight(bottomShift).longValue();
        return Math.scalb(quotient, topShift - bottomShift);
    }

    static double[][] approximate(Matrix matrix) {
        double[][] values = new double[matrix.rows][matrix.cols];
        for (int i = 0; i < matrix.rows; i++) {
            for (int j : matrix.support(i)) {
                values[i][j] = approximate(matrix, i, j);
            }
        }
        return values;
    }

    /** Returns the binary logarithm of the largest entry's size, to within 1. */
    static int log(Matrix matrix) {
        int bits = -1;
        for (int i = 0; i < matrix.rows; i++) {
            for (int j = 0; j < matrix.cols; j++) {
                bits = matrix.at(i, j).signum() == 0
                        ? bits
                        : Math.max(bits, matrix.at(i, j).bitLength());
            }
        }
        return bits < 0 ? LOG_OF_ZERO : bits - matrix.denominator.bitLength() + 1;
    }

    /** Returns a matrix R with {@code rows R = I}, if the rows are independent. */
    static Optional<Matrix> rightInverse(Matrix rows) {
        int k = rows.rows;
        int n = rows.cols;
        var table = new Rational[k][n + k];
        var pivots = new ArrayList<Integer>();
        for (int i = 0; i < k; i++) {
            int row = i;
            Arrays.setAll(table[i], j -> j < n ? at(rows, row, j) : Rational.of(j - n == row ? 1 : 0));
        }
        for (Rational[] lead : table) {
            int pivot = IntStream.range(0, n)
                    .filter(j -> lead[j].signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivot < 0) {
                return Optional.empty();
            }
            Rational size = lead[pivot];
            Arrays.setAll(lead, j -> lead[j].div(size));
            for (int i = 0; i < k; i++) {
                Rational[] other = table[i];
                Rational factor = other[pivot];
                if (i != pivots.size() && factor.signum() != 0) {
                    Arrays.setAll(other, j -> other[j].sub(factor.mul(lead[j])));
                }
            }
            pivots.add(pivot);
        }
        return Optional.of(
                matrix(n, k, (j, i) -> pivots.contains(j) ? table[pivots.indexOf(j)][n + i] : Rational.ZERO));
    }

    /** Returns one row of a matrix. */
    static PolyMatrix row(PolyMatrix matrix, int row) {
        return matrix.map(part -> new Matrix(1, part.cols, part.denominator, (i, j) -> part.at(row, j)));
    }
}
