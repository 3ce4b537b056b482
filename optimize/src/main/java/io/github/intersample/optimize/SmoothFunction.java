package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A function of one variable, given by enclosures of itself and of its first two derivatives.
 *
 * <p>The optimizer's results are as true as these enclosures. They may be loose or unbounded; the search is quick when
 * they shrink with their argument. A function that is twice differentiable on the whole domain need heed nothing else.
 * For any other, see the remarks on each method.
 *
 * @param <I> the interval type
 */
public interface SmoothFunction<I extends Enclosure<I>> {
    /**
     * Encloses the values that the function takes on {@code t}. The empty set says that it is defined nowhere on
     * {@code t}. At a single point where it may or may not be defined, the result must be the whole line.
     */
    I value(I t);

    /** Encloses the first derivative over {@code t}; the whole line if that may not exist somewhere on {@code t}. */
    I slope(I t);

    /** Encloses the second derivative over {@code t}; the whole line if that may not exist somewhere on {@code t}. */
    I curvature(I t);

    /**
     * Returns the function that a formula computes, with derivatives by automatic differentiation:
     * {@code SmoothFunction.of(x -> x.sin().mul(x))}. Kinks, poles and gaps in its domain are allowed for.
     *
     * <p>Three kinds of formula defeat the search. A removable singularity, such as {@code sin(x) / x} or
     * {@code x log(x)} at 0, ends as {@link Stop#UNBOUNDED}. A formula that is flat only by cancellation, such as
     * {@code sin(x)^2 + cos(x)^2}, needs about ten times the cells for every three digits, so a small tolerance ends as
     * {@link Stop#BUDGET}. So can a peak that is flatter than a parabola, if its terms cancel: {@code -(x - 1)^6}
     * multiplied out needs three times the cells for every three digits. Write it in factors, or use
     * {@link #polynomial}.
     *
     * @param formula a fixed sequence of {@link Jet} operations on its argument
     */
    static <I extends Enclosure<I>> SmoothFunction<I> of(UnaryOperator<Jet<I>> formula) {
        return new Formula<>(formula);
    }

    /**
     * Returns the polynomial with these coefficients, the constant first. Results hold for any coefficients within them.
     * It is faster than the same formula on jets, and far better at peaks that are flatter than a parabola's.
     *
     * @throws IllegalArgumentException if a coefficient is empty
     */
    static <I extends Enclosure<I>> SmoothFunction<I> polynomial(List<I> coefficients) {
        return new HornerPolynomial<>(coefficients);
    }
}
