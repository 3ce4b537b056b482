package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.internal.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial by Horner's scheme, whose curvature is narrowed by Taylor forms where its sign is in doubt.
 *
 * <p>Dividing {@code n} times by {@code t - m} writes the curvature exactly as
 * {@code c_0 + ... + c_(n-1) (t - m)^(n-1) + (t - m)^n r(t)}. Horner's scheme encloses {@code r} over the cell, and the
 * enclosures for successive {@code n} are intersected.
 */
final class HornerPolynomial<I extends Enclosure<I>> implements SmoothFunction<I> {
    private final List<I> coefficients;
    private final List<I> first;
    private final List<I> second;

    HornerPolynomial(List<I> coefficients) {
        this.coefficients = List.copyOf(coefficients);
        for (int k = 0; k < coefficients.size(); k++) {
            if (coefficients.get(k).isEmpty()) {
                throw new IllegalArgumentException("the coefficient of degree " + k + " is empty");
            }
        }
        first = derivative(this.coefficients);
        second = derivative(first);
    }

    @Override
    public I value(I t) {
        return horner(coefficients, t);
    }

    @Override
    public I slope(I t) {
        return horner(first, t);
    }

    /**
     * Around a flat peak, Horner's excess hides the sign on all but tiny cells. Each division by {@code t - middle} moves
     * that excess into a higher power of the cell's width.
     */
    @Override
    public I curvature(I t) {
        I zero = t.precision().zero();
        I enclosure = horner(second, t);
        I middle = t.midPoint();
        I offset = t.sub(middle);
        I taylor = zero;
        List<I> quotient = second;
        for (int order = 1; order < second.size() && !t.isSingleton(); order++) {
            if (zero.precedes(enclosure) || enclosure.precedes(zero)) {
                break;
            }
            List<I> division = partialSums(quotient, middle);
            taylor = taylor.add(division.get(0).mul(offset.pown(order - 1)));
            quotient = division.subList(1, division.size());
            double before = enclosure.sub(enclosure).log2Magnitude();
            enclosure = enclosure.intersection(taylor.add(horner(quotient, t).mul(offset.pown(order))));
            if (!(enclosure.sub(enclosure).log2Magnitude() < before - 1)) {
                break;
            }
        }
        return enclosure;
    }

    private static <I extends Enclosure<I>> I horner(List<I> c, I t) {
        return c.isEmpty() ? t.precision().zero() : partialSums(c, t).get(0);
    }

    /** Horner's partial sums: the value at {@code t}, then the coefficients of the quotient by {@code x - t}. */
    private static <I extends Enclosure<I>> List<I> partialSums(List<I> c, I t) {
        List<I> sums = new ArrayList<>(c);
        for (int k = c.size() - 2; k >= 0; k--) {
            sums.set(k, sums.get(k + 1).mul(t).add(c.get(k)));
        }
        return sums;
    }

    private static <I extends Enclosure<I>> List<I> derivative(List<I> c) {
        return IntStream.range(1, c.size())
                .mapToObj(k -> Interruption.outlast(
                        () -> c.get(k).mul(c.get(k).precision().enclose(k))))
                .toList();
    }
}
