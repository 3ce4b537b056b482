package io.github.intersample.optimize;

import io.github.intersample.interval.Enclosure;

/**
 * The top of an overestimator made of two branches, one from each end of a span. Either branch bounds the function on
 * the whole span, so the point where one takes over from the other is a free choice and need not be exact.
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
        // Not negative, so that each branch is convex and highest at one of its ends.
        I most = curvature.max(curvature.precision().zero()).supPoint();
        I width = span.width();
        I turn = most.mul(width);
        I leftSlope = span.left().slope();
        I rightSlope = span.right().slope();
        I offset = rise(span)
                .add(turn.scaleB(-1).sub(rightSlope).mul(width))
                .div(turn.add(leftSlope).sub(rightSlope));
        I joint = span.pointNear(span.left().point().add(offset));
        return highest(span, joint, parabola(span.left(), joint, most), parabola(span.right(), joint, most));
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
