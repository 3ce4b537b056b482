package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import io.github.intersample.interval.internal.Interruption;

/**
 * An enclosure of a global maximum or minimum, over the points of the domain where the function is defined.
 *
 * <p>Near a smooth peak, {@code point} has about half as many correct digits as {@code value}.
 *
 * @param value encloses the optimum
 * @param point a single point of the domain at which the function is at least the lower end of {@code value}, or for a
 *     minimum at most its upper end; it says nothing if that end is not finite
 * @param bisections how many cells were split
 * @param convexSubproblems how many concave pieces or concave overestimators were maximized
 * @param stop why the search ended
 * @param <I> the interval type
 */
public record Optimum<I extends Enclosure<I>>(I value, I point, int bisections, int convexSubproblems, Stop stop) {
    Optimum<I> stoppedBy(Stop reason) {
        return new Optimum<>(value, point, bisections, convexSubproblems, reason);
    }

    Optimum<I> negated() {
        return new Optimum<>(Interruption.outlast(value::neg), point, bisections, convexSubproblems, stop);
    }
}
