package io.github.intersample.proofs.envelope;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The matrices that act, from the right, on polynomials whose column k multiplies {@code s^k}. Thread-safe. */
final class Polynomials<I extends Enclosure<I>> {
    /** More than the degrees of all precisions of one problem. Past it the tables are made anew. */
    private static final int MOST_KEPT = 400;

    private static final Map<List<?>, Polynomials<?>> KEPT = new ConcurrentHashMap<>();

    private final Precision<I> precision;
    private final int degree;
    private final List<List<I>> pascal = new ArrayList<>();

    /**
     * Gives control values. On [0, 1] a polynomial is a weighted mean of them, and the first and the last are its values
     * at the ends.
     */
    final IntervalMatrix<I> toControls;

    /** Gives the polynomials of the two halves. */
    final Lazy<List<IntervalMatrix<I>>> toHalves;

    private Polynomials(Precision<I> precision, int degree) {
        this.precision = precision;
        this.degree = degree;
        for (int k = 0; k <= degree; k++) {
            var row = new ArrayList<I>();
            for (int i = 0; i <= k; i++) {
                row.add(
                        i == 0 || i == k
                                ? precision.one()
                                : binomial(k - 1, i - 1).add(binomial(k - 1, i)));
            }
            pascal.add(row);
        }
        List<I> inverses = pascal.get(degree).stream().map(I::recip).toList();
        toControls = square((k, i) -> k > i ? precision.zero() : binomial(i, k).mul(inverses.get(k)));
        I half = precision.one().scaleB(-1);
        toHalves = new Lazy<>(() -> List.of(toPart(precision.zero(), half), toPart(half, half)));
    }

    @SuppressWarnings("unchecked") // Each is kept under its own precision.
    static <I extends Enclosure<I>> Polynomials<I> of(Precision<I> precision, int degree) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return (Polynomials<I>)
                KEPT.computeIfAbsent(List.of(precision, degree), key -> new Polynomials<>(precision, degree));
    }

    private I binomial(int n, int k) {
        return pascal.get(n).get(k);
    }

    private IntervalMatrix<I> square(IntervalMatrix.Entries<I> entries) {
        return IntervalMatrix.of(precision, degree + 1, degree + 1, entries);
    }

    /** Gives the polynomial of {@code start + length s}. */
    IntervalMatrix<I> toPart(I start, I length) {
        List<I> starts = powers(start);
        List<I> lengths = powers(length);
        return square((k, i) ->
                i > k ? precision.zero() : binomial(k, i).mul(starts.get(k - i)).mul(lengths.get(i)));
    }

    /** Gives the value at s. */
    IntervalMatrix<I> toValue(I s) {
        List<I> powers = powers(s);
        return IntervalMatrix.of(precision, degree + 1, 1, (k, j) -> powers.get(k));
    }

    private List<I> powers(I base) {
        var powers = new ArrayList<>(List.of(precision.one()));
        while (powers.size() <= degree) {
            powers.add(powers.get(powers.size() - 1).mul(base));
        }
        return powers;
    }
}
