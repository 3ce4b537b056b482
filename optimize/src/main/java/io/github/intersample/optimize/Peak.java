package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * The top of an overestimator made of two branches, one from each end of a span. Either branch bounds the function on
 * the whole span, so the point where one takes over from the other is a free choice and need not be exact.
 *
 * <p>The upper end of each branch is convex, so the maximum is at most the largest of the two end values and the two
 * branches at that point. The paper's crossing point is the best choice.
 *
 * @param point where the overestimator is about highest
 * @param upper bounds the function on the span, as a half-line
 */
record Peak<I extends Enclosure<I>>(I point, I upper) {
    /** Type 1: {@code f(t)} is in {@code f(e) + slope (t - e)} for either end {@code e}. */
    static <I extends Enclosure<I>> Peak<I> ofLines(Span<I> span, I slope) {
        I steepestUp = slope.supPoint();
        I steepestDown = slope.infPoint();
        I offset = rise(span).sub(steepestDown.mul(span.width())).div(steepestUp.sub(steepestDown));
        I joint = span.pointNear(span.left().point().add(offset));
        return highest(span, joint, line(span.left(), joint, slope), line(span.right(), joint, slope));
    }

    /** Type 2: {@code f(t)} is in {@code f(e) + f'(e) (t - e) + curvature (t - e)^2 / 2}. */
    static <I extends Enclosure<I>> Peak<I> ofParabolas(Span<I> span, I curvature) {
        I most = most(curvature);
        I joint = span.pointNear(crossing(span, most));
        return highest(span, joint, parabola(span.left(), joint, most), parabola(span.right(), joint, most));
    }

    /**
     * Type 2 with its corner cut off, which about halves the excess: between any two points the function bulges above
     * the chord no more than its lowest curvature allows. Returns the upper bound as a half-line.
     *
     * <p>Take any {@code p <= q} in the span; outside them the parabolas {@code Pa} and {@code Pb} bound {@code f} as
     * before. With {@code -k <= 0} below the curvature, {@code f + k t^2 / 2} is convex and below its chord. So for
     * {@code s} from 0 to 1, {@code f(p + s (q - p)) <= (1 - s) Pa(p) + s Pb(q) + M s (1 - s)} with
     * {@code M = k (q - p)^2 / 2}. With {@code D = |Pb(q) - Pa(p)|}, the top of that arc is {@code max(Pa(p), Pb(q))},
     * plus {@code (M - D)^2 / (4 M)} if {@code M > D}.
     */
    static <I extends Enclosure<I>> I ofRoundedParabolas(Span<I> span, I curvature) {
        I most = most(curvature);
        I bend = most(curvature.neg());
        if (!most.isSingleton() || !bend.isSingleton()) {
            return ofParabolas(span, curvature).upper();
        }
        // The best arc touches both parabolas, equally far from their crossing.
        I crossing = crossing(span, most);
        I reach = slopeJump(span, most).div(most.add(bend)).scaleB(-1);
        I p = span.pointNear(crossing.sub(reach));
        I q = span.pointNear(crossing.add(reach)).max(p);
        I bulge = bend.mul(q.sub(p)).mul(q.sub(p)).scaleB(-1);
        I top = topOfArc(
                parabola(span.left(), p, most).supPoint(),
                parabola(span.right(), q, most).supPoint(),
                bulge.supPoint());
        return HalfLines.upTo(top).convexHull(HalfLines.upTo(span.endMaximum()));
    }

    /** Encloses the maximum of {@code (1 - s) start + s end + bulge s (1 - s)} for s from 0 to 1. */
    private static <I extends Enclosure<I>> I topOfArc(I start, I end, I bulge) {
        I zero = bulge.precision().zero();
        I excess = bulge.sub(end.sub(start).abs()).max(zero);
        return excess.precedes(zero)
                ? start.max(end)
                : start.max(end).add(excess.div(bulge).mul(excess).scaleB(-2));
    }

    /** An upper bound that is not negative, so that each parabola is convex and highest at one of its ends. */
    private static <I extends Enclosure<I>> I most(I curvature) {
        return curvature.max(curvature.precision().zero()).supPoint();
    }

    /** Estimates where the two parabolas cross. */
    private static <I extends Enclosure<I>> I crossing(Span<I> span, I most) {
        I width = span.width();
        I gapAtLeft = rise(span)
                .add(most.mul(width).scaleB(-1).sub(span.right().slope()).mul(width));
        return span.left().point().add(gapAtLeft.div(slopeJump(span, most)));
    }

    /** How much steeper the left parabola is than the right one, which is the same everywhere. */
    private static <I extends Enclosure<I>> I slopeJump(Span<I> span, I most) {
        return most.mul(span.width()).add(span.left().slope()).sub(span.right().slope());
    }

    private static <I extends Enclosure<I>> I rise(Span<I> span) {
        return span.right().value().supPoint().sub(span.left().value().supPoint());
    }

    private static <I extends Enclosure<I>> I line(Sample<I> end, I t, I slope) {
        return end.value().add(slope.mul(t.sub(end.point())));
    }

    private static <I extends Enclosure<I>> I parabola(Sample<I> end, I t, I curvature) {
        return line(end, t, end.slope().add(curvature.mul(t.sub(end.point())).scaleB(-1)));
    }

    private static <I extends Enclosure<I>> Peak<I> highest(Span<I> span, I joint, I fromLeft, I fromRight) {
        I atJoint = HalfLines.upTo(fromLeft).convexHull(HalfLines.upTo(fromRight));
        I atEnds = HalfLines.upTo(span.endMaximum());
        return atJoint.subset(atEnds) ? new Peak<>(span.higherEnd().point(), atEnds) : new Peak<>(joint, atJoint);
    }
}
