package io.github.intersample.proofs.tighten.former;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns coefficients of powers of s into control values. On [0, 1] a polynomial is a weighted mean of its control
 * values, and the first and the last are its values at the ends.
 */
public final class Bernstein<I extends Enclosure<I>> {
    private final Precision<I> precision;
    private final Map<Integer, IntervalMatrix<I>> conversions = new ConcurrentHashMap<>();

    Bernstein(Precision<I> precision) {
        this.precision = precision;
    }

    /** Encloses the control rows of the polynomial whose row k multiplies {@code s^k}. */
    public IntervalMatrix<I> controls(IntervalMatrix<I> coefficients) {
        return conversions
                .computeIfAbsent(coefficients.rows() - 1, this::conversion)
                .mul(coefficients);
    }

    /** Entry (i, k) is {@code C(i, k) / C(degree, k)}. */
    private IntervalMatrix<I> conversion(int degree) {
        var pascal = new ArrayList<List<I>>(List.of(List.of(precision.one())));
        for (int i = 1; i <= degree; i++) {
            List<I> above = pascal.get(i - 1);
            var row = new ArrayList<>(List.of(precision.one()));
            for (int k = 1; k <= i; k++) {
                row.add(k < i ? above.get(k - 1).add(above.get(k)) : precision.one());
            }
            pascal.add(row);
        }
        List<I> inverses = pascal.get(degree).stream().map(precision.one()::div).toList();
        return IntervalMatrix.of(
                precision,
                degree + 1,
                degree + 1,
                (i, k) -> k > i ? precision.zero() : pascal.get(i).get(k).mul(inverses.get(k)));
    }
}
