package io.github.intersample.proofs.check.kernel;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix of fractions with one positive denominator. A number is a matrix of one entry. All is exact but
 * {@link #rounded} and {@link #nearestDoubles}.
 */
public final class Matrix {
    public final int rows;
    public final int cols;
    public final BigInteger denominator;

    private final BigInteger[][] numerators;
    /** For each row, the columns that are not zero, once a product has needed them. */
    private final int[] @Nullable [] support;

    private int bits;
    private boolean zero = true;

    /** Gives the numerator of an entry. */
    public interface Entries {
        BigInteger at(int row, int col);
    }

    public Matrix(int rows, int cols, BigInteger denominator, Entries entries) {
        Denial.unless((rows + 1L) * (cols + 1L) <= 1 << 25, "a matrix is past the limit on size");
        this.rows = rows;
        this.cols = cols;
        this.denominator = denominator;
        numerators = new BigInteger[rows][cols];
        support = new int[rows][];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < cols; j++) {
                numerators[i][j] = entries.at(i, j);
                bits = Math.max(bits, numerators[i][j].bitLength());
                zero &= numerators[i][j].signum() == 0;
            }
        }
        Meter.charge(7 + rows + (long) rows * cols / 2, bits(), 0);
        Meter.charge(1, bits(), denominator.bitLength());
    }

    public static Matrix number(BigInteger numerator, BigInteger denominator) {
        return new Matrix(1, 1, denominator, (i, j) -> numerator);
    }

    public static Matrix number(long value) {
        return number(BigInteger.valueOf(value), ONE);
    }

    public static Matrix filled(int rows, int cols, long value) {
        return new Matrix(rows, cols, ONE, (i, j) -> BigInteger.valueOf(value));
    }

    /** Returns the matrix that picks {@code count} components, from {@code first} on, out of {@code size}. */
    public static Matrix picker(int first, int count, int size) {
        return new Matrix(count, size, ONE, (i, j) -> j == first + i ? ONE : ZERO);
    }

    /** Returns a numerator. */
    public BigInteger at(int row, int col) {
        return numerators[row][col];
    }

    /** Returns the length of the longest integer. */
    int bits() {
        return Math.max(bits, denominator.bitLength());
    }

    /** Returns a copy of all numerators. */
    BigInteger[][] numerators() {
        Meter.charge((long) rows * cols, 0, 0);
        return Arrays.stream(numerators).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    }

    /** Writes the numerators into a larger table, from a position on. */
    void copyTo(BigInteger[][] table, int row, int col) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(numerators[i], 0, table[row + i], col, cols);
        }
    }

    /** Returns the sign of a number. */
    public int signum() {
        return at(0, 0).signum();
    }

    /** Returns the inverse of a number that is not zero. */
    public Matrix inverse() {
        return number(denominator.multiply(BigInteger.valueOf(signum())), at(0, 0).abs());
    }

    static BigInteger commonMultiple(BigInteger a, BigInteger b) {
        Meter.charge(2, a.bitLength(), b.bitLength());
        if (a.equals(b) || a.mod(b).signum() == 0) {
            return a;
        }
        // The search for a common divisor takes a step for each bit of the odd parts.
        Meter.charge(32, a.bitLength() - a.getLowestSetBit(), b.bitLength() - b.getLowestSetBit());
        return b.divide(b.mod(a).gcd(a)).multiply(a);
    }

    /** Applies a function that commutes with positive factors, such as negation, to each entry. */
    public Matrix map(UnaryOperator<BigInteger> function) {
        return new Matrix(rows, cols, denominator, (i, j) -> function.apply(at(i, j)));
    }

    /** Combines entries by a function that commutes with positive factors, such as a sum or a maximum. */
    public Matrix zip(Matrix other, BinaryOperator<BigInteger> function) {
        Denial.unless(rows == other.rows && cols == other.cols, "the sizes of two matrices do not fit");
        BigInteger common = commonMultiple(denominator, other.denominator);
        Matrix left = over(common);
        Matrix right = other.over(common);
        return new Matrix(rows, cols, common, (i, j) -> function.apply(left.at(i, j), right.at(i, j)));
    }

    /** Returns the same values over a multiple of the denominator. */
    Matrix over(BigInteger multiple) {
        BigInteger factor = multiple.equals(denominator) ? ONE : multiple.divide(denominator);
        return factor.equals(ONE) ? this : scaled(number(factor, factor));
    }

    public Matrix plus(Matrix other) {
        return other.zero && rows == other.rows && cols == other.cols ? this : zip(other, BigInteger::add);
    }

    public Matrix minus(Matrix other) {
        return zip(other, BigInteger::subtract);
    }

    public Matrix scaled(Matrix number) {
        Meter.charge(((long) rows * cols + 1) / 2, bits(), number.bits());
        BigInteger common = denominator.multiply(number.denominator);
        return new Matrix(rows, cols, common, (i, j) -> at(i, j).multiply(number.at(0, 0)));
    }

    public Matrix times(Matrix other) {
        Denial.unless(cols == other.rows, "the sizes of two matrices do not fit");
        var sums = new BigInteger[rows][other.cols];
        for (int i = 0; i < rows; i++) {
            Arrays.fill(sums[i], ZERO);
            long products = cols / 8;
            for (int k = 0; k < cols; k++) {
                for (int j : at(i, k).signum() == 0 ? new int[0] : other.support(k)) {
                    sums[i][j] = sums[i][j].add(at(i, k).multiply(other.at(k, j)));
                    products++;
                }
            }
            Meter.charge(products, bits, other.bits);
        }
        return new Matrix(rows, other.cols, denominator.multiply(other.denominator), (i, j) -> sums[i][j]);
    }

    /** Returns the columns in which a row is not zero. */
    public int[] support(int row) {
        if (support[row] == null) {
            support[row] = IntStream.range(0, cols)
                    .filter(j -> at(row, j).signum() != 0)
                    .toArray();
        }
        return support[row];
    }

    public Matrix transposed() {
        return new Matrix(cols, rows, denominator, (i, j) -> at(j, i));
    }

    public Matrix column(int col) {
        return new Matrix(rows, 1, denominator, (i, j) -> at(i, col));
    }

    /** Cuts each entry towards zero, to a multiple of {@code 2^-places}. */
    public Matrix rounded(int places) {
        Meter.charge((long) rows * cols, bits + places, denominator.bitLength());
        return new Matrix(
                rows,
                cols,
                ONE.shiftLeft(places),
                (i, j) -> at(i, j).shiftLeft(places).divide(denominator));
    }

    /** Rounds each entry to 53 bits and to a multiple of 2^-1074, with ties to even, as binary64 does. */
    public Matrix nearestDoubles() {
        Meter.charge(4L * rows * cols, bits + 1074, denominator.bitLength());
        return new Matrix(rows, cols, ONE.shiftLeft(1074), (i, j) -> {
            BigInteger size = at(i, j).abs().shiftLeft(1074);
            int dropped = Math.max(0, size.divide(denominator).bitLength() - 53);
            BigInteger[] parts = size.divideAndRemainder(denominator.shiftLeft(dropped));
            int side = parts[1].shiftLeft(1).compareTo(denominator.shiftLeft(dropped));
            BigInteger kept = side > 0 || (side == 0 && parts[0].testBit(0)) ? parts[0].add(ONE) : parts[0];
            Denial.unless(kept.bitLength() + dropped <= 1074 + 1024, "a number is too large for a double");
            return kept.shiftLeft(dropped).multiply(BigInteger.valueOf(at(i, j).signum()));
        });
    }

    public boolean isZero() {
        return zero;
    }

    /** Tells whether no entry is above that of the other matrix. */
    public boolean atMost(Matrix other) {
        return zip(other, (a, b) -> a.subtract(b).max(ZERO)).isZero();
    }
}
