package io.github.intersample.expm;

import io.github.intersample.expm.ParameterSplitting.Parameter;
import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.IntervalMatrix;
import io.github.intersample.interval.Precision;
import java.util.List;

/**
 * The model {@code [Ad, Bd]} over a box of parameters in {@code A}, from its value at the centre and its derivatives on
 * the box. The excess over the hull falls with the square of the box's size.
 *
 * <p>By the mean value theorem, each entry lies within its value at the centre {@code c} plus the sum of its
 * derivatives on the box times {@code p - c}. The derivative by the entry that {@code E} marks is a block of the model
 * of {@code [[A, E], [0, A]]} with the input matrix {@code [0; B]}.
 *
 * @param outer encloses the model of every plant in the box
 * @param inner estimates a range that the plants do cover, for choosing only
 * @param strongest the parameter that moves the model most
 */
record MeanValueForm<I extends Enclosure<I>>(IntervalMatrix<I> outer, IntervalMatrix<I> inner, Parameter strongest) {
    /** Takes a unit of time and at least one parameter. */
    static <I extends Enclosure<I>> MeanValueForm<I> of(
            IntervalMatrix<I> a, List<Parameter> parameters, IntervalMatrix<I> b) {
        Precision<I> precision = a.precision();
        IntervalMatrix<I> centre = a;
        for (Parameter parameter : parameters) {
            centre = parameter.replace(centre, parameter.of(a).midPoint());
        }
        IntervalMatrix<I> outer = HeldInput.model(centre, b);
        IntervalMatrix<I> inner = outer;
        Parameter strongest = parameters.get(0);
        double strongestEffect = Double.NEGATIVE_INFINITY;
        for (Parameter parameter : parameters) {
            I step = parameter.of(a).sub(parameter.of(centre));
            IntervalMatrix<I> slope = derivative(a, parameter, b);
            outer = outer.add(slope.scale(step));
            inner = inner.add(IntervalMatrix.of(
                    precision,
                    slope.rows(),
                    slope.cols(),
                    (i, j) -> slope.get(i, j).abs().infPoint().mul(step)));
            double effect = step.log2Magnitude() + (slope.isCommon() ? ScalingAndSquaring.log2Norm(slope) : 0);
            if (effect > strongestEffect) {
                strongestEffect = effect;
                strongest = parameter;
            }
        }
        return new MeanValueForm<>(outer, inner, strongest);
    }

    /** The sensitivity {@code s} to the parameter obeys {@code s' = A s + E x}, where {@code E} marks its entry. */
    private static <I extends Enclosure<I>> IntervalMatrix<I> derivative(
            IntervalMatrix<I> a, Parameter parameter, IntervalMatrix<I> b) {
        Precision<I> precision = a.precision();
        int n = a.rows();
        IntervalMatrix<I> coupled = IntervalMatrix.of(precision, 2 * n, 2 * n, (i, j) -> {
            if (i / n == j / n) {
                return a.get(i % n, j % n);
            }
            return i == parameter.row() && j == n + parameter.col() ? precision.one() : precision.zero();
        });
        IntervalMatrix<I> input = IntervalMatrix.stack(List.of(IntervalMatrix.zero(precision, n, b.cols()), b));
        return HeldInput.model(coupled, input).block(0, n, n, n + b.cols());
    }
}
