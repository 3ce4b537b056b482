package io.github.intersample.proofs.search;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.optimize.SmoothFunction;
import java.util.List;
import java.util.stream.IntStream;

/** A polynomial for the optimizer. Entry k of a list of coefficients multiplies {@code s^k}. */
final class HornerPolynomial<I extends Enclosure<I>> implements SmoothFunction<I> {
    private final List<I> values;
    private final List<I> slopes;
    private final List<I> curvatures;

    HornerPolynomial(List<I> coefficients) {
        values = coefficients;
        slopes = derivative(values);
        curvatures = derivative(slopes);
    }

    private static <I extends Enclosure<I>> List<I> derivative(List<I> coefficients) {
        return IntStream.range(1, coefficients.size())
                .mapToObj(k ->
                        coefficients.get(k).mul(coefficients.get(k).precision().enclose(k)))
                .toList();
    }

    static <I extends Enclosure<I>> I evaluate(List<I> coefficients, I s) {
        I sum = s.precision().zero();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            sum = sum.mul(s).add(coefficients.get(k));
        }
        return sum;
    }

    @Override
    public I value(I s) {
        return evaluate(values, s);
    }

    @Override
    public I slope(I s) {
        return evaluate(slopes, s);
    }

    @Override
    public I curvature(I s) {
        return evaluate(curvatures, s);
    }
}
