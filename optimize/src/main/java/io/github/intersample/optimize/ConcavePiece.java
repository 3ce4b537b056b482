package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;
import java.util.function.Predicate;

/**
 * The convex subproblem: the maximum of a function that is concave on a span. Newton's method on the slope chooses the
 * samples; the tangents at them give the bound, however good the choice was.
 *
 * <p>With {@code K <= 0} above the curvature, {@code f(t) <= f(x) + f'(x) (t - x) + K (t - x)^2 / 2} for any sample
 * {@code x}. So the maximum on {@code [a, b]} is at most {@code f(x) + f'(x) ([a, b] - x)}, and if {@code K < 0} at
 * most {@code f(x) + f'(x)^2 / (2 |K|)}. Where {@code f'(x)} has a certain sign, the side that it points away from is
 * no higher than {@code f(x)} and is dropped.
 */
final class ConcavePiece {
    /** Enough for quadratic convergence at any precision. Slower pieces return to the search and are bisected. */
    private static final int MAX_STEPS = 32;

    private ConcavePiece() {}

    /**
     * Returns a cell with the same maximum as the span, narrowed to the side that the slopes point to.
     *
     * @param curvature encloses the second derivative over the span
     * @param enough tells when to stop short of the rounding floor
     */
    static <I extends Enclosure<I>> Cell<I> maximize(
            SmoothFunction<I> f, Span<I> span, I curvature, Predicate<Cell<I>> enough) {
        I zero = curvature.precision().zero();
        I upper = belowTangent(span.left(), span, curvature).intersection(belowTangent(span.right(), span, curvature));
        Cell<I> cell = Cell.of(span, span.higherEnd(), upper);
        for (int step = 0; step < MAX_STEPS && !cell.settled() && !enough.test(cell); step++) {
            Span<I> bracket = cell.span();
            I point = nextPoint(f, bracket, step == 0);
            if (!bracket.isInterior(point) || Thread.currentThread().isInterrupted()) {
                break;
            }
            Sample<I> sample = new Sample<>(f, point);
            boolean rising = zero.precedes(sample.slope());
            boolean falling = sample.slope().precedes(zero);
            if (rising) {
                bracket = new Span<>(sample, bracket.right());
            } else if (falling) {
                bracket = new Span<>(bracket.left(), sample);
            }
            upper = upper.intersection(belowTangent(sample, bracket, curvature));
            cell = Cell.of(bracket, sample.higher(cell.witness()), upper);
            if (!rising && !falling) {
                break;
            }
        }
        return cell;
    }

    /** Bounds the function on the span by its tangent at the sample, bent down by the least curvature there is. */
    private static <I extends Enclosure<I>> I belowTangent(Sample<I> sample, Span<I> span, I curvature) {
        I gain = HalfLines.upTo(sample.slope().mul(span.interval().sub(sample.point())));
        if (curvature.strictPrecedes(curvature.precision().zero())) {
            // Dividing first keeps the square of a very large or very small slope in range.
            I steepness = sample.slope().abs();
            gain = gain.intersection(
                    HalfLines.upTo(steepness.div(curvature.abs()).mul(steepness).scaleB(-1)));
        }
        return HalfLines.upTo(sample.value().add(gain));
    }

    /** Chooses a Newton step from the flatter end; failing that a secant step, which costs nothing, or the middle. */
    private static <I extends Enclosure<I>> I nextPoint(SmoothFunction<I> f, Span<I> bracket, boolean first) {
        Sample<I> left = bracket.left();
        Sample<I> right = bracket.right();
        Sample<I> base = left.slope().log2Magnitude() <= right.slope().log2Magnitude() ? left : right;
        if (!first) {
            I newton = root(base, f.curvature(base.point()));
            if (bracket.isInterior(newton)) {
                return newton;
            }
        }
        I secant = root(base, right.slope().sub(left.slope()).div(bracket.width()));
        return bracket.isInterior(secant) ? secant : bracket.interval().midPoint();
    }

    private static <I extends Enclosure<I>> I root(Sample<I> base, I curvature) {
        return base.point()
                .sub(base.slope().midPoint().div(curvature.midPoint()))
                .midPoint();
    }
}
