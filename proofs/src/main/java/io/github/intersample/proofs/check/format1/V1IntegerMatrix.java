package io.github.intersample.proofs.check.format1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** An immutable matrix of integers with at least one row. Every operation is exact. */
public final class V1IntegerMatrix {
    /** A rule that gives each entry of a matrix. */
    public interface Entries<T> {
        T at(int row, int col);
    }

    private static final long MAX_BYTES = 1L << 29;

    public final int rows;
    public final int cols;
    /** The length of the longest entry. */
    public final int bits;

    /** About the memory that it takes. */
    final long bytes;

    private final BigInteger[][] entries;
    private final int[][] nonZeros;

    public V1IntegerMatrix(int rows, int cols, Entries<BigInteger> rule) {
        this.rows = rows;
        this.cols = cols;
        entries = new BigInteger[rows][cols];
        nonZeros = new int[rows][];
        int longest = 0;
        long size = 4L * rows * cols;
        int[] found = new int[cols];
        for (int i = 0; i < rows; i++) {
            int count = 0;
            for (int j = 0; j < cols; j++) {
                entries[i][j] = rule.at(i, j);
                if (entries[i][j].signum() != 0) {
                    found[count++] = j;
                    longest = Math.max(longest, entries[i][j].abs().bitLength());
                    size += 64 + entries[i][j].bitLength() / 8;
                }
            }
            if (size > MAX_BYTES) {
                throw Refusal.rejected("a matrix grows past the limit of " + MAX_BYTES + " bytes");
            }
            nonZeros[i] = Arrays.copyOf(found, count);
        }
        bits = longest;
        bytes = size;
    }

    public BigInteger at(int row, int col) {
        return entries[row][col];
    }

    V1IntegerMatrix map(UnaryOperator<BigInteger> f) {
        return new V1IntegerMatrix(rows, cols, (i, j) -> f.apply(entries[i][j]));
    }

    V1IntegerMatrix with(V1IntegerMatrix other, BinaryOperator<BigInteger> f) {
        return new V1IntegerMatrix(rows, cols, (i, j) -> f.apply(entries[i][j], other.entries[i][j]));
    }

    V1IntegerMatrix times(V1IntegerMatrix other, V1Work work) {
        long products = 0;
        for (int[] row : nonZeros) {
            for (int k : row) {
                products += other.nonZeros[k].length;
            }
        }
        // A whole row in one integer makes a dense product several times faster. A slot holds any sum with its sign.
        boolean dense = rows >= 16 && products > (long) rows * cols * other.cols / 4;
        work.charge(products + 8L * rows * other.cols + 64, bits, dense ? Math.max(bits, other.bits) : other.bits);
        var out = new BigInteger[rows][other.cols];
        int slot = bits + other.bits + BigInteger.valueOf(cols).bitLength() + 2;
        var packed = new BigInteger[dense ? cols : 0];
        Arrays.setAll(packed, k -> pack(other.entries[k], 0, other.cols, slot));
        for (int i = 0; i < rows; i++) {
            Arrays.fill(out[i], BigInteger.ZERO);
            BigInteger sum = BigInteger.ZERO;
            for (int k : nonZeros[i]) {
                if (dense) {
                    sum = sum.add(entries[i][k].multiply(packed[k]));
                    continue;
                }
                for (int j : other.nonZeros[k]) {
                    out[i][j] = out[i][j].add(entries[i][k].multiply(other.entries[k][j]));
                }
            }
            if (dense) {
                unpack(sum, out[i], 0, other.cols, slot);
            }
        }
        return new V1IntegerMatrix(rows, other.cols, (i, j) -> out[i][j]);
    }

    /** Returns the sum of {@code row[from + j] 2^(j slot)} for j below count. */
    private static BigInteger pack(BigInteger[] row, int from, int count, int slot) {
        int half = count / 2;
        return count == 1
                ? row[from]
                : pack(row, from + half, count - half, slot)
                        .shiftLeft(half * slot)
                        .add(pack(row, from, half, slot));
    }

    private static void unpack(BigInteger sum, BigInteger[] row, int from, int count, int slot) {
        if (count == 1) {
            row[from] = sum;
            return;
        }
        int half = count / 2;
        BigInteger high = sum.shiftRight(half * slot - 1).add(BigInteger.ONE).shiftRight(1);
        unpack(high, row, from + half, count - half, slot);
        unpack(sum.subtract(high.shiftLeft(half * slot)), row, from, half, slot);
    }
}
