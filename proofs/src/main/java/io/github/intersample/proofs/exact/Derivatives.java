package io.github.intersample.proofs.exact;

import io.github.intersample.interval.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The exact derivatives {@code d_k = h M^k z} of a quantity at the start of the hold, and the closed forms that they
 * reveal. Not thread-safe.
 *
 * <p>By Cayley-Hamilton, once {@code size(M)} in a row vanish, all later ones do. The same holds of
 * {@code d_(k+1) - rate d_k}, which is such a sequence for another z.
 */
public final class Derivatives {
    private static final int HIGHEST_DEGREE = 64;

    private final IntegerRows matrix;
    private final IntegerRows row;
    private final int size;
    private final List<Rational> known = new ArrayList<>();
    private final BigInteger[] sample;
    private final BigInteger sampleDenominator;
    private BigInteger[] vector;
    private BigInteger denominator;

    Derivatives(IntegerRows matrix, IntegerRows row, List<Rational> sample) {
        this.matrix = matrix;
        this.row = row;
        size = sample.size();
        BigInteger common = IntegerRows.commonDenominator(sample);
        this.sample = IntegerRows.over(common, sample);
        sampleDenominator = common;
        vector = this.sample;
        denominator = common.multiply(row.denominator());
    }

    Rational get(int order) {
        while (known.size() <= order) {
            if (!known.isEmpty()) {
                if (Arrays.stream(vector).allMatch(value -> value.signum() == 0)) {
                    return Rational.ZERO;
                }
                vector = matrix.times(vector);
                denominator = denominator.multiply(matrix.denominator());
            }
            BigInteger numerator = row.times(vector)[0];
            known.add(numerator.signum() == 0 ? Rational.ZERO : Rational.of(numerator, denominator));
        }
        return known.get(order);
    }

    /** Returns {@code M z}. */
    public List<Rational> velocity() {
        BigInteger common = sampleDenominator.multiply(matrix.denominator());
        return Arrays.stream(matrix.times(sample))
                .map(value -> Rational.of(value, common))
                .toList();
    }

    /** Returns the first order above 0 whose derivative is not zero, or nothing if the quantity is constant. */
    public OptionalInt departure() {
        for (int order = 1; order <= size; order++) {
            if (get(order).signum() != 0) {
                return OptionalInt.of(order);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the quantity as a polynomial in time, if it is one of modest degree. */
    public Optional<Polynomial> polynomial() {
        int terms = Math.min(size, HIGHEST_DEGREE + 1);
        if (!mayVanishFrom(terms) || IntStream.range(terms, terms + size).anyMatch(k -> get(k).signum() != 0)) {
            return Optional.empty();
        }
        var coefficients = new ArrayList<Rational>();
        Rational factorial = Rational.ONE;
        for (int k = 0; k < terms; k++) {
            coefficients.add(get(k).div(factorial));
            factorial = factorial.mul(Rational.of(k + 1L));
        }
        return Optional.of(new Polynomial(coefficients));
    }

    /** Spares the huge exact powers of a large plant where a residue already shows a derivative that is not zero. */
    private boolean mayVanishFrom(int order) {
        UnaryOperator<long[]> advance = matrix.modular();
        long[] residues = IntegerRows.residues(sample);
        for (int k = 0; k < order; k++) {
            residues = advance.apply(residues);
        }
        UnaryOperator<long[]> read = row.modular();
        return read.apply(residues)[0] == 0 && read.apply(advance.apply(residues))[0] == 0;
    }

    /**
     * If the quantity is {@code c + d exp(rate t)} with a negative rate, returns c. The quantity then stays between its
     * first value and c.
     */
    public Optional<Rational> asymptote() {
        if (get(1).signum() * get(2).signum() >= 0) {
            return Optional.empty();
        }
        Rational rate = get(2).div(get(1));
        return IntStream.rangeClosed(1, size).allMatch(k -> get(k + 1).equals(rate.mul(get(k))))
                ? Optional.of(get(0).sub(get(1).div(rate)))
                : Optional.empty();
    }
}
