package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import io.github.intersample.interval.RationalMatrix.Entry;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Sparse rows over one common denominator, so that repeated products need no reduction of fractions. */
final class IntegerRows {
    /** A prime whose squares fit a long. */
    static final long PRIME = Integer.MAX_VALUE;

    private final int[][] columns;
    private final BigInteger[][] numerators;
    private final BigInteger denominator;

    /** Keeps the rows with their columns renumbered by their place in {@code kept}, which holds them all in order. */
    IntegerRows(List<List<Entry>> rows, int[] kept) {
        BigInteger common = commonDenominator(
                rows.stream().flatMap(List::stream).map(Entry::value).toList());
        denominator = common;
        columns = new int[rows.size()][];
        numerators = new BigInteger[rows.size()][];
        for (int i = 0; i < rows.size(); i++) {
            columns[i] = rows.get(i).stream()
                    .mapToInt(e -> Arrays.binarySearch(kept, e.col()))
                    .toArray();
            numerators[i] = over(common, rows.get(i).stream().map(Entry::value).toList());
        }
    }

    static BigInteger commonDenominator(List<Rational> values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            if (common.mod(value.denominator()).signum() != 0) {
                common =
                        common.multiply(Rational.of(common, value.denominator()).denominator());
            }
        }
        return common;
    }

    static BigInteger[] over(BigInteger common, List<Rational> values) {
        var scaled = new BigInteger[values.size()];
        Arrays.setAll(
                scaled,
                k -> values.get(k)
                        .numerator()
                        .multiply(common.divide(values.get(k).denominator())));
        return scaled;
    }

    BigInteger denominator() {
        return denominator;
    }

    /** Multiplies the numerators by a vector. */
    BigInteger[] times(BigInteger[] vector) {
        var product = new BigInteger[columns.length];
        for (int i = 0; i < product.length; i++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < columns[i].length; k++) {
                sum = sum.add(numerators[i][k].multiply(vector[columns[i][k]]));
            }
            product[i] = sum;
        }
        return product;
    }

    static long[] residues(BigInteger[] vector) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        return Arrays.stream(vector)
                .mapToLong(value -> value.mod(prime).longValue())
                .toArray();
    }

    /** Returns {@link #times} modulo the prime. */
    UnaryOperator<long[]> modular() {
        long[][] residues = Arrays.stream(numerators).map(IntegerRows::residues).toArray(long[][]::new);
        return vector -> {
            var product = new long[columns.length];
            for (int i = 0; i < product.length; i++) {
                for (int k = 0; k < columns[i].length; k++) {
                    product[i] = (product[i] + residues[i][k] * vector[columns[i][k]]) % PRIME;
                }
            }
            return product;
        };
    }
}
